package org.fluecheck.amend.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;

/** One side of a comparison, written {@code [FOLDER:][REGULATOR][@DATE]}. */
record Side(RuleBook book, @Nullable String regulator, @Nullable LocalDate date) {
  static final String FORM =
      "A rules folder, a regulator, or either with @DATE; in full, FOLDER:REGULATOR@DATE.";

  private static final Pattern DATED = Pattern.compile("(?:(.*)@)?(\\d{4}-\\d\\d-\\d\\d)");

  /**
   * Reads a side.
   *
   * @param usual the rules meant where no folder is named
   */
  static Side parse(String text, Supplier<RuleBook> usual) {
    Matcher dated = DATED.matcher(text);
    boolean hasDate = dated.matches() && !Files.isDirectory(Path.of(text));
    LocalDate date = hasDate ? day(dated.group(2)) : null;
    String rest = hasDate ? Objects.toString(dated.group(1), "") : text;
    int colon = rest.lastIndexOf(':');
    if (colon > 0 && Files.isDirectory(Path.of(rest.substring(0, colon)))) {
      return new Side(read(rest.substring(0, colon)), rest.substring(colon + 1), date);
    }
    boolean folder = !rest.isEmpty() && Files.isDirectory(Path.of(rest));
    if (folder && Files.isDirectory(Path.of(rest, "regulators"))) {
      return new Side(read(rest), null, date);
    }
    RuleBook book = usual.get();
    if (!rest.isEmpty() && !book.profiles().containsKey(rest.toLowerCase(Locale.ROOT))) {
      throw new RefusedException(
          "\""
              + rest
              + "\" is no rules folder, and none of the regulators "
              + String.join(", ", book.profiles().keySet())
              + ".");
    }
    return new Side(book, rest.isEmpty() ? null : rest, date);
  }

  /** The rules, held at the side's date if it has one. */
  RuleBook atItsDate() {
    return date == null ? book : book.asOf(date);
  }

  private static RuleBook read(String folder) {
    return RuleBook.of(RuleFiles.read(Path.of(folder)));
  }

  private static LocalDate day(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeException e) {
      throw new RefusedException(text + " is not a date.");
    }
  }
}
