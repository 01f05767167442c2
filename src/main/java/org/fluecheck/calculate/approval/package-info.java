/** The approved deviations that a document claims. DRL decides what they waive. */
@NullMarked
package org.fluecheck.calculate.approval;

import org.jspecify.annotations.NullMarked;
