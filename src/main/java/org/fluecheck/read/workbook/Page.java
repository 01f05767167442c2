package org.fluecheck.read.workbook;

import java.util.List;
import java.util.stream.Stream;

/**
 * One kind of sheet.
 *
 * @param each whether each run, analyzer or other item has a copy
 * @param further the sections that few tests need
 */
record Page(
    String tab,
    String title,
    String note,
    boolean each,
    List<Section> leading,
    List<Section> further) {
  List<Section> sections() {
    return Stream.concat(leading.stream(), further.stream()).toList();
  }

  /** The keys that a row of the section must give, since the sheet does not. */
  List<Step> keysOf(Section section) {
    return section.keys().subList(each ? 1 : 0, section.keys().size());
  }
}
