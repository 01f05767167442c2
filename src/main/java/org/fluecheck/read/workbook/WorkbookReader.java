package org.fluecheck.read.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fluecheck.read.Draft;
import org.fluecheck.read.ReadSettings;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.read.cell.Label;
import org.fluecheck.read.entry.Entries;
import org.fluecheck.read.sheet.Grid;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;

/** Reads the field workbook. Sections are found by their titles, on whichever sheet they stand. */
public final class WorkbookReader {
  /** A letterhead may have a job number and a date; more rows of figures are data. */
  private static final int LETTERHEAD_ROWS = 2;

  private final Layout layout = Layout.FIELD_WORKBOOK;
  private final SheetInHand sheet;
  private @Nullable SectionReader current;

  private WorkbookReader(SheetInHand sheet) {
    this.sheet = sheet;
  }

  /**
   * The document that the sheets hold.
   *
   * @throws RefusedException if none has a section of the field workbook
   */
  public static Draft read(List<Grid> grids, ReadSettings settings) {
    if (!recognises(grids)) {
      throw new RefusedException(
          "No sheet has a section of the field workbook. Start from \"fluecheck template\", give a mapping file for your own layout (--mapping), or, if this is a logger's export, hand it in as a log (--log).");
    }
    return Entries.gather(
        settings.dateOrder(),
        settings.decimalMark(),
        entries ->
            grids.stream()
                .filter(WorkbookReader::isRead)
                .forEach(grid -> new WorkbookReader(new SheetInHand(grid, entries)).readRows()));
  }

  /** Whether any sheet has a form of the field workbook. */
  public static boolean recognises(List<Grid> grids) {
    return grids.stream()
        .filter(WorkbookReader::isRead)
        .flatMap(grid -> grid.rows().values().stream())
        .anyMatch(row -> formIn(row) >= 0);
  }

  private static boolean isRead(Grid grid) {
    return grid.rows().values().stream()
        .limit(10)
        .flatMap(List::stream)
        .noneMatch(cell -> cell.text().contains(Layout.NOT_READ));
  }

  /** The column of a form's title in this row, or -1. */
  private static int formIn(List<Cell> row) {
    if (row.stream().noneMatch(cell -> Label.says(cell, Section.VALUE))) {
      return -1;
    }
    return IntStream.range(0, row.size())
        .filter(i -> Layout.FIELD_WORKBOOK.form(Label.of(row.get(i))).isPresent())
        .findFirst()
        .orElse(-1);
  }

  private void readRows() {
    List<Integer> above = new ArrayList<>();
    sheet
        .grid()
        .rows()
        .forEach(
            (index, row) -> {
              SectionReader started = startedBy(index, row);
              if (started != null) {
                finish();
                current = started;
              } else if (hasLostItsTitle(index, row)) {
                finish();
                current = new LostSection(sheet, index, row);
              } else if (current != null) {
                current.accept(index, row);
              } else if (row.stream().anyMatch(Cell::isFigure)) {
                above.add(index);
              }
            });
    finish();
    if (current == null) {
      sheet
          .entries()
          .passOver(
              "Sheet \"" + sheet.grid().name() + "\": It has no section of the field workbook.");
    } else if (above.size() > LETTERHEAD_ROWS) {
      sheet.passOver(above.get(0), 0, "The rows from here stand above the sheet's first section.");
    }
  }

  private void finish() {
    if (current != null) {
      current.finish();
    }
  }

  private @Nullable SectionReader startedBy(int index, List<Cell> row) {
    int column = formIn(row);
    if (column >= 0) {
      return new FormReader(
          sheet, layout.form(Label.of(row.get(column))).orElseThrow(), index, column);
    }
    Cell first = row.stream().filter(cell -> !cell.isBlank()).findFirst().orElse(Cell.BLANK);
    if (first.kind() != Cell.Kind.TEXT || (current != null && current.claims(row))) {
      return null;
    }
    Label title = Label.of(first);
    if (title.is(Layout.OTHER_FIELDS)) {
      return new OtherFields.Reader(sheet, row.indexOf(first));
    }
    Optional<Section> table = layout.table(title);
    if (table.isEmpty()
        && layout.form(title).isPresent()
        && row.stream().anyMatch(cell -> Label.says(cell, Section.UNIT))) {
      sheet.fault(
          index,
          row.indexOf(first),
          "This section has lost the heading \"" + Section.VALUE + "\" over its values.");
    }
    return table
        .map(
            section ->
                new TableReader(sheet, section, sheet.grid().reference(index, row.indexOf(first))))
        .orElse(null);
  }

  /** Whether the row heads a form or a table that no title has announced. */
  private boolean hasLostItsTitle(int index, List<Cell> row) {
    if (current != null && current.awaitsHeadings()) {
      return false;
    }
    if (FormReader.isHeadingRow(row)) {
      return current != null
          || sheet.grid().rows().tailMap(index, false).values().stream()
              .limit(1)
              .flatMap(List::stream)
              .anyMatch(cell -> layout.knows(Label.of(cell)));
    }
    if (current instanceof FormReader && current.claims(row)) {
      return false;
    }
    // A table of the user's own may well begin with "Run id"; one of ours has known headings alone.
    return layout.headsTable(row)
        && (current instanceof TableReader
            || row.stream()
                    .filter(cell -> !cell.isBlank())
                    .filter(cell -> layout.knows(Label.of(cell)))
                    .count()
                > (current == null ? 2 : 1));
  }
}
