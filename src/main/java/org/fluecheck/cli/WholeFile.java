package org.fluecheck.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.UUID;
import org.fluecheck.schema.RefusedException;

/** A file that is written whole or not at all: it is drafted beside its place, then moved there. */
public final class WholeFile implements AutoCloseable {
  private final Path named;
  private final Path target;
  private final Path draft;
  private final OutputStream out;

  /**
   * Starts the draft, and makes the folders above it.
   *
   * @throws RefusedException if it cannot be written; so do the other methods
   */
  public WholeFile(Path file) {
    named = file;
    try {
      // A device or a pipe must be written to, not replaced.
      boolean special = Files.exists(file) && !Files.isRegularFile(file);
      target = Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath();
      draft = special ? target : target.resolveSibling(".fluecheck-" + UUID.randomUUID() + ".part");
      if (target.getParent() != null && !Files.exists(target.getParent())) {
        Files.createDirectories(target.getParent());
      }
      if (!special) {
        // For an interrupt, which skips close.
        draft.toFile().deleteOnExit();
      }
      out = new BufferedOutputStream(Files.newOutputStream(draft));
    } catch (IOException e) {
      throw refusal(file, e);
    }
  }

  /** Writes a file in one go. */
  public static void write(Path file, byte[] bytes) {
    try (WholeFile whole = new WholeFile(file)) {
      whole.append(bytes);
      whole.commit();
    }
  }

  public void append(byte[] bytes) {
    try {
      out.write(bytes);
    } catch (IOException e) {
      throw refusal(named, e);
    }
  }

  /** Puts the file in its place. */
  public void commit() {
    try {
      out.close();
      if (!draft.equals(target)) {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw refusal(named, e);
    }
  }

  /** Throws away a draft that was not committed. */
  @Override
  public void close() {
    try (out) {
      if (!draft.equals(target)) {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw refusal(named, e);
    }
  }

  private static RefusedException refusal(Path file, IOException e) {
    String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
    return new RefusedException(
        file
            + " cannot be written: "
            + Objects.requireNonNullElse(
                reason,
                e instanceof AccessDeniedException
                    ? "permission denied"
                    : "its folder cannot be used")
            + ".");
  }
}
