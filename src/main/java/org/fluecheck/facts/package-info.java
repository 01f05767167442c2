/**
 * What the calculation hands to the rules: scopes (the things judged), their measures, and the
 * working behind every value.
 */
package org.fluecheck.facts;
