package org.fluecheck.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * The streams that a command reads and writes. Only reports go to {@code out}.
 *
 * @param colour whether {@code out} is a terminal that takes colour
 * @param watched whether {@code err} is a terminal, where a progress bar is welcome
 */
public record Terminal(
    InputStream in, PrintStream out, PrintStream err, boolean colour, boolean watched) {
  private static final int BUFFER = 1 << 16;

  /**
   * The process's own streams. Java cannot tell of each whether it is a terminal; the launcher can.
   */
  static Terminal system() {
    String terminals = System.getProperty("fluecheck.terminals", "");
    boolean plain =
        !System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
            || "dumb".equals(System.getenv("TERM"));
    return new Terminal(
        System.in,
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), BUFFER),
            false,
            StandardCharsets.UTF_8),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
        terminals.contains("out") && !plain,
        terminals.contains("err"));
  }
}
