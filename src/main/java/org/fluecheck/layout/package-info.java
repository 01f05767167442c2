/** Lays out a stack's traverse points before a test, and draws them. */
@NullMarked
package org.fluecheck.layout;

import org.jspecify.annotations.NullMarked;
