/** The report as a web page, as a fragment of one, and as a PDF of the same. */
@NullMarked
package org.fluecheck.render.html;

import org.jspecify.annotations.NullMarked;
