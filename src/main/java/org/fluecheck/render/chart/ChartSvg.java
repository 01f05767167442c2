package org.fluecheck.render.chart;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.fluecheck.quantity.Moment;
import org.fluecheck.render.Markup;
import org.fluecheck.report.Chart;
import org.jspecify.annotations.Nullable;

/**
 * Draws a chart as SVG. It uses presentation attributes alone, which both a strict content security
 * policy and the PDF accept, and tells series apart by shape as well as by colour.
 */
public final class ChartSvg {
  private static final int WIDTH = 680;
  private static final int LEFT = 62;
  private static final int RIGHT = WIDTH - 14;
  private static final int TOP = 22;
  private static final int BOTTOM = 186;
  private static final int LINE_HEIGHT = 17;
  private static final double LETTER_WIDTH = 6.6;
  private static final String INK = "#1f2933";
  private static final List<String> COLOURS =
      List.of("#0b5cad", "#b34700", "#5b3a9e", "#00695c", "#a3195b", "#3e4c59");
  private static final List<String> DASHES = List.of("none", "7 3", "2 3");
  private static final List<String> SHAPES =
      List.of(
          "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0z",
          "m0-4.5l4.2 7.5h-8.4z",
          "m-3-3h6v6h-6z",
          "m0-4.5l4.5 4.5l-4.5 4.5l-4.5-4.5z",
          "m0 4.5l4.2-7.5h-8.4z",
          "m-1.3-4h2.6v2.7h2.7v2.6h-2.7v2.7h-2.6v-2.7h-2.7v-2.6h2.7z");

  private final Chart chart;
  private final Scale x;
  private final Scale y;
  private final StringBuilder svg = new StringBuilder();
  private double legendX = LEFT;
  private double legendY;

  private ChartSvg(Chart chart) {
    this.chart = chart;
    x =
        Scale.over(
            Stream.concat(
                chart.series().stream().flatMap(series -> series.x().stream()),
                ends(chart.windows())),
            LEFT,
            RIGHT);
    y =
        Scale.over(
            Stream.concat(
                chart.series().stream().flatMap(series -> series.y().stream()),
                ends(chart.bands())),
            BOTTOM,
            TOP);
    legendY = BOTTOM + (chart.x().label().isEmpty() ? 20 : 50);
  }

  public static String draw(Chart chart) {
    return new ChartSvg(chart).draw();
  }

  private String draw() {
    chart.windows().forEach(this::window);
    chart.bands().forEach(this::band);
    axes();
    int lines = 0;
    int points = 0;
    for (Chart.Series series : chart.series()) {
      String colour = COLOURS.get((lines + points) % COLOURS.size());
      if (series.mark() == Chart.Mark.LINE) {
        line(series, colour, DASHES.get(lines++ % DASHES.size()));
      } else {
        points(series, colour, SHAPES.get(points++ % SHAPES.size()));
      }
    }
    int height = (int) legendY + 10;
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\""
        + Markup.escape(chart.title())
        + "\" width=\""
        + WIDTH
        + "\" height=\""
        + height
        + "\" viewBox=\"0 0 "
        + WIDTH
        + " "
        + height
        + "\"><g font-family=\"'DejaVu Sans', Verdana, sans-serif\" font-size=\"11\" fill=\""
        + INK
        + "\">"
        + svg
        + "</g></svg>";
  }

  private void window(Chart.Span window) {
    double from = window.from() == null ? LEFT : x.place(window.from());
    double to = window.to() == null ? RIGHT : x.place(window.to());
    path(box(from, TOP, to, BOTTOM), "fill=\"#eef1f5\"");
    // A label may overhang a narrow window, as far as its share of the whole width.
    double room = Math.max(to - from, 0.6 * (RIGHT - LEFT) / chart.windows().size());
    String label = window.label();
    if (label.length() * LETTER_WIDTH <= room) {
      text((from + to) / 2, TOP - 6, "middle", label);
    }
  }

