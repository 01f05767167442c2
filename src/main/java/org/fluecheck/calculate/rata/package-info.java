/** Relative accuracy test audits of installed monitors, and their seven-day drift tests. */
@NullMarked
package org.fluecheck.calculate.rata;

import org.jspecify.annotations.NullMarked;
