/** The rule sets: catalogues and DRL read from files, and the Drools engine that applies them. */
package org.fluecheck.rules;
