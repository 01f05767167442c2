package org.fluecheck.layout;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.fluecheck.render.Plain;

/** A traverse plan for a terminal: the cross-section in characters, then the table of points. */
public final class PlanText {
  /** A character is about twice as tall as it is wide. */
  private static final int WIDTH = 56;

  private static final int HEIGHT = WIDTH / 2;
  private static final int LEFT = 6;
  private static final int TOP = 2;
  private static final char POINT = 'o';

  private final TraversePlan plan;
  private final int height;
  private final char[][] canvas;

  private PlanText(TraversePlan plan) {
    this.plan = plan;
    this.height = (int) Math.round(HEIGHT * plan.aspect());
    this.canvas = new char[TOP + height + 1][LEFT + WIDTH + 2];
    Arrays.stream(canvas).forEach(row -> Arrays.fill(row, ' '));
  }

  /**
   * Writes a plan.
   *
   * @param source the method that it follows, in words
   */
  public static String of(TraversePlan plan, String source) {
    StringBuilder text =
        new StringBuilder(plan.title())
            .append("\n\n")
            .append(new PlanText(plan).draw())
            .append('\n')
            .append(Plain.table(plan.table()))
            .append('\n');
    plan.remarks().forEach(remark -> text.append(Plain.hanging("", remark)));
    return text.append(Plain.hanging("", source)).toString();
  }

  private String draw() {
    if (plan.duct().isCircular()) {
      drawCircle();
    } else {
      drawRectangle();
    }
    return Arrays.stream(canvas)
        .map(row -> new String(row).stripTrailing() + "\n")
        .collect(Collectors.joining());
  }

  private void drawCircle() {
    int steps = 2 * WIDTH;
    for (int i = 0; i < steps; i++) {
      double angle = 2 * Math.PI * i / steps;
      put((1 + Math.cos(angle)) / 2, (1 + Math.sin(angle)) / 2, '.');
    }
    "A ->".getChars(0, 4, canvas[TOP + height / 2], 1);
    portAtTop(0.5, 1);
    for (int i = 0; i < plan.points().size(); i++) {
      put(plan.depthShare(i), 0.5, POINT);
      put(0.5, plan.depthShare(i), POINT);
    }
  }

  private void drawRectangle() {
    for (int row = 0; row <= height; row++) {
      boolean end = row == 0 || row == height;
      Arrays.fill(canvas[TOP + row], LEFT, LEFT + WIDTH, end ? '-' : ' ');
      canvas[TOP + row][LEFT] = end ? '+' : '|';
      canvas[TOP + row][LEFT + WIDTH] = end ? '+' : '|';
    }
    for (int port = 0; port < plan.ports().size(); port++) {
      portAtTop(plan.widthShare(port), port);
      for (int i = 0; i < plan.points().size(); i++) {
        put(plan.widthShare(port), plan.depthShare(i), POINT);
      }
    }
  }

  private void portAtTop(double across, int port) {
    String name = TraversePlan.portName(port);
    name.getChars(0, name.length(), canvas[0], column(across));
    canvas[1][column(across)] = 'v';
  }

  private void put(double across, double down, char mark) {
    canvas[TOP + (int) Math.round(down * height)][column(across)] = mark;
  }

  private static int column(double across) {
    return LEFT + (int) Math.round(across * WIDTH);
  }
}
