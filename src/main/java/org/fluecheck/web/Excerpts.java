package org.fluecheck.web;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.TextDecoder;
import org.fluecheck.store.NamedFile;

/** Sets each error in a user's file beside the lines where it is. */
final class Excerpts {
  private static final int AROUND = 2;
  private static final int WIDEST = 240;
  private static final int MOST = 200;

  private Excerpts() {}

  /** A line of the file, with the errors on it. */
  public record Line(int number, String text, List<InputError> errors, boolean afterGap) {}

  /**
   * A file that was not judged.
   *
   * @param elsewhere the errors that are on no line of its text
   * @param hidden how many more errors there are than are shown
   */
  public record Refused(
      String file, int count, List<InputError> elsewhere, List<Line> lines, int hidden) {}

  static Refused of(NamedFile file, List<InputError> all) {
    List<InputError> errors = all.subList(0, Math.min(all.size(), MOST));
    SortedMap<Integer, List<InputError>> wanted = new TreeMap<>();
    for (InputError error : errors) {
      if (error.line() != null) {
        for (int line = error.line() - AROUND; line <= error.line() + AROUND; line++) {
          wanted
              .computeIfAbsent(line, number -> new ArrayList<>())
              .addAll(line == error.line() ? List.of(error) : List.of());
        }
      }
    }
    List<Line> lines = new ArrayList<>();
    List<InputError> elsewhere = new ArrayList<>(errors);
    Iterator<String> text =
        (wanted.isEmpty() ? "" : TextDecoder.decode(file.bytes())).lines().iterator();
    for (int number = 1; text.hasNext() && number <= wanted.lastKey(); number++) {
      String line = text.next();
      List<InputError> here = wanted.get(number);
      if (here != null) {
        lines.add(
            new Line(
                number,
                line.length() > WIDEST ? line.substring(0, WIDEST) + " …" : line,
                here,
                !lines.isEmpty() && !wanted.containsKey(number - 1)));
        elsewhere.removeAll(here);
      }
    }
    return new Refused(file.name(), all.size(), elsewhere, lines, all.size() - errors.size());
  }
}
