package org.fluecheck.cli;

/** A progress bar on standard error, shown only when that is a terminal. */
public final class Progress implements AutoCloseable {
  private static final int WIDTH = 30;
  private static final String WIPE = "\r\u001b[K";

  private final int total;
  private final Terminal terminal;
  private int done;

  public Progress(int total, Terminal terminal) {
    this.total = total;
    this.terminal = terminal;
  }

  /** Counts one more item as done, keeping the bar clear of what is printed for it. */
  public void step(Runnable print) {
    close();
    print.run();
    done++;
    if (terminal.watched()) {
      int filled = (int) ((long) WIDTH * done / total);
      terminal.out().flush();
      terminal
          .err()
          .print("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total);
    }
  }

  @Override
  public void close() {
    if (terminal.watched()) {
      terminal.err().print(WIPE);
    }
  }
}
