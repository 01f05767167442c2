package org.fluecheck.calculate.flow;

import org.fluecheck.document.Pitot;
import org.fluecheck.facts.Scope;
import org.jspecify.annotations.Nullable;

/** A fact: the pitot tube and gauge of a traverse, and whether the run also states its flow. */
public record Instruments(
    Scope scope,
    Pitot.@Nullable Design pitot,
    boolean calibrated,
    boolean sensitiveGauge,
    boolean flowStated) {}
