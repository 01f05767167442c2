/** Polls instruments into a journal, and takes the operator's marks. */
@NullMarked
package org.fluecheck.bridge.recorder;

import org.jspecify.annotations.NullMarked;
