package org.fluecheck.bridge.frame;

import java.math.BigDecimal;
import java.net.ProtocolException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One frame of a Servomex 4000 series analyzer's continuous output. */
public record ServomexFrame(
    boolean failure, boolean maintenance, boolean calibrationGas, List<Cell> cells) {
  private static final int HEADER_FIELDS = 5;
  private static final int CELL_FIELDS = 8;
  private static final Pattern FRAME = Pattern.compile("(?s) (.*;)([0-9A-F]{4});?\r?\n?");

  /**
   * One measuring cell.
   *
   * @param value null where the analyzer shows no number
   */
  public record Cell(
      String id,
      String name,
      @Nullable BigDecimal value,
      String unit,
      boolean failure,
      boolean maintenance,
      boolean calibrating,
      boolean warming) {}

  /** Reads a frame from its leading space on. */
  public static ServomexFrame parse(String frame) throws ProtocolException {
    Matcher parts = FRAME.matcher(frame);
    if (!parts.matches()) {
      throw Frames.garbled("no Servomex frame", frame);
    }
    if (Frames.sum(parts.group(1)) != Integer.parseInt(parts.group(2), 16)) {
      throw Frames.garbled("wrong checksum", frame);
    }
    List<String> fields = Stream.of(parts.group(1).split(";", -1)).map(String::strip).toList();
    int count =
        fields.size() > HEADER_FIELDS && fields.get(4).matches("\\d\\d")
            ? Integer.parseInt(fields.get(4))
            : -1;
    if (fields.size() != HEADER_FIELDS + count * CELL_FIELDS + 1) {
      throw Frames.garbled("wrong number of fields", frame);
    }
    return new ServomexFrame(
        fields.get(2).contains("F"),
        fields.get(2).contains("M"),
        fields.get(3).contains("C"),
        IntStream.range(0, count)
            .map(i -> HEADER_FIELDS + i * CELL_FIELDS)
            .mapToObj(from -> cell(fields.subList(from, from + CELL_FIELDS)))
            .toList());
  }

  private static Cell cell(List<String> fields) {
    return new Cell(
        fields.get(0),
        fields.get(1),
        Frames.number(fields.get(2)).orElse(null),
        fields.get(3),
        fields.get(5).contains("F"),
        fields.get(5).contains("M"),
        fields.get(6).contains("C"),
        fields.get(7).contains("W"));
  }
}
