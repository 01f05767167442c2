package org.fluecheck.document;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.fluecheck.quantity.Moment;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** Checks on a document's lists, whose items are null where they were refused. */
final class Lists {
  private Lists() {}

  /** Reports each item whose key an earlier item has. */
  static <T> void refuseRepeats(
      List<T> items,
      String path,
      String field,
      Function<T, @Nullable Object> key,
      Consistent.Contradictions found) {
    Set<Object> seen = new HashSet<>();
    for (int i = 0; i < items.size(); i++) {
      Object value = items.get(i) == null ? null : key.apply(items.get(i));
      if (value != null && !seen.add(value)) {
        String shown = value instanceof Enum<?> constant ? Spelling.of(constant) : value.toString();
        found.at(path + "/" + i + "/" + field, "The " + field + " \"" + shown + "\" is repeated.");
      }
    }
  }

  /**
   * Reports each check that differs from an earlier one of the same moment, since only one of them
   * could count.
   */
  static <T> void refuseRivals(
      List<T> checks,
      String path,
      Function<T, @Nullable Object> moment,
      Consistent.Contradictions found) {
    Map<Object, Integer> first = new HashMap<>();
    for (int i = 0; i < checks.size(); i++) {
      Object key = checks.get(i) == null ? null : moment.apply(checks.get(i));
      Integer earlier = key == null ? null : first.putIfAbsent(key, i);
      if (earlier != null && !checks.get(earlier).equals(checks.get(i))) {
        found.at(
            path + "/" + i + "/time",
            "An earlier check in the list has this same time but other values. Give each its own time, so that their order is known.");
      }
    }
  }

  /** Reports a list that is longer than the program takes. */
  static void refuseOver(int most, List<?> items, String path, Consistent.Contradictions found) {
    if (items.size() > most) {
      found.at(path, "The list has " + items.size() + " items; the limit is " + most + ".");
    }
  }

  /** Reports each of a block's {@code runs} that overlaps an earlier one. */
  static <T> void refuseOverlaps(
      List<T> runs,
      Function<T, String> id,
      Function<T, @Nullable Moment> start,
      Function<T, @Nullable Moment> end,
      Consistent.Contradictions found) {
    for (int i = 0; i < Math.min(runs.size(), StackTest.MAX_RUNS); i++) {
      T run = runs.get(i);
      for (T earlier : runs.subList(0, i)) {
        if (run != null
            && earlier != null
            && inOrder(start.apply(run), end.apply(earlier))
            && inOrder(start.apply(earlier), end.apply(run))) {
          found.at(
              "/runs/" + i + "/start",
              "Run " + id.apply(run) + " overlaps run " + id.apply(earlier) + ".");
          break;
        }
      }
    }
  }

  private static boolean inOrder(@Nullable Moment first, @Nullable Moment second) {
    return first != null && second != null && first.isBefore(second);
  }

  /** Reports a period that ends before it starts, or as it starts. */
  static void refuseReversed(
      @Nullable Moment start, @Nullable Moment end, String what, Consistent.Contradictions found) {
    if (start != null && end != null && !end.isAfter(start)) {
      found.at(
          "/end",
          what
              + " ends at "
              + end.clock()
              + ", which is not after its start at "
              + start.clock()
              + ".");
    }
  }
}
