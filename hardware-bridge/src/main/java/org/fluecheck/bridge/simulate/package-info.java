/** Simulated instruments on loopback sockets, and a simulated day. Their data are synthetic. */
@NullMarked
package org.fluecheck.bridge.simulate;

import org.jspecify.annotations.NullMarked;
