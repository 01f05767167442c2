package org.fluecheck.web;

import java.util.List;
import org.fluecheck.compare.SideBySide;
import org.fluecheck.quantity.Decimals;
import org.fluecheck.quantity.Unit;
import org.fluecheck.render.ResultTable;
import org.fluecheck.report.Result;
import org.fluecheck.service.RevisionChanges;
import org.jspecify.annotations.Nullable;

/** A comparison as the pages show it. */
public record ComparisonView(SideBySide all) {
  private static final int DIGITS = 6;

  /** A figure under each regulator. */
  public record Figure(String label, List<String> values, String reason) {}

  public List<Figure> figures() {
    return all.results().stream()
        .map(
            difference ->
                new Figure(
                    RevisionChanges.place(
                        new ResultTable.Row(
                                difference.name(), difference.subject(), "", List.of(), null)
                            .label(),
                        difference.run(),
                        null,
                        null),
                    difference.sides().stream().map(side -> valueOf(side.result())).toList(),
                    difference.reason()))
        .toList();
  }

  private static String valueOf(@Nullable Result result) {
    return result == null
        ? "–"
        : Decimals.show(result.value(), DIGITS)
            + (result.unit().equals(Unit.ONE.symbol()) ? "" : " " + result.unit());
  }
}
