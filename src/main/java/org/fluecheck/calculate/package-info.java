/**
 * The methods' arithmetic. Each measurement has a package that turns its part of the document into
 * scopes, measures and results. Nothing here judges, and every constant comes from the catalogue.
 */
package org.fluecheck.calculate;
