/** Bytes to and from an instrument, over TCP or a serial line. */
@NullMarked
package org.fluecheck.bridge.link;

import org.jspecify.annotations.NullMarked;
