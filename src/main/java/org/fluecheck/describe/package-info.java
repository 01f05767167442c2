/** Puts rules and formats into words and schemas, for commands, the service and the manual. */
@NullMarked
package org.fluecheck.describe;

import org.jspecify.annotations.NullMarked;
