package org.fluecheck.document;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Binder;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** A logger file that holds the runs' analyzer readings, and how to read it. */
public record Log(
    @Field(value = "log file", note = "A file beside the document, or a part of the same request.")
        String file,
    @Field(value = "order of day and month", note = "For dates such as 03/04/2026.")
        @Nullable DateOrder dateOrder,
    @Field(value = "decimal mark", note = "For numbers such as 1,234.")
        @Nullable DecimalMark decimalMark,
    @Field(value = "column heading", note = "For each gas whose column is not recognised.")
        Map<Gas, String> columns,
    @Field(value = "column unit", note = "For each gas whose heading states no unit.")
        Map<Gas, Analyzer.ReadingUnit> units,
    @Field(value = "headings of columns to ignore") List<String> ignore,
    @Field(value = "heading of the time column") @Nullable String timeColumn,
    @Field(value = "day of the first row", note = "For a log with times but no dates.")
        @Nullable LocalDate date,
    @Field(value = "time added to the log's clock", of = Dimension.DURATION, sign = Sign.ANY)
        @Nullable Quantity clockShift,
    @Field(
            value = "time stamp marks",
            note = "The start or the end of the period that a row stands for.")
        @Nullable Stamp stamp,
    @Field(value = "logging interval", of = Dimension.DURATION, sign = Sign.POSITIVE)
        @Nullable Quantity interval,
    @Field(value = "further markers of an invalid value") List<String> invalid) {

  /** The order of a date written in digits. */
  public enum DateOrder {
    MONTH_FIRST,
    DAY_FIRST,
    YEAR_FIRST
  }

  /** What parts a number's whole digits from its decimals. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** Which end of its period a row's time marks. */
  public enum Stamp {
    START,
    END
  }

  /** A log with no settings. */
  public static Log named(String file) {
    return Binder.bindOrRefuse(JsonNodeFactory.instance.objectNode().put("file", file), Log.class);
  }
}
