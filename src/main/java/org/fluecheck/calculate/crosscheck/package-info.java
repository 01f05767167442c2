/** What follows from the O2 and CO2 of one run when its measurements are set side by side. */
@NullMarked
package org.fluecheck.calculate.crosscheck;

import org.jspecify.annotations.NullMarked;
