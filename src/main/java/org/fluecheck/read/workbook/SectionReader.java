package org.fluecheck.read.workbook;

import java.util.List;
import org.fluecheck.read.cell.Cell;

/** Takes the rows under one section's title. */
interface SectionReader {
  /** Whether the row is this section's own, even if it begins with another's title. */
  boolean claims(List<Cell> row);

  void accept(int index, List<Cell> row);

  /** Whether it is a table whose headings are yet to come. */
  default boolean awaitsHeadings() {
    return false;
  }

  /** Called after the last row. */
  default void finish() {}
}
