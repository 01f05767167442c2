package org.fluecheck.amend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fluecheck.amend.Drafts.BUILT_IN;
import static org.fluecheck.amend.Drafts.entry;

import java.time.LocalDate;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.fluecheck.amend.workbook.EditedWorkbook;
import org.fluecheck.amend.workbook.RulesWorkbook;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.schema.RefusedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesWorkbookTest {
  private static final String JUNE = "2026-06-01";
  private static final byte[] EXPORTED = RulesWorkbook.of(BUILT_IN, "carb", LocalDate.MAX);

  @Test
  void anUnchangedWorkbookChangesNothing() {
    for (String regulator : BUILT_IN.profiles().keySet()) {
      assertThat(
              EditedWorkbook.read(RulesWorkbook.of(BUILT_IN, regulator, LocalDate.MAX)).changes())
          .isEmpty();
    }
  }

  @Test
  void eachKindOfEditComesThrough() {
    Editing editing =
        new Editing(EXPORTED)
            .type("Limits", "analyzer.drift", "F", "2.5")
            .type("Limits", "analyzer.drift", "E", "below")
            .type("Limits", "natural-gas", "F", "1.65")
            .type("Limits", "moisture.volume", "F", "")
            .type("Limits", "moisture.volume", "H", "30")
            .type("Limits", "analyzer.check-age", "J", "required")
            .type("Rules", "analyzer.dwell", "G", "No longer asked for.")
            .type("Constants", "minor-no2", "C", "3");
    Row added = editing.workbook.getSheet("New rules").getRow(1);
    editing
        .type(added, "A", "d.long")
        .type(added, "B", "run.duration")
        .type(added, "C", "at least")
        .type(added, "D", "90")
        .type(added, "E", "min");

    assertThat(imported(editing, BUILT_IN).redline().lines().stream().map(Redline.Line::after))
        .containsExactlyInAnyOrder(
            "below 2.5 %",
            "at least 1.650 and at most 1.838",
            "at least 30 dscf",
            "required",
            "repealed (No longer asked for.)",
            "3 %",
            "required for each run; run length: at least 90 min");
  }

  @Test
  void aPercentFormatIsReadAsShown() {
    Editing editing = new Editing(EXPORTED).type("Limits", "analyzer.drift", "F", "0.025");
    CellStyle percent = editing.workbook.createCellStyle();
    percent.setDataFormat(editing.workbook.createDataFormat().getFormat("0.0%"));
    editing.row("Limits", "analyzer.drift").getCell(5).setCellStyle(percent);

    assertThat(imported(editing, BUILT_IN).text()).contains("max: \"2.5 %\"");
  }

  @Test
  void aMovedRowIsNoChangeAndAnOldWorkbookUndoesNothing() {
    RuleBook amended = Drafts.draft(BUILT_IN, "carb", "2026-05-01", "analyzer.drift.max=2").book();
    Editing editing = new Editing(EXPORTED).type("Limits", "analyzer.bias", "F", "4");
    Sheet limits = editing.workbook.getSheet("Limits");
    limits.shiftRows(1, 1, limits.getLastRowNum());

    DraftAmendment draft = imported(editing, amended);

    assertThat(draft.redline().lines()).hasSize(1);
    assertThat(entry(draft.book(), "carb", JUNE, "carb-100", "analyzer.drift").own().max())
        .hasToString("2 %");
  }

  @ParameterizedTest
  @CsvSource({
    "Limits, analyzer.drift, F, soon, F, does not begin with a number",
    "Limits, analyzer.drift, G, ppm, G, is a concentration",
    "Limits, analyzer.drift, J, strict, J, is not one of",
    "Limits, moisture.volume, F, 0.85, H, would keep the old figure",
    "Limits, natural-gas, F, 1.9, F, minimum is above the maximum",
    "Limits, analyzer.drift, B, analyzer.draft, A, is gone",
    "Amendment, Effective date, B, June, B, is not a date",
  })
  void anErrorNamesItsSheetAndCell(
      String sheet, String row, String column, String typed, String blamed, String says) {
    Editing editing = new Editing(EXPORTED);
    String cell = sheet + "!" + blamed + (editing.row(sheet, row).getRowNum() + 1);
    editing.type(sheet, row, column, typed);

    assertThatThrownBy(() -> imported(editing, BUILT_IN))
        .isInstanceOfSatisfying(
            RefusedException.class,
            e ->
                assertThat(e.errors())
                    .anyMatch(
                        error -> cell.equals(error.cell()) && error.message().contains(says)));
  }

  @Test
  void aFormulaIsNotRun() {
    Editing editing = new Editing(EXPORTED);
    Cell cell = editing.row("Limits", "analyzer.drift").getCell(5);
    cell.setBlank();
    cell.setCellFormula("1+1");

    assertThatThrownBy(() -> imported(editing, BUILT_IN))
        .hasMessageContaining("formula with no saved result");
  }

  private static DraftAmendment imported(Editing editing, RuleBook book) {
    return DraftAmendment.of(
            book, EditedWorkbook.read(editing.bytes()).proposal(LocalDate.parse(JUNE), "A test."))
        .orElseThrow();
  }
}
