/** Writes a report in each format. Nothing here judges or calculates. */
@NullMarked
package org.fluecheck.render;

import org.jspecify.annotations.NullMarked;
