package org.fluecheck.calculate.test;

import org.fluecheck.facts.Scope;

/**
 * A fact: the runs that a regulator counts, and whether the document says that they are not all.
 */
public record RunSet(Scope scope, boolean partial) {}
