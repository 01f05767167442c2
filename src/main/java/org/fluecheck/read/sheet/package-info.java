/** Streams the cells of .xlsx and .xls files, within limits, and holds small ones as grids. */
@NullMarked
package org.fluecheck.read.sheet;

import org.jspecify.annotations.NullMarked;
