package org.fluecheck.amend.workbook;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fluecheck.amend.Change;
import org.fluecheck.amend.Proposal;
import org.fluecheck.read.cell.Cell;
import org.fluecheck.read.sheet.Grid;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;

/**
 * What someone has changed in a rules workbook. No formula in it is run.
 *
 * @param effective as its first sheet gives it, like the reason
 */
public record EditedWorkbook(
    String regulator,
    @Nullable LocalDate effective,
    @Nullable String reason,
    List<Change> changes) {

  /**
   * Reads a workbook that {@link RulesWorkbook} wrote.
   *
   * @throws RefusedException with every fault, each with its sheet and cell
   */
  public static EditedWorkbook read(byte[] bytes) {
    Map<String, Grid> sheets = new HashMap<>();
    Grid.allOf(bytes).forEach(grid -> sheets.put(grid.name(), grid));
    Grid cover = sheet(sheets, Cover.TITLE);
    List<Change> changes = new ArrayList<>();
    List<InputError> errors = new ArrayList<>();
    for (Page page : EnumSet.complementOf(EnumSet.of(Page.MEASURES))) {
      new SheetChanges(page, changes, errors)
          .compare(
              SheetRow.of(sheet(sheets, page.title()), page),
              page.hasOriginal() ? SheetRow.of(sheet(sheets, page.original()), page) : List.of());
    }
    LocalDate effective = effectiveDate(cover, errors);
    if (!errors.isEmpty()) {
      throw new RefusedException(errors);
    }
    String reason = cover.cell(rowOf(cover, Cover.REASON), 1).text();
    return new EditedWorkbook(
        cover.cell(rowOf(cover, Cover.REGULATOR), 1).text(),
        effective,
        reason.isEmpty() ? null : reason,
        List.copyOf(changes));
  }

  /**
   * The amendment that it asks for. A date or reason given here outranks the workbook's.
   *
   * @throws RefusedException if neither gives them
   */
  public Proposal proposal(@Nullable LocalDate givenDate, @Nullable String givenReason) {
    LocalDate date = givenDate != null ? givenDate : effective;
    String why = givenReason != null ? givenReason : reason;
    if (date == null || why == null) {
      throw new RefusedException(
          List.of(
              new InputError(
                      "",
                      "An amendment needs its effective date and its reason. Fill them in, or give them on import.")
                  .in(Cover.TITLE + (date == null ? "!B4" : "!B5"))));
    }
    return new Proposal(regulator, date, why, changes);
  }

  private static @Nullable LocalDate effectiveDate(Grid cover, List<InputError> errors) {
    int row = rowOf(cover, Cover.EFFECTIVE);
    Cell cell = cover.cell(row, 1);
    try {
      return cell.isBlank() ? null : LocalDate.parse(cell.text().replaceFirst("T00:00(:00)?$", ""));
    } catch (DateTimeException e) {
      errors.add(
          new InputError(
                  "",
                  cell.quoted() + " is not a date. Write it as year-month-day, such as 2026-06-01.")
              .in(cover.reference(row, 1)));
      return null;
    }
  }

  private static int rowOf(Grid cover, String label) {
    return cover.rows().keySet().stream()
        .filter(row -> cover.cell(row, 0).text().equalsIgnoreCase(label))
        .findFirst()
        .orElseThrow(() -> notExported("line \"" + label + "\" on the sheet " + Cover.TITLE));
  }

  private static Grid sheet(Map<String, Grid> sheets, String name) {
    return Optional.ofNullable(sheets.get(name))
        .orElseThrow(() -> notExported("sheet \"" + name + "\""));
  }

  private static RefusedException notExported(String what) {
    return new RefusedException(
        "The workbook has no "
            + what
            + ". Export the rules again, and make the changes in that file itself.");
  }
}
