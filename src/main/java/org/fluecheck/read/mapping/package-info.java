/** Reads a workbook in a firm's own layout, as a mapping file describes it. */
@NullMarked
package org.fluecheck.read.mapping;

import org.jspecify.annotations.NullMarked;
