/**
 * Parsers of instruments' frames. Each takes text with one character for each byte, needs no
 * connection, and throws nothing but {@link java.net.ProtocolException}.
 */
@NullMarked
package org.fluecheck.bridge.frame;

import org.jspecify.annotations.NullMarked;
