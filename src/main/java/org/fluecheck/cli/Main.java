package org.fluecheck.cli;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The program's entry. Only {@code serve} boots Quarkus, which would slow every other command. */
@QuarkusMain
public final class Main {
  private Main() {}

  public static void main(String... args) {
    System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
    if (args.length == 0 || !args[0].equals("serve")) {
      // Without Quarkus everything down to TRACE is logged, which slows Drools several times over.
      Logger.getLogger("").setLevel(Level.OFF);
    }
    System.exit(Fluecheck.run(Terminal.system(), args));
  }
}
