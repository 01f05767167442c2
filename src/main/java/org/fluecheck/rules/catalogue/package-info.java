/** The YAML side of the rules: what each edition requires, and which method each regulator uses. */
package org.fluecheck.rules.catalogue;
