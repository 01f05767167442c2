package org.fluecheck.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fluecheck.render.Format;
import org.fluecheck.render.Plain;
import org.fluecheck.render.Refusal;
import org.fluecheck.render.Style;
import org.fluecheck.render.Words;
import org.fluecheck.report.Report;
import org.fluecheck.schema.InputError;
import org.jspecify.annotations.Nullable;

/**
 * Where the reports of one command go: to standard output, to one shared file, or to a file each.
 */
final class Output implements AutoCloseable {
  private final Format format;
  private final boolean all;
  private final boolean shared;
  private final Map<Path, Path> targets;
  private final @Nullable WholeFile file;
  private final Terminal terminal;

  private Output(
      Format format,
      boolean all,
      boolean shared,
      Map<Path, Path> targets,
      @Nullable WholeFile file,
      Terminal terminal) {
    this.format = format;
    this.all = all;
    this.shared = shared;
    this.targets = targets;
    this.file = file;
    this.terminal = terminal;
  }

  static Output standard(Format format, boolean all, boolean many, Terminal terminal) {
    return new Output(format, all, many, Map.of(), null, terminal);
  }

  static Output shared(Format format, boolean all, Path file, Terminal terminal) {
    return new Output(format, all, true, Map.of(), new WholeFile(file), terminal);
  }

  /** A file for each input. */
  static Output files(Format format, boolean all, Map<Path, Path> targets, Terminal terminal) {
    return new Output(format, all, false, targets, null, terminal);
  }

  /** What one input leaves for the output, and for standard error. */
  @SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
  record Piece(Path input, ExitStatus status, byte[] bytes, String remark) {}

  /** Renders a report, in any thread. Where it goes to a file, the user still hears the verdict. */
  Piece of(Path input, Report report) {
    ExitStatus status = ExitStatus.of(report);
    String remark =
        isStandard()
            ? ""
            : Plain.line(
                    input
                        + ": "
                        + Words.of(report.verdict())
                        + (report.waivers().isEmpty() ? "" : ", with a waiver")
                        + (status == ExitStatus.LIMIT_EXCEEDED ? ", but a limit is exceeded" : "")
                        + (targets.isEmpty() ? "" : " -> " + targets.get(input)))
                + "\n";
    return new Piece(input, status, format.render(report, styleOf(input)), remark);
  }

  /** Renders a refusal, in any thread. */
  Piece of(Path input, ExitStatus status, List<InputError> errors) {
    Refusal refusal = new Refusal(input.toString(), errors);
    return new Piece(
        input,
        status,
        format.render(refusal, styleOf(input)),
        format == Format.JSONL && isStandard() ? "" : refusal.describe());
  }

  void begin() {
    append((shared ? format.opening() : "").getBytes(StandardCharsets.UTF_8));
  }

  void write(Piece piece) {
    Path target = targets.get(piece.input());
    String remark = piece.remark();
    if (target == null) {
      append(piece.bytes());
    } else if (piece.bytes().length > 0) {
      WholeFile.write(target, piece.bytes());
    } else if (Files.isRegularFile(target)) {
      remark +=
          Plain.line("  " + target + " is from an earlier run, and was left as it is.") + "\n";
    }
    if (!remark.isEmpty()) {
      terminal.out().flush();
      terminal.err().print(remark);
    }
  }

  void finish() {
    append((shared ? format.closing() : "").getBytes(StandardCharsets.UTF_8));
    if (file != null) {
      file.commit();
    }
  }

  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
  }

  private void append(byte[] bytes) {
    if (file == null) {
      terminal.out().writeBytes(bytes);
    } else {
      file.append(bytes);
    }
  }

  private boolean isStandard() {
    return file == null && targets.isEmpty();
  }

  private Style styleOf(Path input) {
    return new Style(input.toString(), shared, all, isStandard() && terminal.colour());
  }
}
