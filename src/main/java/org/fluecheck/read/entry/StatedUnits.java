package org.fluecheck.read.entry;

import java.util.LinkedHashMap;
import java.util.Map;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Unit;
import org.fluecheck.quantity.Units;

/**
 * An analyzer's figures are bare numbers in its unit. Where a cell or its label states a unit all
 * the same, the two must agree; that can be seen only when the whole workbook has been read.
 */
final class StatedUnits {
  private final Map<Slot, Unit> stated = new LinkedHashMap<>();

  void add(Slot slot, Unit unit) {
    stated.put(slot, unit);
  }

  void check(Slot root) {
    stated.forEach(
        (slot, unit) -> {
          String gas = slot.gas().orElse("");
          root.existing("analyzers")
              .flatMap(analyzers -> analyzers.existing(gas))
              .flatMap(analyzer -> analyzer.existing("unit"))
              .map(Slot::value)
              .flatMap(own -> Units.find(own.asText(), Dimension.CONCENTRATION))
              .filter(own -> own != unit)
              .ifPresent(
                  own ->
                      slot.refuse(
                          "The value is given in "
                              + unit.symbol()
                              + ", but the "
                              + gas
                              + " analyzer reads in "
                              + own.symbol()
                              + ". Convert it, or mend the unit that is wrong.",
                          slot.reference()));
        });
    stated.clear();
  }
}
