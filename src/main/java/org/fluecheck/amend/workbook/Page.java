package org.fluecheck.amend.workbook;

import static org.fluecheck.amend.workbook.Column.APPROVABLE;
import static org.fluecheck.amend.workbook.Column.BOUND;
import static org.fluecheck.amend.workbook.Column.CHECK;
import static org.fluecheck.amend.workbook.Column.CONSTANT;
import static org.fluecheck.amend.workbook.Column.JUDGED;
import static org.fluecheck.amend.workbook.Column.LABEL;
import static org.fluecheck.amend.workbook.Column.LEVEL;
import static org.fluecheck.amend.workbook.Column.MEASURE;
import static org.fluecheck.amend.workbook.Column.MEASURED;
import static org.fluecheck.amend.workbook.Column.MESSAGE;
import static org.fluecheck.amend.workbook.Column.METHOD;
import static org.fluecheck.amend.workbook.Column.REMEDY;
import static org.fluecheck.amend.workbook.Column.REPEALED;
import static org.fluecheck.amend.workbook.Column.RULE;
import static org.fluecheck.amend.workbook.Column.SECOND_UNIT;
import static org.fluecheck.amend.workbook.Column.SECOND_VALUE;
import static org.fluecheck.amend.workbook.Column.SECTION;
import static org.fluecheck.amend.workbook.Column.TAKES;
import static org.fluecheck.amend.workbook.Column.TITLE;
import static org.fluecheck.amend.workbook.Column.UNIT;
import static org.fluecheck.amend.workbook.Column.UNMET;
import static org.fluecheck.amend.workbook.Column.VALUE;

import java.util.List;

/** A sheet of the rules workbook that is a table, with its headings in the first row. */
enum Page {
  LIMITS("Limits", 4),
  RULES("Rules", 2),
  NEW_RULES("New rules", 0),
  CONSTANTS("Constants", 2),
  MEASURES("Measures", 4);

  private final String title;
  private final int fixed;

  Page(String title, int fixed) {
    this.title = title;
    this.fixed = fixed;
  }

  String title() {
    return title;
  }

  /** The hidden sheet that holds this one as it was exported. */
  String original() {
    return title + " as exported";
  }

  boolean hasOriginal() {
    return this != NEW_RULES && this != MEASURES;
  }

  List<Column> columns() {
    return switch (this) {
      case LIMITS ->
          List.of(
              METHOD,
              RULE,
              CHECK,
              MEASURED,
              BOUND,
              VALUE,
              UNIT,
              SECOND_VALUE,
              SECOND_UNIT,
              LEVEL,
              UNMET,
              SECTION);
      case RULES ->
          List.of(METHOD, RULE, TITLE, SECTION, LEVEL, APPROVABLE, REPEALED, MESSAGE, REMEDY);
      case NEW_RULES ->
          List.of(
              RULE, MEASURE, BOUND, VALUE, UNIT, LEVEL, TITLE, SECTION, MESSAGE, REMEDY, METHOD);
      case CONSTANTS -> List.of(METHOD, CONSTANT, VALUE, UNIT, SECOND_VALUE, SECOND_UNIT);
      case MEASURES -> List.of(MEASURE, LABEL, TAKES, JUDGED);
    };
  }

  /** Whether a column is there to be changed; the first few only say what a row is about. */
  boolean isEntry(Column column) {
    return columns().indexOf(column) >= fixed;
  }
}
