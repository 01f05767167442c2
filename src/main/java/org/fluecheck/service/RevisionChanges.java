package org.fluecheck.service;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.report.Report;
import org.fluecheck.report.Status;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;
import org.fluecheck.store.Records;
import org.fluecheck.store.Revision;
import org.fluecheck.store.Upload;
import org.jspecify.annotations.Nullable;

/**
 * A revision against the one before it.
 *
 * @param entries the document's values that were changed, added or removed
 * @param findings the findings whose status changed
 * @param otherRules whether the two were judged under different rules
 */
public record RevisionChanges(
    Revision before,
    List<Change> entries,
    List<Change> findings,
    List<Change> results,
    boolean otherRules) {
  private static final int ENTRIES_SHOWN = 200;
  private static final Pattern WORD = Pattern.compile("(?<=[a-z0-9])[A-Z](?=[a-z])");

  /** One thing that differs. A side on which it does not exist is absent. */
  public record Change(String what, @Nullable String before, @Nullable String after) {}

  static RevisionChanges of(Records records, Revision revision) {
    Revision before = records.revision(revision.id(), revision.revision() - 1);
    Report was = records.report(before);
    Report is = records.report(revision);
    return new RevisionChanges(
        before,
        entries(records.upload(before), records.upload(revision)),
        differences(statuses(was), statuses(is)),
        differences(figures(was), figures(is)),
        !before.rulesSha256().equals(revision.rulesSha256()));
  }

  private static List<Change> entries(Upload before, Upload after) {
    try {
      List<Change> changes = differences(values(before), values(after));
      return changes.size() <= ENTRIES_SHOWN
          ? changes
          : Stream.concat(
                  changes.stream().limit(ENTRIES_SHOWN),
                  Stream.of(
                      new Change("and " + (changes.size() - ENTRIES_SHOWN) + " more", null, null)))
              .toList();
    } catch (RefusedException e) {
      return List.of(
          new Change(
              "The two files cannot be compared, since this version no longer reads one of them.",
              null,
              null));
    }
  }

  /** Each value that was read, by its place in words. */
  private static Map<String, String> values(Upload upload) {
    Map<String, String> values = new LinkedHashMap<>();
    flatten(Json.tree(upload.read().test()), "", values);
    return values;
  }

  private static void flatten(JsonNode node, String place, Map<String, String> values) {
    if (node.isObject()) {
      node.properties()
          .forEach(
              field ->
                  flatten(
                      field.getValue(),
                      (place.isEmpty() ? "" : place + " › ") + words(field.getKey()),
                      values));
    } else if (node.isArray()) {
      for (int i = 0; i < node.size(); i++) {
        // Runs and analyzers go by their own names, so that moving one is no change.
        JsonNode name =
            node.get(i).path(place.equals("runs") ? "id" : place.equals("analyzers") ? "gas" : "");
        flatten(
            node.get(i),
            place + " › " + (name.isTextual() ? name.asText() : String.valueOf(i + 1)),
            values);
      }
    } else if (!node.isNull()) {
      values.put(
          place,
          node.isNumber()
              ? node.decimalValue().stripTrailingZeros().toPlainString()
              : node.asText());
    }
  }

  /** A field's name as words: biasChecks is "bias checks", and NOx stays. */
  private static String words(String field) {
    return WORD.matcher(field).replaceAll(start -> " " + start.group().toLowerCase(Locale.ROOT));
  }

  private static Map<String, String> statuses(Report report) {
    Map<String, Status> worst = new LinkedHashMap<>();
    report
        .findings()
        .forEach(
            finding ->
                worst.merge(
                    place(finding.title(), finding.run(), finding.subject(), finding.part()),
                    finding.status(),
                    BinaryOperator.maxBy(Comparator.naturalOrder())));
    Map<String, String> statuses = new LinkedHashMap<>();
    worst.forEach((place, status) -> statuses.put(place, Spelling.of(status)));
    return statuses;
  }

  private static Map<String, String> figures(Report report) {
    Map<String, String> figures = new LinkedHashMap<>();
    report
        .results()
        .forEach(
            result ->
                figures.put(
                    place(result.name(), result.run(), result.subject(), null),
                    result.rounded().toPlainString()
                        + (result.unit().equals("1") ? "" : " " + result.unit())));
    return figures;
  }

  /** Such as "Drift, run 2, NOx, zero gas". */
  public static String place(
      String title, @Nullable String run, @Nullable String subject, @Nullable String part) {
    return Stream.of(title, run == null ? null : "run " + run, subject, part)
        .filter(Objects::nonNull)
        .collect(Collectors.joining(", "));
  }

  private static List<Change> differences(Map<String, String> before, Map<String, String> after) {
    return Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .filter(what -> !Objects.equals(before.get(what), after.get(what)))
        .map(what -> new Change(what, before.get(what), after.get(what)))
        .toList();
  }
}
