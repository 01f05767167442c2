package org.fluecheck.calculate.reported;

import java.math.BigDecimal;
import java.util.List;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.Term;

/** What DRL is told about reported figures. */
public final class AuditFacts {
  private AuditFacts() {}

  /**
   * A reported figure beside the recomputed one. The numbers are in the reported figure's unit.
   *
   * @param both the two figures in words
   * @param leeway what is allowed, in words
   * @param nearMisses how far each usual slip lands from the reported figure
   */
  public record Audited(
      Scope scope,
      Term basis,
      BigDecimal difference,
      BigDecimal allowed,
      String both,
      String leeway,
      List<NearMiss> nearMisses) {}

  /** A usual slip, and how far its outcome lies from the reported figure. */
  public record NearMiss(String mistake, BigDecimal difference) {}

  /**
   * A reported figure with nothing to set it beside.
   *
   * @param basis absent if that is for want of a record
   */
  public record Unmatched(Scope scope, Term basis, String because) {}
}
