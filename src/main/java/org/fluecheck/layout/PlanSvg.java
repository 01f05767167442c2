package org.fluecheck.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.commons.text.WordUtils;
import org.fluecheck.render.Plain;

/**
 * A traverse plan as a sheet for the crew: the cross-section with its equal areas, and the table.
 */
public final class PlanSvg {
  private static final int PAGE = 1000;
  private static final int MARGIN = 24;
  private static final double LEFT = 84;
  private static final double TOP = 116;
  private static final double SIZE = 440;
  private static final int LINE = 20;
  private static final int LINE_LENGTH = 135;
  private static final List<Integer> COLUMNS = List.of(570, 745, 860, 976);

  /** Labels are left off points that stand closer than this. */
  private static final double LABEL_ROOM = 15;

  private final TraversePlan plan;
  private final double depth;
  private final StringBuilder body = new StringBuilder();

  private PlanSvg(TraversePlan plan) {
    this.plan = plan;
    this.depth = SIZE * plan.aspect();
  }

  /**
   * Draws a plan.
   *
   * @param source the method that it follows, in words
   */
  public static String of(TraversePlan plan, String source) {
    return new PlanSvg(plan).draw(source);
  }

  private String draw(String source) {
    text("title", MARGIN, 40, plan.title());
    if (plan.duct().isCircular()) {
      circle();
    } else {
      rectangle();
    }
    double y = Math.max(TOP + depth, table()) + 2 * LINE;
    for (String remark : Stream.concat(plan.remarks().stream(), Stream.of(source)).toList()) {
      for (String line :
          WordUtils.wrap(Plain.line(remark), LINE_LENGTH, "\n", true).lines().toList()) {
        text("note", MARGIN, y, line);
        y += LINE;
      }
    }
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" role="img" width="%1$d" height="%2$.0f" viewBox="0 0 %1$d %2$.0f">
        <title>%3$s</title>
        <style>
        text { font: 13px sans-serif; fill: #1b2430 }
        .title { font-size: 19px; font-weight: bold }
        .label { font-size: 11px; text-anchor: middle }
        .name { font-weight: bold; text-anchor: middle }
        .end { text-anchor: end }
        .head { font-weight: bold }
        .wall { fill: #f3f6fa; stroke: #1b2430; stroke-width: 2.5 }
        .area { fill: none; stroke: #a9b4c2; stroke-dasharray: 4 4 }
        .port { fill: #d5dce6; stroke: #1b2430 }
        .point { fill: #0b5cad }
        .adjusted { fill: #fff; stroke: #b4460a; stroke-width: 2 }
        </style>
        <rect width="100%%" height="100%%" fill="#fff"/>
        %4$s</svg>
        """,
        PAGE,
        y,
        StringEscapeUtils.escapeXml10(plan.title()),
        body);
  }

  private void circle() {
    double radius = SIZE / 2;
    double x = LEFT + radius;
    double y = TOP + radius;
    portAtTop(x, 1);
    shape(
        "<rect class=\"port\" x=\"%.1f\" y=\"%.1f\" width=\"30\" height=\"16\"/>",
        LEFT - 26, y - 8);
    text("name", LEFT - 38, y + 5, TraversePlan.portName(0));
    disc("wall", x, y, radius);
    int rings = plan.points().size() / 2;
    for (int ring = 1; ring < rings; ring++) {
      disc("area", x, y, radius * Math.sqrt((double) ring / rings));
    }
    double reach = radius * Math.sqrt(0.5);
    divider(x - reach, y - reach, x + reach, y + reach);
    divider(x - reach, y + reach, x + reach, y - reach);
    for (int i : labelled(SIZE)) {
      double along = SIZE * plan.depthShare(i);
      text(
          "label",
          LEFT + Math.max(12, Math.min(SIZE - 12, along)),
          y + 19,
          TraversePlan.portName(0) + (i + 1));
      text(
          "label",
          x + 19,
          TOP + Math.max(10, Math.min(SIZE - 10, along)) + 4,
          TraversePlan.portName(1) + (i + 1));
    }
    for (int i = 0; i < plan.points().size(); i++) {
      point(LEFT + SIZE * plan.depthShare(i), y, i);
      point(x, TOP + SIZE * plan.depthShare(i), i);
    }
  }

  private void rectangle() {
    int ports = plan.ports().size();
    int points = plan.points().size();
    IntStream.range(0, ports).forEach(port -> portAtTop(LEFT + SIZE * plan.widthShare(port), port));
    shape(
        "<rect class=\"wall\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\"/>",
        LEFT, TOP, SIZE, depth);
    IntStream.range(1, ports)
        .mapToDouble(i -> LEFT + SIZE * i / ports)
        .forEach(x -> divider(x, TOP, x, TOP + depth));
    IntStream.range(1, points)
        .mapToDouble(i -> TOP + depth * i / points)
        .forEach(y -> divider(LEFT, y, LEFT + SIZE, y));
    for (int i : labelled(depth)) {
      text("name", LEFT - 16, TOP + depth * plan.depthShare(i) + 5, String.valueOf(i + 1));
    }
    for (int port = 0; port < ports; port++) {
      for (int i = 0; i < points; i++) {
        point(LEFT + SIZE * plan.widthShare(port), TOP + depth * plan.depthShare(i), i);
      }
    }
  }

  /** The points that have room for a label on a line of this length. */
  private List<Integer> labelled(double length) {
    List<Integer> chosen = new ArrayList<>();
    double last = Double.NEGATIVE_INFINITY;
    double room = plan.points().size() < 10 ? LABEL_ROOM : 2 * LABEL_ROOM;
    for (int i = 0; i < plan.points().size(); i++) {
      double along = length * plan.depthShare(i);
      if (along - last >= room) {
        chosen.add(i);
        last = along;
      }
    }
    return chosen;
  }

  /** Writes the table beside the drawing, and returns where it ends. */
  private double table() {
    double y = TOP - 30;
    String style = "head";
    for (List<String> row : plan.table()) {
      for (int i = 0; i < row.size(); i++) {
        text(i == 0 ? style : style + " end", COLUMNS.get(i), y, row.get(i));
      }
      style = "cell";
      y += LINE;
    }
    return y - LINE;
  }

  private void portAtTop(double x, int port) {
    shape(
        "<rect class=\"port\" x=\"%.1f\" y=\"%.1f\" width=\"16\" height=\"30\"/>", x - 8, TOP - 26);
    text("name", x, TOP - 33, TraversePlan.portName(port));
  }

  private void point(double x, double y, int index) {
    disc(plan.points().get(index).isAdjusted() ? "adjusted" : "point", x, y, 4);
  }

  private void disc(String style, double x, double y, double radius) {
    shape("<circle class=\"%s\" cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\"/>", style, x, y, radius);
  }

  private void divider(double x1, double y1, double x2, double y2) {
    shape("<path class=\"area\" d=\"M%.1f %.1fL%.1f %.1f\"/>", x1, y1, x2, y2);
  }

  private void text(String style, double x, double y, String words) {
    shape(
        "<text class=\"%s\" x=\"%.1f\" y=\"%.1f\">%s</text>",
        style, x, y, StringEscapeUtils.escapeXml10(words));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for one use.
  private void shape(String pattern, Object... values) {
    body.append(String.format(Locale.ROOT, pattern, values)).append('\n');
  }
}
