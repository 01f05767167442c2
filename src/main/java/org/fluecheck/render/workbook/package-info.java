/** The report as a workbook, in which a reviewer can sort, filter and comment. */
@NullMarked
package org.fluecheck.render.workbook;

import org.jspecify.annotations.NullMarked;
