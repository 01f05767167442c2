/**
 * Compiles the DRL, runs a test's facts through it, and reconciles what it says with the catalogue.
 */
package org.fluecheck.rules.engine;
