/** CO in a bag of scrubbed stack gas, by its colour reaction in glass bulbs. */
@NullMarked
package org.fluecheck.calculate.bag;

import org.jspecify.annotations.NullMarked;
