package org.fluecheck.read.cell;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A label or heading, with letter case, subscripts, spaces and punctuation evened out.
 *
 * @param whole all of it
 * @param stem without a unit in brackets at its end
 * @param unit what stood in those brackets; empty if nothing did
 */
public record Label(String whole, String stem, String unit) {
  private static final Pattern BRACKETED =
      Pattern.compile("(.+?)[(\\[]([^()\\[\\]]+)[)\\]][\\s:*]*", Pattern.DOTALL);
  private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}%#@]+");
  private static final Set<String> SUMMARIES =
      Set.of("average", "averages", "avg", "mean", "total", "totals", "sum");
  private static final int LONGEST = 200;

  public static Label of(Cell cell) {
    String text = cell.text().length() > LONGEST ? "" : cell.text();
    Matcher parts = BRACKETED.matcher(text);
    String whole = plain(text);
    return parts.matches()
        ? new Label(whole, plain(parts.group(1)), parts.group(2).strip())
        : new Label(whole, whole, "");
  }

  /** Whether a cell holds this one word, in any dress. */
  public static boolean says(Cell cell, String word) {
    return cell.kind() == Cell.Kind.TEXT
        && Math.abs(cell.text().length() - word.length()) <= 2
        && of(cell).is(word);
  }

  /** Text in the form in which labels are compared. */
  public static String plain(String text) {
    return NOISE
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  /** Whether it is this label, with or without a unit after it. */
  public boolean is(String wanted) {
    String plain = plain(wanted);
    return !plain.isEmpty() && (whole.equals(plain) || stem.equals(plain));
  }

  /** The unit in brackets, unless those are part of the label itself. */
  public String unitAfter(String label) {
    return whole.equals(plain(label)) ? "" : unit;
  }

  /** Whether it heads a row that sums up the rows above it. */
  public boolean isSummary() {
    return SUMMARIES.contains(stem);
  }
}
