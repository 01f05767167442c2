package org.fluecheck.calculate.approval;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.fluecheck.document.Approval;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.Term;
import org.fluecheck.schema.Spelling;

/**
 * A fact: one of the document's approvals.
 *
 * @param position its place in the document's list
 * @param unknownRuns the runs that it names and the test does not have
 * @param counted the test's runs that are not void
 */
public record Claim(
    int position,
    Scope scope,
    Term basis,
    Approval approval,
    List<String> unknownRuns,
    Set<String> counted) {

  /** The rule's id. */
  public String rule() {
    return approval.rule().strip();
  }

  /** Whether it is about this scope's subject and at least one of its runs, if it has any. */
  public boolean touches(Scope judged) {
    String subject = approval.subject();
    return (subject == null
            || Spelling.plain(subject)
                .equals(Spelling.plain(Objects.requireNonNullElse(judged.subject(), ""))))
        && (approval.runs().isEmpty()
            || judged.affects().isEmpty()
            || !Collections.disjoint(approval.runs(), judged.affects()));
  }

  /** The runs that count and that rely on this scope, but that it does not name. */
  public List<String> runsLeftOut(Scope judged) {
    return judged.affects().stream()
        .filter(
            run ->
                !approval.runs().isEmpty()
                    && counted.contains(run)
                    && !approval.runs().contains(run))
        .toList();
  }
}
