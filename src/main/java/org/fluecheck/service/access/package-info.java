/** Who is calling, and from where. */
@NullMarked
package org.fluecheck.service.access;

import org.jspecify.annotations.NullMarked;