  private void band(Chart.Span band) {
    String look =
        "fill=\"#2e8540\" fill-opacity=\"0.13\" stroke=\"#1e6b31\" stroke-dasharray=\"5 3\"";
    path(
        box(
            LEFT,
            band.to() == null ? TOP : y.place(band.to()),
            RIGHT,
            band.from() == null ? BOTTOM : y.place(band.from())),
        look);
    double left = legend(band.label());
    path(box(left, legendY - 9, left + 20, legendY + 1), look);
  }

  private void axes() {
    for (Scale.Tick tick : y.numbers()) {
      path(
          "M" + point(LEFT, tick.place()) + "H" + RIGHT, "stroke=\"#cbd2d9\" stroke-width=\"0.5\"");
      text(LEFT - 6, tick.place() + 4, "end", tick.label());
    }
    if (!chart.x().label().isEmpty()) {
      Moment origin = chart.x().origin();
      for (Scale.Tick tick : origin == null ? x.numbers() : x.clock(origin)) {
        path("M" + point(tick.place(), BOTTOM) + "v4", "stroke=\"" + INK + "\"");
        text(tick.place(), BOTTOM + 16, "middle", tick.label());
      }
      text((LEFT + RIGHT) / 2.0, BOTTOM + 32, "middle", chart.x().label());
    }
    path(box(LEFT, TOP, RIGHT, BOTTOM), "fill=\"none\" stroke=\"#7b8794\"");
    svg.append("<g transform=\"rotate(-90)\">");
    text(-(TOP + BOTTOM) / 2.0, 13, "middle", chart.y());
    svg.append("</g>");
  }

  private void line(Chart.Series series, String colour, String dashes) {
    StringBuilder steps = new StringBuilder();
    boolean broken = true;
    for (int i = 0; i < series.x().size(); i++) {
      BigDecimal value = series.y().get(i);
      if (value != null) {
        String at = point(x.place(series.x().get(i)), y.place(value));
        // The short stroke keeps a reading between two gaps visible.
        steps.append(broken ? "M" + at + "h0.1" : "L" + at);
      }
      broken = value == null;
    }
    steps.append('M').append(point(legend(series.label()), legendY - 4)).append("h20");
    path(
        steps.toString(),
        "fill=\"none\" stroke-width=\"1.6\" stroke-linecap=\"round\" stroke-linejoin=\"round\" stroke=\""
            + colour
            + "\" stroke-dasharray=\""
            + dashes
            + "\"");
  }

  private void points(Chart.Series series, String colour, String shape) {
    StringBuilder marks = new StringBuilder();
    for (int i = 0; i < series.x().size(); i++) {
      BigDecimal value = series.y().get(i);
      if (value != null) {
        marks.append('M').append(point(x.place(series.x().get(i)), y.place(value))).append(shape);
      }
    }
    marks.append('M').append(point(legend(series.label()) + 14, legendY - 4)).append(shape);
    path(marks.toString(), "fill=\"" + colour + "\"");
  }

  /** Writes a label in the legend, and returns where its sample starts. */
  private double legend(String label) {
    double width = 40 + label.length() * LETTER_WIDTH;
    if (legendX > LEFT && legendX + width > WIDTH) {
      legendX = LEFT;
      legendY += LINE_HEIGHT;
    }
    double left = legendX;
    text(left + 25, legendY, "start", label);
    legendX += width;
    return left;
  }

  private void path(String steps, String look) {
    svg.append("<path d=\"").append(steps).append("\" ").append(look).append("/>");
  }

  private void text(double across, double down, String anchor, String words) {
    svg.append(
        "<text x=\""
            + tenths(across)
            + "\" y=\""
            + tenths(down)
            + "\" text-anchor=\""
            + anchor
            + "\">"
            + Markup.escape(words)
            + "</text>");
  }

  private static String box(double left, double top, double right, double bottom) {
    return "M"
        + point(left, top)
        + "H"
        + tenths(right)
        + "V"
        + tenths(bottom)
        + "H"
        + tenths(left)
        + "z";
  }

  private static String point(double across, double down) {
    return tenths(across) + " " + tenths(down);
  }

  private static double tenths(double place) {
    return Math.round(place * 10) / 10.0;
  }

  private static Stream<@Nullable BigDecimal> ends(List<Chart.Span> spans) {
    return spans.stream().flatMap(span -> Stream.of(span.from(), span.to()));
  }
}
