/**
 * The append-only record of a day. It is a stored format: what is written here must stay readable.
 */
@NullMarked
package org.fluecheck.bridge.journal;

import org.jspecify.annotations.NullMarked;
