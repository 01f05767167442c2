package org.fluecheck.render;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.text.WordUtils;

/** Lays out text for a terminal, on which a user's words must never act as control codes. */
public final class Plain {
  private static final int WIDTH = 100;
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

  private Plain() {}

  /** The text on one line, with a space for each control character. */
  public static String line(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** A paragraph that hangs from a lead-in, ended by a line break. */
  public static String hanging(String lead, String text) {
    return lead
        + WordUtils.wrap(line(text), WIDTH - lead.length(), "\n" + " ".repeat(lead.length()), false)
        + "\n";
  }

  /** Rows of equal length as a table: the first column to the left, the others to the right. */
  public static String table(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    StringBuilder table = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        text.append("  ").append(i == 0 ? line(row.get(i)) + padding : padding + line(row.get(i)));
      }
      table.append(text.toString().stripTrailing()).append('\n');
    }
    return table.toString();
  }
}
