/**
 * The audit of a tester's reported figures, and the usual slips that would explain a difference.
 */
@NullMarked
package org.fluecheck.calculate.reported;

import org.jspecify.annotations.NullMarked;
