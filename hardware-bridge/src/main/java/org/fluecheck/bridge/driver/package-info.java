/** Drivers. Each only asks: none can send a command that changes an instrument. */
@NullMarked
package org.fluecheck.bridge.driver;

import org.jspecify.annotations.NullMarked;
