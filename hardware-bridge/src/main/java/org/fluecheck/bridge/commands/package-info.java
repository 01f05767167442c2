/** {@code fluecheck bridge}. Its commands hold only options, so other commands start no slower. */
@NullMarked
package org.fluecheck.bridge.commands;

import org.jspecify.annotations.NullMarked;
