package org.fluecheck.render;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Unit;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Report;
import org.fluecheck.report.Result;
import org.fluecheck.report.RunVerdict;
import org.fluecheck.report.Waiver;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** What every format says in the same way. */
public final class Words {
  private Words() {}

  /** A value of a report as it is printed; nothing for null. */
  public static String of(@Nullable Object value) {
    if (value instanceof Enum<?> constant) {
      return Spelling.of(constant);
    }
    if (value instanceof BigDecimal number) {
      return number.toPlainString();
    }
    if (value instanceof Moment moment) {
      return moment.clock() + Objects.toString(moment.offset(), "");
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(Words::of).collect(Collectors.joining(", "));
    }
    return Objects.toString(value, "");
  }

  /** The parts that are not null, with commas between. */
  public static String joined(@Nullable String... parts) {
    return Arrays.stream(parts).filter(Objects::nonNull).collect(Collectors.joining(", "));
  }

  /** The runs that a finding counts against; none if it is the test's own. */
  public static List<String> runsOf(Finding finding) {
    return finding.run() == null ? finding.affects() : List.of(finding.run());
  }

  /** The runs and subject of a finding, such as "run 2, NOx". */
  public static String whereOf(Finding finding) {
    return whereOf(runsOf(finding), finding.subject());
  }

  /** As {@link #whereOf(Finding)}. */
  public static String whereOf(List<String> runs, @Nullable String subject) {
    return joined(
        runs.isEmpty() ? null : (runs.size() == 1 ? "run " : "runs ") + String.join(", ", runs),
        subject);
  }

  /** The ids of the runs that do not count. */
  public static Set<String> voidRuns(Report report) {
    return report.runs().stream()
        .filter(run -> run.voided() != null)
        .map(RunVerdict::id)
        .collect(Collectors.toSet());
  }

  /** The verdict on a run, such as "invalid, void". */
  public static String verdictOf(RunVerdict run) {
    return of(run.verdict()) + (run.voided() == null ? "" : ", void");
  }

  /** A figure's label with its unit. */
  public static String labelOf(ResultTable.Row figure) {
    return figure.label() + (figure.unit().equals(Unit.ONE.symbol()) ? "" : ", " + figure.unit());
  }

  /** A result as the method rounds it, marked if it is tainted. */
  public static String cell(@Nullable Result result) {
    return result == null
        ? "-"
        : (result.taintedBy().isEmpty() ? "" : TaintList.MARK) + result.rounded().toPlainString();
  }

  /** Every waiver in one line. */
  public static String waivers(Report report) {
    return report.waivers().stream().map(Waiver::describe).collect(Collectors.joining("; "));
  }

  /** The standing against every permit limit in one line. */
  public static String limits(Report report) {
    return report.compliance().stream()
        .map(limit -> limit.title() + ": " + of(limit.status()))
        .collect(Collectors.joining("; "));
  }
}
