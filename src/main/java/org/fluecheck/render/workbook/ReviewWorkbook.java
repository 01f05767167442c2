package org.fluecheck.render.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fluecheck.render.FindingColumns;
import org.fluecheck.render.Grid;
import org.fluecheck.render.ResultTable;
import org.fluecheck.render.TaintList;
import org.fluecheck.render.Words;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Provenance;
import org.fluecheck.report.Report;
import org.fluecheck.report.RunVerdict;
import org.fluecheck.report.Status;
import org.fluecheck.report.Table;
import org.jspecify.annotations.Nullable;

/**
 * The report as a workbook: the verdict, the grid, the findings, the results and the data sheets.
 */
public final class ReviewWorkbook {
  private final Report report;
  private final Workbook book;
  private final Looks looks;

  private ReviewWorkbook(Report report, Workbook book) {
    this.report = report;
    this.book = book;
    this.looks = new Looks(book);
  }

  public static byte[] write(Report report, String file) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (XSSFWorkbook book = new XSSFWorkbook();
        UndatedZip zip = new UndatedZip(out)) {
      book.getProperties().getCoreProperties().setCreator(report.provenance().engine());
      book.getProperties().getCoreProperties().setCreated(Optional.empty());
      ReviewWorkbook review = new ReviewWorkbook(report, book);
      review.summary(file);
      review.grid();
      review.findings();
      review.results();
      review.dataSheets();
      book.write(zip);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private void summary(String file) {
    ReviewSheet sheet = new ReviewSheet(book, looks, "Summary", List.of(20, 76, 60));
    sheet.title("Stack test validation report");
    sheet.row(
        "Verdict",
        report.verdict(),
        report.partial() ? "A partial test: the runs were not counted." : null);
    report
        .waivers()
        .forEach(waiver -> sheet.row(Status.WAIVED, waiver.describe(), waiver.reason()));
    sheet.row("Test", report.test());
    sheet.row("Facility", report.facility());
    sheet.row("Unit", report.unit());
    sheet.row("Date", report.date());
    sheet.row("Regulator", report.regulator());
    if (!report.compliance().isEmpty()) {
      sheet.title("Permit limits");
      report
          .compliance()
          .forEach(limit -> sheet.row(limit.status(), limit.title(), limit.message()));
    }
    sheet.title("Runs");
    for (RunVerdict run : report.runs()) {
      sheet.row(
          "Run " + run.id(),
          new ReviewSheet.Styled(Words.verdictOf(run), Looks.of(run.verdict())),
          Words.joined(
              run.start() == null ? null : "from " + Words.of(run.start()),
              run.end() == null ? null : "to " + Words.of(run.end()),
              run.voided()));
    }
    sheet.title("Editions and provenance");
    Provenance provenance = report.provenance();
    for (Provenance.Edition edition : provenance.editions()) {
      sheet.row(
          edition.method(), edition.title() + " (" + edition.edition() + ")", edition.notice());
    }
    sheet.row("Input", file);
    report.logs().forEach(log -> sheet.row("Log", log.describe()));
    report.unread().forEach(notice -> sheet.row("Not read", notice));
    sheet.row("Input SHA-256", provenance.inputSha256());
    sheet.row("Rules SHA-256", provenance.rulesSha256());
    sheet.row("Program", provenance.engine());
  }

  private void grid() {
    List<String> headings = new ArrayList<>(List.of("Requirement", "Rule", "Method"));
    report.runs().forEach(run -> headings.add("Run " + run.id()));
    headings.add("Test");
    List<Integer> widths = new ArrayList<>(List.of(48, 30, 14));
    widths.addAll(Collections.nCopies(report.runs().size() + 1, 19));
    ReviewSheet sheet = new ReviewSheet(book, looks, "Requirements", widths);
    sheet.headings(headings);
    for (Grid.Requirement requirement : Grid.of(report.findings())) {
      Finding first = requirement.first();
      List<@Nullable Object> row =
          new ArrayList<>(List.of(first.title(), first.rule(), first.method()));
      report.runs().forEach(run -> row.add(cell(requirement.inRun(run))));
      row.add(cell(requirement.ofTest()));
      sheet.row(row.toArray());
    }
    sheet.filter(headings.size(), 1);
  }

  private static ReviewSheet.@Nullable Styled cell(Grid.@Nullable Cell cell) {
    return cell == null
        ? null
        : new ReviewSheet.Styled(
            (Words.of(cell.status()) + " " + cell.share()).strip(), Looks.of(cell.status()));
  }

  private void findings() {
    List<FindingColumns.Column> columns = new ArrayList<>(FindingColumns.ALL);
    int comments =
        columns.stream().map(FindingColumns.Column::heading).toList().indexOf("section") + 1;
    columns.add(comments, new FindingColumns.Column("reviewer's comment", 30, finding -> null));
    ReviewSheet sheet =
        new ReviewSheet(
            book, looks, "Findings", columns.stream().map(FindingColumns.Column::width).toList());
    sheet.headings(columns.stream().map(FindingColumns.Column::heading).toList());
    report.findings().stream()
        .sorted(Comparator.comparing(Finding::status).reversed())
        .forEach(
            finding ->
                sheet.row(
                    columns.stream()
                        .map(column -> column.value().apply(finding))
                        .map(
                            value ->
                                value instanceof List<?>
                                    ? new ReviewSheet.Styled(value, Looks.Look.UNWRAPPED)
                                    : value)
                        .toArray()));
    sheet.filter(columns.size(), 4);
    sheet.printOnly(comments + 1);
  }

  private void results() {
    ReviewSheet sheet =
        new ReviewSheet(book, looks, "Results", List.of(34, 8, 11, 11, 14, 11, 70, 44));
    List<String> headings =
        List.of("Result", "Run", "Rounded", "Unit", "Unrounded", "Method", "Working", "Tainted by");
    sheet.headings(headings);
    for (ResultTable.Row figure : ResultTable.of(report)) {
      Stream.concat(figure.runs().stream(), Stream.of(figure.mean()))
          .filter(Objects::nonNull)
          .forEach(
              result ->
                  sheet.row(
                      figure.label(),
                      Objects.requireNonNullElse(result.run(), "mean"),
                      new ReviewSheet.Styled(
                          result.rounded(),
                          result.taintedBy().isEmpty() ? Looks.Look.PLAIN : Looks.Look.DOUBTFUL),
                      result.unit(),
                      result.value(),
                      result.method(),
                      result.working(),
                      result.taintedBy().stream()
                          .map(TaintList::cause)
                          .collect(Collectors.joining("; "))));
    }
    sheet.filter(headings.size(), 1);
  }

  private void dataSheets() {
    int widest = report.tables().stream().mapToInt(table -> table.columns().size()).max().orElse(0);
    if (widest == 0) {
      return;
    }
    ReviewSheet sheet =
        new ReviewSheet(book, looks, "Data sheets", Collections.nCopies(widest, 18));
    for (Table table : report.tables()) {
      sheet.title(table.title());
      sheet.headings(table.columns());
      table.rows().forEach(row -> sheet.row(row.toArray()));
    }
  }
}
