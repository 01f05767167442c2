package org.fluecheck.describe;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Writes the parts of a generated page. */
public final class Markdown {
  private Markdown() {}

  /** The start of a page, which says that it is not edited by hand. */
  public static String page(String title, String introduction) {
    return "<!-- Generated; see docs/development.md. -->\n# "
        + title
        + "\n\n"
        + introduction.strip()
        + "\n";
  }

  /** A table's headings. */
  public static String headings(String... headings) {
    return "\n" + row(headings) + "|" + "---|".repeat(headings.length) + "\n";
  }

  public static String row(String... cells) {
    return Arrays.stream(cells)
        .map(cell -> cell.strip().replace("|", "\\|").replace("\n", "<br>"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  public static String code(String text) {
    return "`" + text + "`";
  }
}
