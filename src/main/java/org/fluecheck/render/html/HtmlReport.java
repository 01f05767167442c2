package org.fluecheck.render.html;

import io.quarkus.qute.RawString;
import java.util.IdentityHashMap;
import java.util.stream.IntStream;
import org.fluecheck.render.Templates;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Report;

/** The report in HTML. It has no script and no style attribute, and loads nothing. */
public final class HtmlReport {
  private HtmlReport() {}

  /** A page that stands alone. */
  public static String page(Report report, String file) {
    return page(new ReportView(report, file, false), styleSheet());
  }

  /** The report as one element of another page, which also needs {@link #styleSheet}. */
  public static String fragment(Report report, String file) {
    // Each finding is marked with its place in the report, for the page to attach comments to.
    IdentityHashMap<Finding, Integer> places = new IdentityHashMap<>();
    IntStream.range(0, report.findings().size())
        .forEach(i -> places.put(report.findings().get(i), i));
    return Templates.get("html/report.html")
        .data("places", places)
        .data("view", new ReportView(report, file, false))
        .render();
  }

  /** The styles of a fragment. They reach nothing outside it. */
  public static String styleSheet() {
    return Templates.text("html/report.css");
  }

  /** Well-formed XML too, which the PDF needs. */
  static String page(ReportView view, String styles) {
    return Templates.get("html/page.html")
        .data("view", view)
        .data("styles", new RawString(styles))
        .render();
  }
}
