package org.fluecheck.amend.workbook;

import java.time.LocalDate;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.fluecheck.rules.catalogue.Profile;

/** The first sheet: whose rules these are, the amendment's date and reason, and what to do. */
final class Cover {
  static final String TITLE = "Amendment";
  static final String REGULATOR = "Regulator";
  static final String EFFECTIVE = "Effective date";
  static final String REASON = "Reason";

  private static final int LABEL_WIDTH = 18;
  private static final int TEXT_WIDTH = 100;

  private final Sheet sheet;
  private final Looks looks;

  private Cover(Sheet sheet, Looks looks) {
    this.sheet = sheet;
    this.looks = looks;
  }

  static void write(Sheet sheet, Looks looks, Profile profile, LocalDate date) {
    sheet.setColumnWidth(0, LABEL_WIDTH * 256);
    sheet.setColumnWidth(1, TEXT_WIDTH * 256);
    Cover cover = new Cover(sheet, looks);
    cover.row("Rules of", profile.name(), Looks.Look.HEADING, Looks.TEXT);
    cover.row(REGULATOR, profile.id(), Looks.Look.FIXED, Looks.TEXT);
    cover.row(
        "As they stand",
        date.equals(LocalDate.MAX) ? "with every amendment" : "on " + date,
        Looks.Look.FIXED,
        Looks.TEXT);
    cover.row(EFFECTIVE, "", Looks.Look.ENTRY, "yyyy-mm-dd");
    cover.row(REASON, "", Looks.Look.ENTRY, Looks.TEXT);
    cover.help(
        "What to do",
        "Fill in the effective date and the reason above. Change white cells on the other sheets, and save. Then run: fluecheck rules import THIS-FILE. Only what you change goes into the amendment, and tests dated before it keep their verdicts.");
    cover.help(
        Page.LIMITS.title(),
        "A row for each limit. Clear a value to remove the limit. Where the method prints two unit systems, change both values, or clear one so that the other holds in both. Sort and filter freely, but delete no row.");
    cover.help(
        "Level",
        "required: the run is invalid if it is not met, and incomplete without evidence. if-recorded: invalid if not met, but evidence may be absent. advisory: a warning only. The level belongs to the whole rule; \"If not met\" overrides it for one check.");
    cover.help(
        Page.RULES.title(),
        "The wording of each rule. To repeal one, write why under \"Repealed because\".");
    cover.help(
        Page.NEW_RULES.title(),
        "A row for each new rule: an id such as district.run-length, a measure from the last sheet, and its limit. For a range, use two rows with one id. The other columns may stay empty.");
    cover.help(
        Page.CONSTANTS.title(),
        "The numbers in each method's equations, and the thresholds at which a rule applies.");
  }

  private void help(String label, String text) {
    row(label, text, Looks.Look.NOTE, Looks.TEXT);
  }

  private void row(String label, String text, Looks.Look look, String format) {
    Row row = sheet.createRow(sheet.getLastRowNum() + 1);
    Cell name = row.createCell(0);
    name.setCellValue(label);
    name.setCellStyle(looks.of(look == Looks.Look.ENTRY ? Looks.Look.FIXED : look, Looks.TEXT));
    Cell value = row.createCell(1);
    value.setCellStyle(looks.of(look, format));
    if (!text.isEmpty()) {
      value.setCellValue(text);
    }
    row.setHeightInPoints(Looks.heightOf(text, TEXT_WIDTH) + 6);
  }
}
