/** One test under several regulators: their verdicts, and what sets them apart. */
@NullMarked
package org.fluecheck.compare;

import org.jspecify.annotations.NullMarked;
