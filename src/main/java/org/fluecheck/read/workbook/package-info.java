/**
 * The field workbook. Its layout follows from the document's records, so a new field has a cell
 * with no change here; {@code forms.yaml} only names and orders the sheets.
 */
@NullMarked
package org.fluecheck.read.workbook;

import org.jspecify.annotations.NullMarked;
