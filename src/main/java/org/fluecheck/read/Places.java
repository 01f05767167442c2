package org.fluecheck.read;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fluecheck.report.Finding;
import org.fluecheck.schema.InputError;

/** Where in a workbook each field of a document stands, or would be filled in. */
public final class Places {
  /** For a document that is no workbook. */
  public static final Places NONE = new Places(Map.of());

  private static final int MOST_FOR_A_FINDING = 24;

  private final Map<String, String> cells;

  /** Takes references such as {@code 'Moisture 1'!C5} by their fields' pointers. */
  public Places(Map<String, String> cells) {
    this.cells = cells;
  }

  /** The cell of a field, else of the nearest block around it. */
  public Optional<String> of(String pointer) {
    for (int end = pointer.length(); end > 0; end = pointer.lastIndexOf('/', end - 1)) {
      String cell = cells.get(pointer.substring(0, end));
      if (cell != null) {
        return Optional.of(cell);
      }
    }
    return Optional.empty();
  }

  /** The findings, each with the cells that its inputs stand in. */
  public List<Finding> cite(List<Finding> findings) {
    if (cells.isEmpty()) {
      return findings;
    }
    return findings.stream()
        .map(
            finding ->
                finding.in(
                    finding.inputs().stream()
                        .flatMap(input -> of(input).stream())
                        .distinct()
                        .limit(MOST_FOR_A_FINDING)
                        .toList()))
        .toList();
  }

  /** The errors, each with its cell. */
  public List<InputError> locate(List<InputError> errors) {
    return errors.stream()
        .map(
            error ->
                error.cell() != null ? error : of(error.pointer()).map(error::in).orElse(error))
        .toList();
  }
}
