package org.fluecheck.calculate;

import java.util.List;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.facts.Worksheet;

/** The arithmetic for one kind of measurement. */
public interface Calculation {
  /** The kinds of scope that it opens. Their measures are what catalogues can put limits on. */
  List<ScopeKind> kinds();

  /** Opens its scopes, sets every calculated measure of each, and records its results. */
  void calculate(Worksheet sheet);
}
