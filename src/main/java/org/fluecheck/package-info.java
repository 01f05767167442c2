/** Fluecheck validates stack emission tests. {@link org.fluecheck.Validator} is the way in. */
package org.fluecheck;
