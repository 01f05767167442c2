/** Drafts amendments, shows what they would do, and keeps changed rules in service. */
@NullMarked
package org.fluecheck.amend;

import org.jspecify.annotations.NullMarked;
