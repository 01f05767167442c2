package org.fluecheck.read.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.read.Draft;
import org.fluecheck.read.Input;
import org.fluecheck.read.ReadSettings;
import org.fluecheck.read.entry.Entries;
import org.fluecheck.read.entry.Fields;
import org.fluecheck.read.sheet.Grid;
import org.fluecheck.schema.Binder;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.SourceText;
import org.fluecheck.schema.Spelling;
import org.fluecheck.schema.ValueType;

/** Reads a workbook through a mapping file. What the mapping names must be found. */
public final class MappedReader {
  private static final int MOST_PARTS = 500;

  private MappedReader() {}

  /**
   * The document that the sheets hold.
   *
   * @throws RefusedException if the mapping file is faulty
   */
  public static Draft read(List<Grid> grids, Input file, ReadSettings settings) {
    Mapping mapping = load(file);
    List<MappedSheet> sheets = grids.stream().map(MappedSheet::new).toList();
    return Entries.gather(
        mapping.dateOrder() != null ? mapping.dateOrder() : settings.dateOrder(),
        mapping.decimalMark() != null ? mapping.decimalMark() : settings.decimalMark(),
        entries -> {
          mapping.mapping().forEach(part -> readPart(part, sheets, entries));
          List<Pattern> names = mapping.mapping().stream().map(MappedReader::sheetsOf).toList();
          grids.stream()
              .map(Grid::name)
              .filter(
                  sheet -> names.stream().noneMatch(name -> name.matcher(plain(sheet)).matches()))
              .forEach(
                  sheet ->
                      entries.passOver("Sheet \"" + sheet + "\": The mapping does not name it."));
        });
  }

  private static Pattern sheetsOf(Mapping.Part part) {
    return Pattern.compile(
        Stream.of(plain(part.sheet()).split("\\*", 2))
            .map(Pattern::quote)
            .collect(Collectors.joining("(.+)")),
        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  private static void readPart(Mapping.Part part, List<MappedSheet> sheets, Entries entries) {
    Pattern name = sheetsOf(part);
    boolean found = false;
    for (MappedSheet sheet : sheets) {
      Grid grid = sheet.grid();
      Matcher matcher = name.matcher(plain(grid.name()));
      if (matcher.matches()) {
        found = true;
        try {
          new PartReader(
                  part,
                  part.across() ? sheet.turned() : sheet,
                  matcher.groupCount() == 0 ? "" : matcher.group(1).strip(),
                  entries)
              .read();
        } catch (IllegalArgumentException e) {
          entries.fault(null, "Sheet \"" + grid.name() + "\": " + e.getMessage());
        }
      }
    }
    if (!found) {
      entries.fault(
          null,
          "The mapping names the sheet \""
              + part.sheet()
              + "\", which is absent or empty."
              + Spelling.suggestion(
                  part.sheet(), sheets.stream().map(sheet -> sheet.grid().name()).toList()));
    }
  }

  private static String plain(String sheet) {
    return Normalizer.normalize(sheet, Normalizer.Form.NFKC).strip();
  }

  private static Mapping load(Input file) {
    try {
      SourceText text = file.text();
      Mapping mapping = text.bind(Mapping.class);
      List<InputError> errors = new ArrayList<>();
      if (mapping.mapping().isEmpty() || mapping.mapping().size() > MOST_PARTS) {
        errors.add(
            new InputError(
                "/mapping", "List from 1 to " + MOST_PARTS + " parts under \"mapping\"."));
      }
      JsonNode parts = text.tree().path("mapping");
      for (int i = 0; i < mapping.mapping().size(); i++) {
        check(mapping.mapping().get(i), "/mapping/" + i + "/fields", errors);
        if (Binder.FREE_FIELDS.stream().anyMatch(parts.path(i).path("fields")::has)) {
          errors.add(
              new InputError(
                  "/mapping/" + i + "/fields",
                  "To fill the document's notes, write the field as /notes."));
        }
      }
      if (!errors.isEmpty()) {
        throw new RefusedException(text.locate(errors));
      }
      return mapping;
    } catch (RefusedException e) {
      throw new RefusedException(
          e.errors().stream()
              .map(
                  error ->
                      new InputError("", "Mapping file " + file.name() + ", " + error.describe()))
              .toList());
    }
  }

  private static void check(Mapping.Part part, String pointer, List<InputError> errors) {
    part.fields()
        .forEach(
            (field, origin) -> {
              try {
                ValueType type = Fields.DOCUMENT;
                for (String key :
                    Fields.split(Objects.requireNonNullElse(part.at(), "") + "/" + field)) {
                  // Which field a cell will name is not known before the workbook is read.
                  if (type instanceof ValueType.Block && PartReader.isPlaceholder(key)) {
                    type = ValueType.Simple.TEXT;
                    break;
                  }
                  type = Fields.below(type, key);
                }
                if (!origin.isClear()) {
                  throw new IllegalArgumentException("Give one of cell, label, column and value.");
                }
                if (!Fields.isScalar(type)) {
                  throw new IllegalArgumentException(
                      "\"" + field + "\" is a block or a list. Name one of its fields or items.");
                }
                if (origin.cell() != null && !origin.cell().matches("[A-Za-z]{1,3}[1-9]\\d{0,6}")) {
                  throw new IllegalArgumentException(
                      "\"" + origin.cell() + "\" is not a cell such as C4.");
                }
              } catch (IllegalArgumentException e) {
                errors.add(
                    new InputError(Binder.child(pointer, field), String.valueOf(e.getMessage())));
              }
            });
  }
}
