package org.fluecheck.rules.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.fluecheck.document.Run;
import org.fluecheck.facts.ReportSize;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.report.Compliance;
import org.fluecheck.report.Finding;
import org.fluecheck.report.RunVerdict;
import org.fluecheck.report.Verdict;
import org.fluecheck.rules.catalogue.Edition;
import org.fluecheck.rules.catalogue.Requirement;
import org.fluecheck.rules.catalogue.RuleSet;
import org.fluecheck.rules.catalogue.Vocabulary;
import org.kie.api.KieBase;

/**
 * Takes one worksheet through the DRL in stages, each an agenda group, so that no rule depends on
 * the firing order of its neighbours. Whatever the rules leave unanswered becomes an error.
 */
public final class Evaluation {
  private final KieBase logic;
  private final Vocabulary vocabulary;
  private final Worksheet sheet;
  private final List<Waiving.NamedRule> approved;
  private final Set<String> faults;
  private final List<Assessment> assessments = new ArrayList<>();
  private final List<Outcome> outcomes = new ArrayList<>();

  Evaluation(
      KieBase logic,
      Vocabulary vocabulary,
      RuleSet rules,
      Worksheet sheet,
      List<String> earlierFaults) {
    this.approved = Waiving.namedIn(sheet, rules);
    this.logic = logic;
    this.vocabulary = vocabulary;
    this.sheet = sheet;
    this.faults = new LinkedHashSet<>(earlierFaults);
  }

  /**
   * Judges a worksheet.
   *
   * @param earlierFaults what broke while it was calculated
   */
  public static Judgement judge(
      KieBase logic,
      Vocabulary vocabulary,
      RuleSet rules,
      Worksheet sheet,
      List<String> earlierFaults) {
    return new Evaluation(logic, vocabulary, rules, sheet, earlierFaults).judge();
  }

  /** Gives each requirement its status on each scope. */
  List<Assessment> decide() {
    try (Session session = new Session(logic, faults)) {
      sheet.facts().forEach(session::insert);
      approved.forEach(session::insert);
      session.fire("situations");
      assess(session, false).forEach(session::insert);
      session.fire("consequences");
      assess(session, true);
    }
    return assessments;
  }

  private Judgement judge() {
    decide();
    Ruling test = new Ruling(null, false);
    List<Ruling> runs =
        sheet.runs().stream().map(run -> new Ruling(run.id(), !run.isVoid())).toList();
    giveVerdicts(test, runs);
    List<Compliance> compliance =
        LimitTrials.judge(logic, sheet, verdictOf(test), runVerdicts(runs), faults);
    List<Edition> editions =
        sheet.scopes().stream().map(scope -> (Edition) scope.method()).distinct().toList();
    return new Judgement(
        verdictOf(test),
        runVerdicts(runs),
        findings(editions),
        Waiving.waivers(assessments),
        compliance,
        editions);
  }

  /** Judges the requirements that rest on DRL's decisions, or all the others. */
  private List<Outcome> assess(Session session, boolean followingOutcomes) {
    List<Assessment> round = new ArrayList<>();
    for (Scope scope : sheet.scopes()) {
      for (Requirement requirement : ((Edition) scope.method()).requirementsOn(scope.kind())) {
        if (requirement.followsOutcomes() == followingOutcomes) {
          round.add(new Assessment(requirement, scope, vocabulary));
          ReportSize.FINDINGS.refuseOver(assessments.size() + (long) round.size());
        }
      }
    }
    for (Assessment assessment : round) {
      for (Comparison comparison : assessment.comparisons()) {
        if (comparison.hasValue()) {
          session.insert(comparison);
        }
      }
    }
    session.fire("limits");
    for (Assessment assessment : round) {
      session.insert(assessment);
      for (Comparison comparison : assessment.comparisons()) {
        if (comparison.standing() != Comparison.Standing.MET
            && comparison.criterion().check().insteadOf() == null) {
          session.insert(new Shortfall(assessment, comparison));
        }
      }
    }
    session.fire("statuses");
    if (!approved.isEmpty()) {
      round.stream()
          .filter(assessment -> assessment.status().needsAttention())
          .map(Waiving.Deviation::of)
          .forEach(session::insert);
      session.fire("approvals");
    }
    assessments.addAll(round);
    List<Outcome> found =
        round.stream()
            .filter(assessment -> assessment.status().needsAttention())
            .map(
                assessment ->
                    new Outcome(assessment.rule(), assessment.scope(), assessment.status()))
            .toList();
    outcomes.addAll(found);
    return found;
  }

  /** A session of its own, which no earlier fault can have left half-evaluated. */
  private void giveVerdicts(Ruling test, List<Ruling> runs) {
    try (Session session = new Session(logic, faults)) {
      outcomes.forEach(session::insert);
      runs.forEach(session::insert);
      if (sheet.auditRunsAlone() > 0) {
        // They count, and what is found against them is found against the test.
        session.insert(new Ruling("", true));
      }
      session.fire("verdicts");
      session.insert(test);
      session.fire("verdicts");
    }
    if (test.verdict() == null || runs.stream().anyMatch(run -> run.verdict() == null)) {
      faults.add("No DRL rule gave a verdict.");
    }
  }

  /**
   * Nothing is valid once the program or a rule has broken, whatever the rules that still ran say.
   */
  private Verdict verdictOf(Ruling ruling) {
    if (!faults.isEmpty()) {
      ruling.give(Verdict.INCOMPLETE);
    }
    return Objects.requireNonNull(ruling.verdict());
  }

  private List<RunVerdict> runVerdicts(List<Ruling> rulings) {
    List<RunVerdict> verdicts = new ArrayList<>();
    for (RunSheet run : sheet.runs()) {
      verdicts.add(
          new RunVerdict(
              run.id(),
              verdictOf(rulings.get(verdicts.size())),
              run.start().value(),
              run.end().value(),
              run.run().valueOf(Run::voided)));
    }
    return verdicts;
  }

  private List<Finding> findings(List<Edition> editions) {
    List<Finding> findings = new ArrayList<>(assessments.size());
    faults.forEach(fault -> findings.add(Findings.fault(fault, sheet)));
    Set<String> answered = new HashSet<>();
    long citations = 0;
    for (Assessment assessment : assessments) {
      Finding finding = Findings.of(assessment);
      citations += finding.inputs().size() + finding.affects().size();
      ReportSize.CITATIONS.refuseOver(citations);
      findings.add(finding);
      answered.add(assessment.rule());
    }
    for (Edition edition : editions) {
      for (Requirement requirement : edition.requirements()) {
        if (answered.add(requirement.id())) {
          findings.add(Findings.nothingToJudge(requirement, edition));
        }
      }
    }
    return findings;
  }
}
