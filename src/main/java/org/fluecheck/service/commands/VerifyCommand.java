package org.fluecheck.service.commands;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.fluecheck.cli.ExitStatus;
import org.fluecheck.cli.Progress;
import org.fluecheck.cli.RulesOption;
import org.fluecheck.cli.Terminal;
import org.fluecheck.render.Plain;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.store.Integrity;
import org.fluecheck.store.Replay;
import org.fluecheck.store.Store;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fluecheck records verify}. */
@Command(
    name = "verify",
    description = "Checks the audit trail, and replays each stored test under its stored rules.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:All is as it was stored",
      "1:Something was altered, or replays differently",
      "3:Nothing wrong, but not every test was replayed"
    })
final class VerifyCommand implements Callable<Integer> {
  @Mixin private StoreOption records = new StoreOption();

  @Option(
      names = "--rules",
      paramLabel = "DIR",
      description = "A further rules folder whose DRL is trusted. May be repeated.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--trust-stored-drl",
      description =
          "Run stored DRL that no trusted folder has. It is code: use this only on a store that you trust.")
  private boolean trustStored;

  @Option(
      names = "--head",
      paramLabel = "HASH",
      description = "A head noted earlier, which the trail must still hold.")
  private @Nullable String head;

  private final Map<Replay.Outcome, Integer> counts = new EnumMap<>(Replay.Outcome.class);

  @Override
  public Integer call() {
    return records.useExisting(this::verify);
  }

  private int verify(Store store, Terminal terminal) {
    PrintStream out = terminal.out();
    Integrity.Outcome integrity = Integrity.of(store, head);
    if (!integrity.faults().isEmpty()) {
      integrity.faults().forEach(fault -> out.println(Plain.line(fault)));
      out.println("FAILED: the records are not as they were stored. Nothing was replayed.");
      return ExitStatus.INVALID.code();
    }
    out.println(
        "The trail is whole. Entries: " + integrity.entries() + ". Head: " + integrity.head());
    replay(store, (int) integrity.revisions(), terminal);
    out.println(
        "Revisions replayed with the same report: "
            + count(Replay.Outcome.IDENTICAL)
            + " of "
            + counts.values().stream().mapToInt(Integer::intValue).sum()
            + ".");
    if (count(Replay.Outcome.EQUIVALENT) > 0) {
      out.println(
          "With the same verdicts and figures in other words: "
              + count(Replay.Outcome.EQUIVALENT)
              + ".");
    }
    if (count(Replay.Outcome.UNTRUSTED) > 0) {
      out.println(
          "Not replayed: "
              + count(Replay.Outcome.UNTRUSTED)
              + ". Their stored DRL is code that no trusted rules folder has."
              + " Name the folder that they were judged under with --rules, or use --trust-stored-drl.");
    }
    if (count(Replay.Outcome.DIFFERENT) > 0) {
      out.println(
          "FAILED: revisions that replay differently: " + count(Replay.Outcome.DIFFERENT) + ".");
      return ExitStatus.INVALID.code();
    }
    return count(Replay.Outcome.UNTRUSTED) > 0 ? ExitStatus.INCOMPLETE.code() : 0;
  }

  private void replay(Store store, int revisions, Terminal terminal) {
    List<RuleFiles> known =
        new ArrayList<>(List.of(RuleFiles.builtIn(), new RulesOption().files()));
    folders.forEach(folder -> known.add(RuleFiles.read(folder)));
    try (Progress progress = new Progress(revisions, terminal)) {
      new Replay(store, trustStored ? files -> true : Replay.logicOf(known))
          .all(
              replayed -> {
                Runnable note =
                    () -> {
                      counts.merge(replayed.outcome(), 1, Integer::sum);
                      if (replayed.outcome() == Replay.Outcome.DIFFERENT) {
                        terminal
                            .out()
                            .println(
                                Plain.line(
                                    "In "
                                        + replayed.revision().label()
                                        + ", "
                                        + replayed.difference()
                                        + "."));
                      }
                    };
                // A running desk may have stored more since they were counted.
                if (counts.values().stream().mapToInt(Integer::intValue).sum() < revisions) {
                  progress.step(note);
                } else {
                  note.run();
                }
              });
    }
  }

  private int count(Replay.Outcome outcome) {
    return counts.getOrDefault(outcome, 0);
  }
}
