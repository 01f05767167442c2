package org.fluecheck.read.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fluecheck.document.Log;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** A mapping file: where a firm's own workbook keeps each field. */
public record Mapping(
    @Field("order of day and month in dates that are text") Log.@Nullable DateOrder dateOrder,
    @Field("decimal mark in numbers that are text") Log.@Nullable DecimalMark decimalMark,
    @Field("parts of the workbook") List<Part> mapping) {

  /** Fields that stand together on a sheet. If any has a column, they are read for each row. */
  public record Part(
      @Field("sheet's name, in which * stands for any text") String sheet,
      @Field("address of the block that the fields belong to") @Nullable String at,
      @Field("label that the part lies below") @Nullable String below,
      @Field("label that the part ends above") @Nullable String until,
      @Field("rows and columns change places") boolean across,
      @Field("each field's source, by its address within the block") Map<String, Origin> fields) {
    boolean isTable() {
      return fields.values().stream().anyMatch(origin -> origin.column() != null);
    }
  }

  /** Where one field's value comes from. */
  public record Origin(
      @Field("cell, such as C4") @Nullable String cell,
      @Field("label that the value stands beside") @Nullable String label,
      @Field("heading of the value's column") @Nullable String column,
      @Field("value that the workbook does not state") @Nullable JsonNode value,
      @Field(value = "cells from the label to the value; 1 if not given", sign = Sign.ANY)
          @Nullable Integer offset,
      @Field("unit, where the label has none in brackets") @Nullable String unit,
      @Field("what the workbook's own words mean") Map<String, String> words) {
    boolean isClear() {
      return Stream.of(cell, label, column, value).filter(Objects::nonNull).count() == 1;
    }

    /** The cell, with a word of the workbook's own replaced by the document's. */
    Cell translate(Cell found) {
      return words.entrySet().stream()
          .filter(word -> word.getKey().equalsIgnoreCase(found.text()))
          .map(word -> Cell.of(word.getValue()))
          .findFirst()
          .orElse(found);
    }
  }
}
