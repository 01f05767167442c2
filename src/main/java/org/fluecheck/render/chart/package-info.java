/** Draws a report's charts. */
@NullMarked
package org.fluecheck.render.chart;

import org.jspecify.annotations.NullMarked;
