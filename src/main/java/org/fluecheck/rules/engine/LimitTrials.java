package org.fluecheck.rules.engine;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.fluecheck.calculate.permit.LimitedEmission;
import org.fluecheck.document.StackTest;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.report.Compliance;
import org.fluecheck.report.RunVerdict;
import org.fluecheck.report.Verdict;
import org.kie.api.KieBase;

/** Takes a test's permit limits through the DRL, once its runs have their verdicts. */
final class LimitTrials {
  private LimitTrials() {}

  static List<Compliance> judge(
      KieBase logic, Worksheet sheet, Verdict test, List<RunVerdict> runs, Set<String> faults) {
    List<LimitTrial> trials =
        sheet.facts(LimitedEmission.class).stream().map(LimitTrial::new).toList();
    if (trials.isEmpty()) {
      return List.of();
    }
    Map<String, Verdict> verdicts =
        runs.stream().collect(Collectors.toMap(RunVerdict::id, RunVerdict::verdict));
    try (Session session = new Session(logic, faults)) {
      session.insert(
          new LimitTrial.TestStanding(
              test, Boolean.TRUE.equals(sheet.test().valueOf(StackTest::partial))));
      for (LimitTrial trial : trials) {
        session.insert(trial);
        trial.runs(run -> Objects.requireNonNull(verdicts.get(run))).forEach(session::insert);
      }
      session.fire("permit runs");
      trials.forEach(trial -> session.insert(trial.mean()));
      session.fire("compliance");
    }
    if (!trials.stream().allMatch(LimitTrial::isDecided)) {
      faults.add("No DRL rule judged a permit limit.");
    }
    if (!faults.isEmpty()) {
      trials.forEach(trial -> trial.give(Compliance.Standing.UNDETERMINED));
    }
    return trials.stream().map(LimitTrial::writeUp).toList();
  }
}
