package org.fluecheck.read.workbook;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The unit that an empty cell is offered. Where none is known the unit is left blank, and must be
 * picked: a wrong one that nobody noticed would be a misreading.
 */
record UsualUnits(Forms forms, boolean metric) {
  String of(Section section, Blank blank) {
    String path = "." + section.path() + (blank.name().isEmpty() ? "" : "." + blank.name());
    List<String> offered = blank.units();
    Optional<String> listed =
        forms.units().entrySet().stream()
            .filter(entry -> path.endsWith("." + entry.getKey()))
            .sorted(Comparator.comparingInt(entry -> -entry.getKey().length()))
            .map(entry -> entry.getValue().get(metric ? entry.getValue().size() - 1 : 0))
            .filter(offered::contains)
            .findFirst();
    if (offered.contains("F")) {
      return listed.orElse(metric ? "C" : "F");
    }
    return listed.orElse(offered.size() == 1 ? offered.get(0) : "");
  }
}
