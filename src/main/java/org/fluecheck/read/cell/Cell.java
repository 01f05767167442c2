package org.fluecheck.read.cell;

import java.util.List;
import java.util.Set;

/**
 * One cell of a table.
 *
 * @param text what it holds, trimmed: a number in plain digits, a date or time in ISO 8601
 * @param shownUnit the text that a number's format shows after it, as in {@code 0.0 "°C"}
 */
public record Cell(Kind kind, String text, String shownUnit) {
  public static final Cell BLANK = new Cell(Kind.TEXT, "");

  /** A formula that was saved without its result. */
  public static final Cell UNCALCULATED = new Cell(Kind.ERROR, "#UNCALCULATED");

  private static final Set<String> ERRORS =
      Set.of("#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!");

  /** What the file says the cell is. In a text file every cell is text. */
  public enum Kind {
    TEXT,
    NUMBER,
    /** A number shown as a percentage; the text is the number shown, so 0.965 is 96.5. */
    PERCENT,
    /** A date, a time of day, or both. */
    TIME,
    FLAG,
    /** An error value such as #DIV/0!, or a formula with no result. */
    ERROR
  }

  public Cell(Kind kind, String text) {
    this(kind, text, "");
  }

  /** A cell of text, without the spaces of any kind around it. */
  public static Cell of(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (to > from && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return from == to ? BLANK : new Cell(Kind.TEXT, text.substring(from, to));
  }

  /** A cell that holds true or false. */
  public static Cell of(boolean flag) {
    return new Cell(Kind.FLAG, String.valueOf(flag));
  }

  /** Whether the text is an error value that was pasted as text. */
  public static boolean isErrorText(String text) {
    return ERRORS.contains(text);
  }

  /** The cell at an index of a row, which is blank beyond the row's end. */
  public static Cell at(List<Cell> row, int index) {
    return index >= 0 && index < row.size() ? row.get(index) : BLANK;
  }

  public boolean isBlank() {
    return text.isEmpty();
  }

  public boolean isNumeric() {
    return kind == Kind.NUMBER || kind == Kind.PERCENT;
  }

  /** Whether it is a number or a time, even one typed as text. */
  public boolean isFigure() {
    return isNumeric() || kind == Kind.TIME || NumberReader.resembles(text);
  }

  /** The text in quotes for a message, cut short if it is long. */
  public String quoted() {
    return "\"" + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "\"";
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
  }
}
