/** The plan of a day on site: its instruments, its gases and what is known of the test. */
@NullMarked
package org.fluecheck.bridge.plan;

import org.jspecify.annotations.NullMarked;
