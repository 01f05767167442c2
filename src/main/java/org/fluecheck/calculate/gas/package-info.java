/** Orsat and Fyrite analyses: sampling, leak checks, replicates and what follows from them. */
@NullMarked
package org.fluecheck.calculate.gas;

import org.jspecify.annotations.NullMarked;
