/** A regulator's rules as a workbook, and the changes that someone has made in one. */
@NullMarked
package org.fluecheck.amend.workbook;

import org.jspecify.annotations.NullMarked;
