/** The pitot traverse: stack gas velocity and flow, and the checks of its instruments. */
@NullMarked
package org.fluecheck.calculate.flow;

import org.jspecify.annotations.NullMarked;
