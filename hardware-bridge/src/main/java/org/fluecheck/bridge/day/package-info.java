/** Replays a journal as a day of checks and runs, and writes that day as a test document. */
@NullMarked
package org.fluecheck.bridge.day;

import org.jspecify.annotations.NullMarked;
