/** The moisture train: metered volume, leaks, water collected and saturation. */
@NullMarked
package org.fluecheck.calculate.moisture;

import org.jspecify.annotations.NullMarked;
