package org.fluecheck.bridge.live;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fluecheck.document.Gas;
import org.fluecheck.render.Plain;
import org.fluecheck.report.RunVerdict;
import org.fluecheck.report.Status;
import org.fluecheck.report.Verdict;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Where a day stands.
 *
 * @param doing what is under way
 * @param readings each gas's last sample
 * @param verdict that of the document as it would be exported now
 * @param problems what has failed or drawn a warning, in runs that count and for the next
 * @param owed evidence that is due and not recorded
 */
public record LiveStatus(
    String time,
    String doing,
    Map<Gas, String> readings,
    Verdict verdict,
    List<RunVerdict> runs,
    List<Item> problems,
    List<Item> owed,
    List<Countdown> countdowns) {

  /**
   * One thing for the operator to see to.
   *
   * @param where such as "run 2" or "before run 3"
   */
  public record Item(
      Status status, String rule, String where, String message, @Nullable String remedy) {}

  /**
   * A time limit that is running.
   *
   * @param secondsLeft negative once it has passed
   */
  public record Countdown(String rule, String what, long secondsLeft) {
    public String describe() {
      long minutes = Math.abs(secondsLeft) / 60;
      return what
          + ": "
          + (minutes >= 60 ? minutes / 60 + " h " : "")
          + minutes % 60
          + " min "
          + (secondsLeft < 0 ? "overdue" : "left");
    }
  }

  /** The whole status for a terminal. */
  public String describe() {
    StringBuilder text =
        new StringBuilder(Plain.line(time.substring(time.indexOf('T') + 1) + "  " + doing) + "\n");
    text.append(
        Plain.hanging(
            "  Now      ",
            readings.entrySet().stream()
                .map(each -> each.getKey().spelling() + " " + each.getValue())
                .collect(Collectors.joining(", "))));
    if (!runs.isEmpty()) {
      text.append(
          Plain.hanging(
              "  Runs     ",
              runs.stream().map(LiveStatus::standing).collect(Collectors.joining(", "))
                  + "; the test so far is "
                  + Spelling.of(verdict)));
    }
    text.append(describe(problems));
    owed.forEach(
        item ->
            text.append(
                Plain.hanging(
                    "  Owed     ",
                    item.where()
                        + ": "
                        + item.message()
                        + (item.remedy() == null ? "" : " Type: " + item.remedy()))));
    countdowns.forEach(
        countdown -> text.append(Plain.hanging("  Clock    ", countdown.describe())));
    return text.toString();
  }

  /** Failures and warnings, each with what to do about it. */
  public static String describe(List<Item> problems) {
    StringBuilder text = new StringBuilder();
    for (Item item : problems) {
      text.append(
          Plain.hanging(
              String.format("  %-9s", item.status()),
              item.where() + ", " + item.rule() + ": " + item.message()));
      if (item.remedy() != null) {
        text.append(Plain.hanging("           Next: ", item.remedy()));
      }
    }
    return text.toString();
  }

  private static String standing(RunVerdict run) {
    return run.id()
        + " "
        + (run.voided() != null
            ? "void"
            : run.end() == null ? "under way" : Spelling.of(run.verdict()));
  }
}
