/** Charts of what each analyzer read through the test. */
@NullMarked
package org.fluecheck.calculate.trace;

import org.jspecify.annotations.NullMarked;
