package org.fluecheck.render;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Report;
import org.fluecheck.report.RunVerdict;
import org.fluecheck.schema.InputError;
import org.jspecify.annotations.Nullable;

/** A row for each finding. Each carries its test's verdict, so that any selection stands alone. */
final class CsvReport {
  /** Without it, Excel reads UTF-8 as the local code page. */
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@＝＋－＠]");

  private static final List<String> HEADINGS =
      Stream.concat(
              Stream.of("file", "test", "regulator", "verdict", "waivers", "limits", "runVerdict"),
              FindingColumns.ALL.stream().map(FindingColumns.Column::heading))
          .toList();

  private CsvReport() {}

  static String heading() {
    return BYTE_ORDER_MARK + written(List.of(HEADINGS));
  }

  static String rows(Report report, String file) {
    Map<String, String> verdicts =
        report.runs().stream().collect(Collectors.toMap(RunVerdict::id, Words::verdictOf));
    List<String> test =
        Stream.of(
                file,
                report.test(),
                report.regulator(),
                report.verdict(),
                Words.waivers(report),
                Words.limits(report))
            .map(CsvReport::cell)
            .toList();
    List<List<String>> rows = new ArrayList<>();
    for (Finding finding : report.findings()) {
      List<String> row = new ArrayList<>(test);
      row.add(cell(verdicts.get(finding.run())));
      FindingColumns.ALL.forEach(column -> row.add(cell(column.value().apply(finding))));
      rows.add(row);
    }
    return written(rows);
  }

  static String rows(Refusal refusal) {
    List<List<String>> rows = new ArrayList<>();
    for (InputError error : refusal.errors()) {
      Map<String, String> known =
          Map.of(
              "file", refusal.file(),
              "verdict", "refused",
              "status", "refused",
              "message", error.describe(),
              "inputs", error.pointer());
      rows.add(HEADINGS.stream().map(known::get).map(CsvReport::cell).toList());
    }
    return written(rows);
  }

  /** Text that a spreadsheet would take for a formula gets an apostrophe before it. */
  private static String cell(@Nullable Object value) {
    String text = Plain.line(Words.of(value));
    return !(value instanceof BigDecimal) && FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  private static String written(List<List<String>> rows) {
    StringWriter text = new StringWriter();
    // Quoted throughout, since some spreadsheets also split at a semicolon.
    try (CsvWriter csv = CsvWriter.builder().quoteStrategy(QuoteStrategies.NON_EMPTY).build(text)) {
      rows.forEach(csv::writeRecord);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
