package org.fluecheck.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file handed in with a document. It is streamed, and may be opened more than once.
 *
 * @param name what the document or the user calls it; never opened as a path
 */
public record Attachment(String name, Content content) {
  /** Opens the bytes from their start. */
  @FunctionalInterface
  public interface Content {
    InputStream open() throws IOException;
  }

  public static Attachment of(Input input) {
    return new Attachment(input.name(), () -> new ByteArrayInputStream(input.bytes()));
  }

  public static Attachment of(Path file) {
    return new Attachment(file.toString(), () -> Files.newInputStream(file));
  }

  /** The name without its folders. */
  public String fileName() {
    return fileNameOf(name);
  }

  static String fileNameOf(String name) {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }
}
