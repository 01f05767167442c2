package org.fluecheck.read.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fluecheck.read.Input;
import org.jspecify.annotations.Nullable;

/** What {@code forms.yaml} says of the sheets that follow a method's own form. */
record Forms(List<Sheet> sheets, Map<String, List<String>> units) {
  /**
   * One kind of sheet.
   *
   * @param holds the paths of the blocks on it
   * @param each whether each run, analyzer or other item has a copy
   * @param lead the sections that a crew fills in, in order; the others are optional
   */
  record Sheet(
      String tab,
      String title,
      @Nullable String note,
      List<String> holds,
      boolean each,
      List<Lead> lead) {}

  /**
   * A leading section.
   *
   * @param rows how many a blank table has
   * @param first the fields that come first
   */
  record Lead(String path, @Nullable String title, @Nullable Integer rows, List<String> first) {}

  static Forms load() {
    try (InputStream stream =
        Objects.requireNonNull(Forms.class.getResourceAsStream("forms.yaml"))) {
      return Input.read("forms.yaml", stream).text().bind(Forms.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Optional<Lead> lead(String path) {
    return sheets.stream()
        .flatMap(sheet -> sheet.lead().stream())
        .filter(lead -> lead.path().equals(path.isEmpty() ? Layout.ROOT : path))
        .findFirst();
  }
}
