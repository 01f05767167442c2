package org.fluecheck.amend.commands;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.fluecheck.amend.Effect;
import org.fluecheck.amend.Impact;
import org.fluecheck.cli.Batch;
import org.fluecheck.cli.ExitStatus;
import org.fluecheck.cli.ReadOptions;
import org.fluecheck.cli.Terminal;
import org.fluecheck.render.Plain;
import org.fluecheck.render.Refusal;
import org.fluecheck.report.Status;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** Replays files under old and new rules, and prints each test that comes out differently. */
final class Replaying {
  private final Impact impact;
  private final @Nullable String regulator;
  private final boolean jsonl;
  private final Terminal terminal;
  private Impact.Tally tally = Impact.Tally.NONE;
  private ExitStatus worst = ExitStatus.VALID;
  private int refused;

  /** One file's effect, or why it has none. */
  record Replayed(String file, @Nullable Effect effect, @Nullable List<InputError> errors) {}

  Replaying(Impact impact, @Nullable String regulator, boolean jsonl, Terminal terminal) {
    this.impact = impact;
    this.regulator = regulator;
    this.jsonl = jsonl;
    this.terminal = terminal;
  }

  ExitStatus run(List<Path> paths, ReadOptions reading) {
    Batch.run(reading.documentsIn(paths), terminal, file -> replay(file, reading), this::print);
    (jsonl ? terminal.err() : terminal.out())
        .print(
            Plain.hanging(
                "",
                tally.sentence() + (refused == 0 ? "" : " Files not replayed: " + refused + ".")));
    return worst;
  }

  private Replayed replay(Path file, ReadOptions reading) {
    try {
      return new Replayed(
          file.toString(), impact.on(reading.read(file, terminal), regulator), null);
    } catch (RefusedException e) {
      return new Replayed(file.toString(), null, e.errors());
    }
  }

  private void print(Replayed replayed) {
    Effect effect = replayed.effect();
    if (effect == null) {
      refused++;
      worst = worst.orWorse(ExitStatus.REFUSED);
    } else {
      tally = tally.with(effect);
      if (effect.findings().stream()
          .anyMatch(shift -> shift.after().equals(Spelling.of(Status.ERROR)))) {
        worst = ExitStatus.FAULT;
      }
    }
    if (jsonl) {
      terminal.out().println(new String(Json.compact(replayed), StandardCharsets.UTF_8));
    } else if (effect == null) {
      terminal.out().flush();
      terminal
          .err()
          .print(
              new Refusal(replayed.file(), Objects.requireNonNull(replayed.errors())).describe());
    } else if (effect.changes()) {
      String verdict =
          effect.before() == effect.after()
              ? "stays " + Spelling.of(effect.after())
              : Spelling.of(effect.before()) + " -> " + Spelling.of(effect.after());
      terminal
          .out()
          .println(Plain.line(replayed.file() + " (" + effect.regulator() + "): " + verdict));
      effect
          .shifts()
          .forEach(shift -> terminal.out().print(Plain.hanging("  - ", shift.sentence())));
      terminal.out().println();
    }
  }
}
