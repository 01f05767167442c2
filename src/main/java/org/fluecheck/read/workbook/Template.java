package org.fluecheck.read.workbook;

import java.util.List;
import org.fluecheck.document.Gas;
import org.fluecheck.read.cell.Label;
import org.fluecheck.schema.RefusedException;

/**
 * What a blank workbook is for.
 *
 * @param sheets the beginnings of the names of the data sheets wanted; all, if there are none
 */
public record Template(int runs, List<Gas> gases, boolean metric, List<String> sheets) {
  private static final int MOST_RUNS = 24;

  /** Checks the choices, and throws {@link RefusedException} for one that cannot be met. */
  public Template {
    if (runs < 1 || runs > MOST_RUNS) {
      throw new RefusedException(
          "A template has from 1 to " + MOST_RUNS + " runs. Copy its sheets for more.");
    }
    List<String> tabs = Layout.FIELD_WORKBOOK.pages().stream().map(Page::tab).toList();
    for (String sheet : sheets) {
      if (tabs.stream().noneMatch(tab -> names(sheet, tab))) {
        throw new RefusedException(
            "There is no sheet \""
                + sheet
                + "\". The sheets are: "
                + String.join(", ", tabs)
                + ".");
      }
    }
  }

  boolean wants(Page page) {
    String path = page.leading().get(0).path();
    return sheets.isEmpty()
        || path.isEmpty()
        || path.equals(Layout.RUNS)
        || sheets.stream().anyMatch(sheet -> names(sheet, page.tab()));
  }

  private static boolean names(String sheet, String tab) {
    return Label.plain(tab).startsWith(Label.plain(sheet));
  }
}
