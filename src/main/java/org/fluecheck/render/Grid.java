package org.fluecheck.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fluecheck.report.Finding;
import org.fluecheck.report.RunVerdict;
import org.fluecheck.report.Status;
import org.jspecify.annotations.Nullable;

/** A report's findings by requirement, and how each requirement came out in each run. */
public final class Grid {
  private Grid() {}

  /** Findings of one rule under one method; never none. */
  public record Requirement(List<Finding> findings) {
    /** Any of the findings, for what they share. */
    public Finding first() {
      return findings.get(0);
    }

    /** A name for links to it. */
    public String anchor() {
      return "rule-" + (first().method() + "-" + first().rule()).replaceAll("[^\\w.-]", "_");
    }

    /** The sections that the findings cite. */
    public List<String> sections() {
      return findings.stream()
          .flatMap(f -> Stream.of(f.section().split(", *", -1)))
          .distinct()
          .toList();
    }

    public List<String> remedies() {
      return findings.stream().map(Finding::remedy).filter(Objects::nonNull).distinct().toList();
    }

    /** How all its findings came out. */
    public Cell overall() {
      return Objects.requireNonNull(Cell.of(findings));
    }

    /** How it came out in a run; null if it has no finding there. */
    public @Nullable Cell inRun(RunVerdict run) {
      return Cell.of(findings.stream().filter(f -> Words.runsOf(f).contains(run.id())).toList());
    }

    /** How it came out for the test itself; null if all its findings belong to runs. */
    public @Nullable Cell ofTest() {
      return Cell.of(findings.stream().filter(f -> Words.runsOf(f).isEmpty()).toList());
    }
  }

  /** The status that a reviewer most needs to see among some findings, and how many have it. */
  public record Cell(Status status, long count, int among) {
    private static @Nullable Cell of(List<Finding> findings) {
      // A pass beside an unchecked finding must not hide it.
      Comparator<Status> urgency =
          Comparator.comparing(Status::needsAttention)
              .thenComparing(status -> status == Status.UNCHECKED)
              .thenComparing(Comparator.naturalOrder());
      Status worst = findings.stream().map(Finding::status).max(urgency).orElse(null);
      return worst == null
          ? null
          : new Cell(
              worst,
              findings.stream().filter(finding -> finding.status() == worst).count(),
              (int) findings.stream().filter(f -> f.status() != Status.NOT_APPLICABLE).count());
    }

    /** Such as "1 of 8"; empty if every finding that applies has the status. */
    public String share() {
      return count >= among ? "" : count + " of " + among;
    }
  }

  /** The requirements behind some findings, method by method in the order of the report. */
  public static List<Requirement> of(List<Finding> findings) {
    Map<String, Map<String, List<Finding>>> methods = new LinkedHashMap<>();
    for (Finding finding : findings) {
      methods
          .computeIfAbsent(finding.method(), method -> new LinkedHashMap<>())
          .computeIfAbsent(finding.rule(), rule -> new ArrayList<>())
          .add(finding);
    }
    return methods.values().stream()
        .flatMap(rules -> rules.values().stream())
        .map(Requirement::new)
        .toList();
  }
}
