package org.fluecheck.calculate.rata;

import org.fluecheck.document.Gas;
import org.fluecheck.facts.Scope;
import org.fluecheck.quantity.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A fact: an audited monitor whose emission standard is known, which may open other limits to it.
 *
 * @param heatInputStandard the standard, if it is one on heat input
 * @param emissions the mean reference value in percent of the standard
 */
public record Monitor(
    Scope scope, Gas gas, @Nullable Quantity heatInputStandard, Quantity emissions) {}
