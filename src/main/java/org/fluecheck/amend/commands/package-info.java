/** The {@code rules} commands. */
@NullMarked
package org.fluecheck.amend.commands;

import org.jspecify.annotations.NullMarked;
