/** Single values as people and their programs write them, in a log or a workbook. */
package org.fluecheck.read.cell;
