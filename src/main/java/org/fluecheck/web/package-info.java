/** The review desk's pages, rendered on the server from the templates beside this package. */
@NullMarked
package org.fluecheck.web;

import org.jspecify.annotations.NullMarked;
