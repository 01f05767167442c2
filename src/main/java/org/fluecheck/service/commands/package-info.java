/** The commands that run and look after a desk. Only {@code serve} boots Quarkus. */
@NullMarked
package org.fluecheck.service.commands;

import org.jspecify.annotations.NullMarked;
