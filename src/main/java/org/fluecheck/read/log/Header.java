package org.fluecheck.read.log;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fluecheck.document.Gas;
import org.fluecheck.document.Log;
import org.fluecheck.quantity.Unit;
import org.fluecheck.read.cell.Cell;

/** The heading rows of a log, and the choice of a column for each gas. */
final class Header {
  private final Log log;
  private final List<String> names;
  private final List<String> texts;
  private final List<Heading> headings = new ArrayList<>();

  Header(List<Cell> row, Log log) {
    this.log = log;
    names = row.stream().map(cell -> cell.text().replaceAll("\\s+", " ")).toList();
    texts = new ArrayList<>(names);
    names.forEach(name -> headings.add(Heading.of(name)));
  }

  /** How much the row looks like a header; zero if it names no gas. */
  int score() {
    int score = 0;
    for (int i = 0; i < width(); i++) {
      if (mayHoldGas(i)) {
        score += headings.get(i).plain() || isMapped(i) ? 3 : 1;
      }
    }
    boolean several = names.stream().filter(name -> !name.isEmpty()).count() > 1;
    if (score == 0 || !(several || names.get(0).isEmpty())) {
      return 0;
    }
    return namesTime() ? score + 2 : score;
  }

  boolean namesTime() {
    return headings.stream().anyMatch(Heading::namesTime);
  }

  int width() {
    return names.size();
  }

  Heading heading(int index) {
    return headings.get(index);
  }

  String text(int index) {
    return texts.get(index);
  }

  boolean mayHoldGas(int index) {
    Heading heading = headings.get(index);
    return isMapped(index) || !heading.gases().isEmpty() || heading.isUnnamedConcentration();
  }

  /**
   * Joins a row of units or processing words to the names above it, and says whether it was one.
   */
  boolean qualifyWith(List<Cell> row) {
    boolean qualifies =
        IntStream.range(0, width())
            .anyMatch(i -> mayHoldGas(i) && Heading.of(Cell.at(row, i).text()).qualifies());
    if (!qualifies || (new Header(row, log).score() > score())) {
      return false;
    }
    for (int i = 0; i < width(); i++) {
      texts.set(i, (texts.get(i) + " " + Cell.at(row, i).text()).strip());
      headings.set(i, Heading.of(texts.get(i)));
    }
    return true;
  }

  /** Whether the user's words name this column, with or without its unit. */
  boolean isCalled(int index, String wanted) {
    List<String> words = Heading.of(wanted).words();
    String name = names.get(index);
    return !words.isEmpty()
        && Stream.of(name, texts.get(index), name.replaceFirst("\\s*[(\\[][^(\\[]*$", ""))
            .anyMatch(text -> Heading.of(text).words().equals(words));
  }

  /**
   * The column for a gas, if there is one beyond doubt.
   *
   * @param alone whether no other gas could own a column that names none
   */
  OptionalInt columnOf(Gas gas, boolean alone) {
    String mapped = log.columns().get(gas);
    int[] found =
        IntStream.range(0, width())
            .filter(
                i ->
                    mapped != null
                        ? isCalled(i, mapped)
                        : headings.get(i).plain()
                            && isFree(i)
                            && headings.get(i).gases().contains(gas))
            .toArray();
    if (mapped != null && found.length == 0) {
      throw new IllegalArgumentException(
          "No column is headed \""
              + mapped
              + "\". The headings are "
              + quoted(IntStream.range(0, width()))
              + ".");
    }
    if (found.length == 0
        && alone
        && headings.stream().allMatch(heading -> heading.gases().isEmpty())) {
      found =
          IntStream.range(0, width())
              .filter(
                  i ->
                      isFree(i)
                          && headings.get(i).plain()
                          && headings.get(i).isUnnamedConcentration()
                          && headings.get(i).unit() != null
                          && (headings.get(i).unit() == Unit.PERCENT_BY_VOLUME) == gas.isDiluent())
              .toArray();
    }
    if (found.length > 1) {
      throw new IllegalArgumentException(
          "Several columns may hold "
              + gas.spelling()
              + ": "
              + quoted(IntStream.of(found))
              + ". Name the right one under the log's \"columns\".");
    }
    return IntStream.of(found).findFirst();
  }

  /** The headings that may hold a gas but were not taken for it; empty if there are none. */
  String doubtsAbout(Gas gas) {
    return quoted(
        IntStream.range(0, width())
            .filter(
                i ->
                    isFree(i)
                        && !headings.get(i).namesStatus()
                        && (headings.get(i).gases().contains(gas)
                            || headings.get(i).isUnnamedConcentration())));
  }

  /** The headings that name no time or status, and are neither taken nor to be ignored. */
  String others(List<LogColumn> taken) {
    return quoted(
        IntStream.range(0, width())
            .filter(
                i -> isFree(i) && !headings.get(i).namesTime() && !headings.get(i).namesStatus())
            .filter(i -> taken.stream().noneMatch(column -> column.index() == i)));
  }

  private boolean isMapped(int index) {
    return log.columns().values().stream().anyMatch(wanted -> isCalled(index, wanted));
  }

  private boolean isFree(int index) {
    return !isMapped(index) && log.ignore().stream().noneMatch(ignored -> isCalled(index, ignored));
  }

  private String quoted(IntStream indexes) {
    return indexes
        .limit(20)
        .mapToObj(i -> Cell.of(texts.get(i)))
        .filter(cell -> !cell.isBlank())
        .map(Cell::quoted)
        .collect(Collectors.joining(", "));
  }
}
