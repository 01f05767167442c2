/** The benchmarks. Each figure is a ratio to a baseline taken in the same run. */
@NullMarked
package org.fluecheck.benchmark;

import org.jspecify.annotations.NullMarked;
