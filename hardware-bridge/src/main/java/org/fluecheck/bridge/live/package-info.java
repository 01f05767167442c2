/** Judges an unfinished day with the real rules, and tells the operator where it stands. */
@NullMarked
package org.fluecheck.bridge.live;

import org.jspecify.annotations.NullMarked;
