package org.fluecheck.amend.workbook;

import java.util.List;
import java.util.stream.Stream;
import org.fluecheck.amend.Bound;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.report.Level;
import org.fluecheck.report.Status;
import org.fluecheck.schema.Spelling;

/** A column of the rules workbook. */
enum Column {
  METHOD("Method", 13),
  RULE("Rule", 28),
  CONSTANT("Constant", 32),
  CHECK("Check", 18),
  MEASURED("What is measured, and when", 50),
  MEASURE("Measure", 40),
  LABEL("What it is", 55),
  TAKES("Its values", 55),
  JUDGED("Judged for each", 26),
  BOUND("Must be", 11),
  VALUE("Value", 14),
  UNIT("Unit", 10),
  SECOND_VALUE("Second value", 10),
  SECOND_UNIT("Second unit", 10),
  UNMET("If not met", 10, "unmet"),
  LEVEL("Level", 13, "level"),
  SECTION("Section", 20, "section"),
  TITLE("Title", 32, "title"),
  APPROVABLE("May be waived", 10, "approvable"),
  REPEALED("Repealed because", 24, "repealed"),
  MESSAGE("Message", 55, "message"),
  REMEDY("Remedy", 55, "remedy");

  /** In the Must be column: the value is a list of choices. */
  static final String ONE_OF = "one of";

  /** Together they make one limit or constant. */
  static final List<Column> FIGURE = List.of(VALUE, UNIT, SECOND_VALUE, SECOND_UNIT);

  private final String heading;
  private final int width;
  private final String field;

  Column(String heading, int width) {
    this(heading, width, "");
  }

  Column(String heading, int width, String field) {
    this.heading = heading;
    this.width = width;
    this.field = field;
  }

  String heading() {
    return heading;
  }

  /** In characters. */
  int width() {
    return width;
  }

  /** The catalogue field that it sets by itself; empty if there is none. */
  String field() {
    return field;
  }

  /** What its drop-down offers, if that is the same in every row. */
  List<String> choices() {
    return switch (this) {
      case BOUND ->
          Stream.concat(Stream.of(Bound.values()).map(Bound::words), Stream.of(ONE_OF)).toList();
      case LEVEL -> Stream.of(Level.values()).map(Spelling::of).toList();
      case UNMET -> Stream.of(Status.FAIL, Status.WARN, Status.MISSING).map(Spelling::of).toList();
      case APPROVABLE -> MeasureType.YES_OR_NO;
      default -> List.of();
    };
  }
}
