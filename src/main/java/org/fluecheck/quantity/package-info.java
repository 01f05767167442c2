/** Decimal numbers with units, and times as field sheets record them. */
package org.fluecheck.quantity;
