package org.fluecheck.read.log;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fluecheck.read.cell.Cell;

/** CSV and its kin, Campbell TOA5 among them. The header's line shows the separator. */
final class Delimited implements Dialect {
  private static final int MOST_LINES_IN_A_CELL = 20;
  private static final Pattern OPEN_QUOTE =
      Pattern.compile("(?:^|[,;\\t|])\"[^\"]*+(?:\"\"[^\"]*+)*+$");

  private final LogTable table;
  private Separator separator = Separator.COMMA;
  private String unfinished = "";
  private int joined;

  Delimited(LogTable table) {
    this.table = table;
  }

  @Override
  public Optional<LogRow> accept(int line, String part) {
    String text = unfinished + part;
    if (text.chars().filter(c -> c == '"').count() % 2 == 1 && OPEN_QUOTE.matcher(text).find()) {
      if (++joined > MOST_LINES_IN_A_CELL) {
        throw new IllegalArgumentException(
            "A quote opened " + MOST_LINES_IN_A_CELL + " lines above is never closed.");
      }
      unfinished = text + " ";
      return Optional.empty();
    }
    unfinished = "";
    joined = 0;
    List<Cell> cells = separator.split(text);
    Optional<LogRow> row = table.data(line, cells);
    if (row.isEmpty() && !text.startsWith(";;") && !table.qualify(cells)) {
      offerHeader(text);
    }
    return row;
  }

  private void offerHeader(String text) {
    Separator best = null;
    int bestScore = 0;
    for (Separator candidate : Separator.values()) {
      List<Cell> cells = candidate.split(text);
      // Any sentence falls into words at its spaces, so spaces count only where nothing else does.
      boolean prose =
          candidate == Separator.SPACES
              && (best != null
                  || cells.stream()
                      .limit(2)
                      .noneMatch(cell -> Heading.of(cell.text()).namesTime()));
      int score = prose ? 0 : table.score(cells);
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    if (best != null && table.offerHeader(best.split(text))) {
      separator = best;
    }
  }
}
