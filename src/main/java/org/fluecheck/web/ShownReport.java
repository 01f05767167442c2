package org.fluecheck.web;

import io.quarkus.qute.RawString;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fluecheck.render.Format;
import org.fluecheck.render.html.HtmlReport;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Report;
import org.fluecheck.schema.Spelling;
import org.fluecheck.service.RevisionChanges;

/**
 * A report as the pages show it.
 *
 * @param file names the test if it has no id
 */
public record ShownReport(Report report, String file) {
  private static final List<Offer> FORMATS =
      List.of(
          new Offer(Format.PDF, "PDF"),
          new Offer(Format.HTML, "HTML"),
          new Offer(Format.XLSX, "Excel"),
          new Offer(Format.CSV, "CSV"),
          new Offer(Format.JSON, "JSON"),
          new Offer(Format.JUNIT, "JUnit"),
          new Offer(Format.TEXT, "Text"));

  /** A format to download. */
  public record Offer(Format name, String label) {}

  /** A finding to comment on. */
  public record Choice(int index, String label) {}

  public String regulator() {
    return report.regulator();
  }

  /** The report itself, which its writer has escaped. */
  public RawString html() {
    return new RawString(HtmlReport.fragment(report, file));
  }

  public List<Offer> formats() {
    return FORMATS;
  }

  /** Every finding, the most serious first. */
  public List<Choice> choices() {
    return IntStream.range(0, report.findings().size())
        .boxed()
        .sorted(
            Comparator.comparing((Integer index) -> report.findings().get(index).status())
                .reversed())
        .map(
            index ->
                new Choice(
                    index,
                    Spelling.of(report.findings().get(index).status()) + ": " + place(index)))
        .toList();
  }

  public String place(int index) {
    Finding finding = report.findings().get(index);
    return RevisionChanges.place(finding.title(), finding.run(), finding.subject(), finding.part());
  }

  /** Where the report shows a finding's requirement. */
  public String anchor(int index) {
    return new org.fluecheck.render.Grid.Requirement(List.of(report.findings().get(index)))
        .anchor();
  }
}
