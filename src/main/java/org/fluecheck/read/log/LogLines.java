package org.fluecheck.read.log;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.fluecheck.schema.TextDecoder;

/** Streams the lines of a text file in any encoding that {@link TextDecoder} knows. */
final class LogLines {
  private static final int LONGEST_LINE = 100_000;

  private LogLines() {}

  static void each(BufferedInputStream bytes, Consumer<String> lines) throws IOException {
    bytes.mark(4);
    Charset charset = TextDecoder.unicodeOf(bytes.readNBytes(4));
    bytes.reset();
    // Whether a file is UTF-8 shows only at its first odd byte, so each line is judged alone.
    boolean narrow = charset.equals(StandardCharsets.UTF_8);
    Consumer<String> decoded = narrow ? line -> lines.accept(redecode(line)) : lines;
    Reader reader = new InputStreamReader(bytes, narrow ? StandardCharsets.ISO_8859_1 : charset);
    StringBuilder line = new StringBuilder();
    char[] buffer = new char[1 << 14];
    char last = 0;
    for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
      for (int i = 0; i < count; i++) {
        char c = buffer[i];
        if (c == '\r' || (c == '\n' && last != '\r')) {
          decoded.accept(line.toString());
          line.setLength(0);
        } else if (c != '\n' && c != 0 && c != '\u001A') {
          line.append(c);
        }
        last = c;
      }
      if (line.length() > LONGEST_LINE) {
        throw new IllegalArgumentException(
            "A line is longer than " + LONGEST_LINE + " characters, so this is no text log.");
      }
    }
    decoded.accept(line.toString());
  }

  private static String redecode(String line) {
    return line.chars().allMatch(c -> c < 0x80)
        ? line
        : TextDecoder.decode(line.getBytes(StandardCharsets.ISO_8859_1));
  }
}
