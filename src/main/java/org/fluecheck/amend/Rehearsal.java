package org.fluecheck.amend;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fluecheck.Validator;
import org.fluecheck.read.DocumentReader;
import org.fluecheck.read.Samples;
import org.fluecheck.read.Submission;
import org.fluecheck.report.Status;
import org.fluecheck.rules.RuleProblem;
import org.fluecheck.rules.catalogue.Profile;
import org.fluecheck.schema.RefusedException;

/**
 * Judges built-in samples under each regulator, to find what only shows when the rules run: a
 * constant that a catalogue lacks, or DRL that throws or leaves a requirement unanswered.
 */
public final class Rehearsal {
  private static final List<String> SAMPLES = List.of("full", "audit");

  private Rehearsal() {}

  /** What breaks under the newest rules. */
  public static List<RuleProblem> faultsOf(Validator validator) {
    Validator newest = validator.with(validator.rules().asOf(LocalDate.MAX));
    Map<String, RuleProblem> faults = new LinkedHashMap<>();
    for (String sample : SAMPLES) {
      Submission test = DocumentReader.read(Samples.named(sample).orElseThrow());
      for (String regulator : validator.rules().profiles().keySet()) {
        for (String fault : faultsOn(test, regulator, newest)) {
          faults.putIfAbsent(
              fault,
              new RuleProblem(
                  Profile.fileOf(regulator),
                  null,
                  "Its rules break on the sample test \"" + sample + "\". " + fault));
        }
      }
    }
    return List.copyOf(faults.values());
  }

  private static List<String> faultsOn(Submission test, String regulator, Validator validator) {
    try {
      return validator.validate(test, regulator).findings().stream()
          .filter(finding -> finding.status() == Status.ERROR)
          .limit(1)
          .map(finding -> finding.rule() + ": " + finding.message())
          .toList();
    } catch (RefusedException e) {
      // A regulator whose rules have ended has nothing to rehearse.
      return List.of();
    } catch (RuntimeException e) {
      return List.of(String.valueOf(e.getMessage()));
    }
  }
}
