/** Readable YAML cases, kept beside each rule set, and what runs them. */
@NullMarked
package org.fluecheck.cases;

import org.jspecify.annotations.NullMarked;
