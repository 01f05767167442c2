package org.fluecheck.calculate.traverse;

import org.fluecheck.facts.Scope;

/**
 * A fact: a site, whether any run measures its flow there, and whether its gas is expected to
 * swirl.
 */
public record SiteUse(Scope scope, boolean traversedForFlow, boolean swirlExpected) {}
