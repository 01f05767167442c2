package org.fluecheck.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fluecheck.facts.Bounds;
import org.fluecheck.quantity.Unit;
import org.fluecheck.quantity.Units;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Limit;
import org.fluecheck.report.Result;
import org.fluecheck.report.Status;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** Says why regulators differ, from what their findings and results show. */
final class Reasons {
  private static final Pattern NUMBER = Pattern.compile("\\d+(?:\\.\\d+)?");
  private static final int MOST_NUMBERS_NAMED = 3;

  private Reasons() {}

  /** What one regulator has. */
  private record Under<T>(String regulator, T value) {}

  static String ofRule(List<SideBySide.RuleSide> sides) {
    List<Under<Finding>> judged = new ArrayList<>();
    List<String> sentences = new ArrayList<>();
    for (SideBySide.RuleSide side : sides) {
      Finding finding = side.finding();
      if (finding == null) {
        sentences.add("The methods of " + side.regulator() + " make no such check here.");
      } else if (finding.status() == Status.NOT_APPLICABLE) {
        sentences.add("It does not apply under " + side.regulator() + ".");
      } else if (finding.status() == Status.WAIVED) {
        sentences.add("An approval waives it under " + side.regulator() + ".");
      } else {
        judged.add(new Under<>(side.regulator(), finding));
      }
    }
    if (differ(judged, Finding::status)) {
      sentences.addAll(whyJudgedApart(judged));
    }
    return String.join(" ", sentences);
  }

  static String ofResult(List<SideBySide.ResultSide> sides) {
    List<Under<Result>> given = new ArrayList<>();
    for (SideBySide.ResultSide side : sides) {
      Result result = side.result();
      if (result == null) {
        return "The methods of " + side.regulator() + " give no such result from these records.";
      }
      given.add(new Under<>(side.regulator(), result));
    }
    if (!differ(given, result -> NUMBER.matcher(equation(result)).replaceAll(""))) {
      List<Integer> places =
          IntStream.range(0, numbers(given.get(0).value()).size())
              .boxed()
              .filter(i -> differ(given, result -> numbers(result).get(i)))
              .toList();
      if (!places.isEmpty() && places.size() <= MOST_NUMBERS_NAMED) {
        return "The same equation takes "
            + each(
                given,
                result ->
                    places.stream()
                        .map(numbers(result)::get)
                        .distinct()
                        .collect(Collectors.joining(" and ")))
            + ".";
      }
    }
    return "It is worked out as " + each(given, Reasons::equation) + ".";
  }

  private static List<String> whyJudgedApart(List<Under<Finding>> judged) {
    List<String> sentences = new ArrayList<>();
    if (differ(judged, Finding::level)) {
      sentences.add("The rule is " + each(judged, finding -> Spelling.of(finding.level())) + ".");
    }
    boolean allLimited = judged.stream().allMatch(side -> side.value().limit() != null);
    if (allLimited && differ(judged, Finding::limit)) {
      sentences.add(
          "The limit is "
              + each(judged, finding -> words(Objects.requireNonNull(finding.limit())))
              + ".");
    }
    if (allLimited
        && differ(judged, finding -> Objects.requireNonNull(finding.observed()).value())) {
      sentences.add("The methods work the value out differently.");
    }
    if (sentences.isEmpty()) {
      sentences.add(
          (allLimited ? "The same value gives " : "The same records give ")
              + each(judged, finding -> Spelling.of(finding.status()))
              + ".");
    }
    return sentences;
  }

  private static String words(Limit limit) {
    return new Bounds(
            limit.min(),
            limit.minExclusive() != null,
            limit.max(),
            limit.maxExclusive() != null,
            Units.spelled(limit.unit()).stream()
                .filter(unit -> unit.symbol().equals(limit.unit()))
                .findFirst()
                .orElse(Unit.ONE))
        .describe();
  }

  private static String equation(Result result) {
    return result.working().substring(0, result.working().lastIndexOf(" = "));
  }

  private static List<String> numbers(Result result) {
    return NUMBER.matcher(equation(result)).results().map(MatchResult::group).toList();
  }

  private static <T> boolean differ(List<Under<T>> sides, Function<T, @Nullable Object> part) {
    return sides.stream()
            .map(side -> Optional.ofNullable(part.apply(side.value())))
            .distinct()
            .count()
        > 1;
  }

  private static <T> String each(List<Under<T>> sides, Function<T, String> words) {
    return sides.stream()
        .map(side -> words.apply(side.value()) + " under " + side.regulator())
        .collect(Collectors.joining(", and "));
  }
}
