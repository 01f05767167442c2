/**
 * What a source emits: corrected concentrations, mass rates and rates for each unit of heat input.
 */
@NullMarked
package org.fluecheck.calculate.emission;

import org.jspecify.annotations.NullMarked;
