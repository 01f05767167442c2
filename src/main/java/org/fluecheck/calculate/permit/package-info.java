/** Each run's emission on the basis of each permit limit. DRL decides whether the test complies. */
@NullMarked
package org.fluecheck.calculate.permit;

import org.jspecify.annotations.NullMarked;
