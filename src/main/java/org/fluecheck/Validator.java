package org.fluecheck;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.fluecheck.calculate.Calculation;
import org.fluecheck.calculate.Calculations;
import org.fluecheck.calculate.Results;
import org.fluecheck.document.Run;
import org.fluecheck.document.Source;
import org.fluecheck.document.StackTest;
import org.fluecheck.facts.ResultOptions;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Moment;
import org.fluecheck.read.DocumentReader;
import org.fluecheck.read.Input;
import org.fluecheck.read.Submission;
import org.fluecheck.report.Provenance;
import org.fluecheck.report.Report;
import org.fluecheck.rules.BrokenRulesException;
import org.fluecheck.rules.Build;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.rules.catalogue.RuleSet;
import org.fluecheck.rules.engine.CompiledLogic;
import org.fluecheck.rules.engine.Evaluation;
import org.fluecheck.rules.engine.Judgement;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;

/**
 * The one way through: read, calculate, judge, report. It is costly to make, safe for many threads
 * and meant to be kept. It never changes: new rules make a new validator.
 */
public final class Validator {
  private final RuleBook rules;
  private final KieBase logic;

  private Validator(RuleBook rules, KieBase logic) {
    this.rules = rules;
    this.logic = logic;
  }

  /** A validator with the rules that the program carries. */
  public static Validator builtIn() {
    return of(RuleFiles.builtIn());
  }

  /**
   * Checks and compiles rules.
   *
   * @throws BrokenRulesException if they cannot be put into service
   */
  public static Validator of(RuleFiles files) {
    // Each takes a good part of a cold start, so they are done side by side.
    CompletableFuture<KieBase> logic =
        CompletableFuture.supplyAsync(
            () -> CompiledLogic.of(files), task -> new Thread(task, "fluecheck-logic").start());
    RuleBook book = RuleBook.of(files);
    try {
      return new Validator(book, logic.join());
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /**
   * A validator for other rules, which shares this one's compiled DRL if that is unchanged.
   *
   * @throws BrokenRulesException if they cannot be put into service
   */
  public Validator with(RuleFiles files) {
    return files.under("", ".drl").equals(rules.files().under("", ".drl"))
        ? new Validator(rules.with(files), logic)
        : of(files);
  }

  /** A validator for other catalogues under this one's DRL. */
  public Validator with(RuleBook book) {
    return new Validator(book, logic);
  }

  public RuleBook rules() {
    return rules;
  }

  /**
   * Reads and validates a file.
   *
   * @param regulator overrides the document's
   * @throws RefusedException if the file or the regulator cannot be used
   */
  public Report validate(Input input, @Nullable String regulator) {
    return validate(DocumentReader.read(input), regulator);
  }

  /**
   * Validates a document that has been read.
   *
   * @param regulator overrides the document's
   * @throws RefusedException if there is no such regulator, or neither names one
   */
  public Report validate(Submission submission, @Nullable String regulator) {
    return validate(submission, regulator, ResultOptions.USUAL);
  }

  /** As {@link #validate(Submission, String)}, with results in other units or at other levels. */
  public Report validate(Submission submission, @Nullable String regulator, ResultOptions options) {
    StackTest test = submission.test();
    RuleSet ruleSet = ruleSetFor(submission, regulator);
    Worksheet sheet = new Worksheet(test, ruleSet, ruleSet.general(), options);
    Judgement judgement =
        Evaluation.judge(logic, rules.vocabulary(), ruleSet, sheet, calculate(sheet));
    Source source = test.source();
    return new Report(
        Report.FORMAT,
        test.id(),
        ruleSet.profile().id(),
        judgement.verdict(),
        judgement.waivers(),
        judgement.compliance(),
        test.date(),
        source == null ? null : source.facility(),
        source == null ? null : source.unit(),
        test.partial(),
        judgement.runs(),
        submission.places().cite(judgement.findings()),
        Results.of(sheet, judgement.findings()),
        sheet.tables(),
        sheet.charts(),
        submission.logged(),
        submission.unread(),
        new Provenance(
            Build.engine(),
            submission.sha256(),
            rules.sha256(),
            judgement.editions().stream().map(ruleSet::cite).toList()));
  }

  /**
   * Runs every calculation, and returns what broke: most often a constant that a catalogue lacks.
   */
  private static List<String> calculate(Worksheet sheet) {
    List<String> faults = new ArrayList<>();
    for (Calculation calculation : Calculations.inOrder()) {
      try {
        calculation.calculate(sheet);
      } catch (RefusedException tooLarge) {
        throw tooLarge;
      } catch (RuntimeException e) {
        faults.add(calculation.getClass().getSimpleName() + " threw " + e + ".");
      }
    }
    return faults;
  }

  private RuleSet ruleSetFor(Submission submission, @Nullable String regulator) {
    try {
      return rules.ruleSet(regulatorOf(submission.test(), regulator), dateOf(submission.test()));
    } catch (RefusedException e) {
      throw new RefusedException(submission.places().locate(e.errors()));
    }
  }

  private String regulatorOf(StackTest test, @Nullable String asked) {
    String regulator = asked != null ? asked : test.regulator();
    if (regulator == null) {
      throw new RefusedException(
          List.of(
              new InputError(
                  "/regulator",
                  "The document names no regulator. Add one, or choose one when validating: "
                      + String.join(", ", rules.profiles().keySet())
                      + ".")));
    }
    return regulator;
  }

  /**
   * A test with no date is told so; meanwhile its first run's day, else the newest rules, judge it.
   */
  private static LocalDate dateOf(StackTest test) {
    return test.date() != null
        ? test.date()
        : test.runs().stream()
            .map(Run::start)
            .filter(Objects::nonNull)
            .map(Moment::day)
            .min(Comparator.naturalOrder())
            .orElse(LocalDate.MAX);
  }
}
