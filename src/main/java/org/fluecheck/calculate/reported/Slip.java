package org.fluecheck.calculate.reported;

import org.fluecheck.facts.Term;

/**
 * What a result comes to after a usual mistake.
 *
 * @param mistake completes "it is what comes out with ..."
 * @param value in the result's unit
 */
record Slip(String mistake, Term value) {}
