package org.fluecheck.read.log;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.fluecheck.read.cell.Cell;

/** What parts the cells of a line. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  SPACES(' ');

  private static final Pattern RUN_OF_SPACES = Pattern.compile("\\s+");
  private static final Pattern SPACE_BEFORE_QUOTE = Pattern.compile("(?<=^|[,;\\t|]) +(?=\")");

  private final char character;

  Separator(char character) {
    this.character = character;
  }

  List<Cell> split(String line) {
    List<String> cells;
    if (this == SPACES) {
      cells = List.of(RUN_OF_SPACES.split(line.strip(), -1));
    } else if (line.indexOf('"') < 0) {
      cells = List.of(line.split(this == BAR ? "\\|" : String.valueOf(character), -1));
    } else {
      cells =
          unquote(line.contains(" \"") ? SPACE_BEFORE_QUOTE.matcher(line).replaceAll("") : line);
    }
    return cells.stream().map(Cell::of).toList();
  }

  private List<String> unquote(String line) {
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(character)
            .allowExtraCharsAfterClosingQuote(true)
            .ofCsvRecord(line)) {
      return reader.stream().findFirst().map(CsvRecord::getFields).orElse(List.of());
    } catch (IOException | CsvParseException e) {
      throw new IllegalArgumentException("The line's quotes cannot be matched.", e);
    }
  }
}
