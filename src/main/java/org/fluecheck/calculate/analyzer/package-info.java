/**
 * Continuous analyzers: their timelines of checks, their readings and the corrected concentrations.
 */
@NullMarked
package org.fluecheck.calculate.analyzer;

import org.jspecify.annotations.NullMarked;
