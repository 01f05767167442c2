package org.fluecheck.bridge.commands;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fluecheck.bridge.day.Day;
import org.fluecheck.bridge.day.DayDocument;
import org.fluecheck.bridge.driver.Drivers;
import org.fluecheck.bridge.journal.JournalText;
import org.fluecheck.cli.Terminal;
import org.fluecheck.cli.WholeFile;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;

/** Writes the documents that commands make. */
final class Documents {
  private Documents() {}

  static byte[] fromJournal(Path journal) {
    return (new String(
                Json.indented(DayDocument.of(Day.of(JournalText.read(journal)))),
                StandardCharsets.UTF_8)
            + "\n")
        .getBytes(StandardCharsets.UTF_8);
  }

  /** Whether a file begins as a journal does. */
  static boolean isJournal(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return new String(stream.readNBytes(16), StandardCharsets.ISO_8859_1)
          .matches("[0-9a-f]{8} \\{\"n\":1,");
    } catch (IOException e) {
      throw new RefusedException(file + " cannot be read: " + Drivers.reason(e) + ".");
    }
  }

  /** Writes to a file, or else to standard output; never over a journal. */
  static void write(byte[] document, @Nullable Path file, Terminal terminal) {
    if (file == null) {
      terminal.out().writeBytes(document);
      return;
    }
    if (isJournal(file)) {
      throw new RefusedException(file + " is a journal. Name another file for the document.");
    }
    WholeFile.write(file, document);
  }
}
