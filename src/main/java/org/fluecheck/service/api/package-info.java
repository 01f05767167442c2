/** The REST interface, as {@code META-INF/openapi.yaml} describes it. */
@NullMarked
package org.fluecheck.service.api;

import org.jspecify.annotations.NullMarked;
