/** Turns cells into a document's tree, wherever in a workbook they were found. */
@NullMarked
package org.fluecheck.read.entry;

import org.jspecify.annotations.NullMarked;
