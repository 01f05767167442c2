package org.fluecheck.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.SourceText;
import org.fluecheck.schema.TextDecoder;

/** A file as it was handed in. */
public final class Input {
  /** The largest document that is read. */
  public static final int MAX_BYTES = 20 * 1024 * 1024;

  private final String name;
  private final byte[] bytes;

  /**
   * Takes a file's bytes, which the caller must not change afterwards.
   *
   * @param name its name, whose ending hints at its kind; never opened as a path
   */
  public Input(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /**
   * Reads a stream up to {@link #MAX_BYTES}.
   *
   * @throws RefusedException if it holds more
   */
  public static Input read(String name, InputStream stream) throws IOException {
    byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new RefusedException(
          "The file is larger than the limit of " + (MAX_BYTES >> 20) + " MiB.");
    }
    return new Input(name, bytes);
  }

  /**
   * Reads a file.
   *
   * @throws RefusedException if it cannot be read or is too large
   */
  public static Input of(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      return read(file.toString(), stream);
    } catch (NoSuchFileException e) {
      throw new RefusedException("There is no such file.");
    } catch (IOException e) {
      throw new RefusedException("The file cannot be read: " + e.getMessage());
    }
  }

  public String name() {
    return name;
  }

  /** Whether its name has one of these endings, in any letter case. */
  public boolean isNamed(String... endings) {
    return Stream.of(endings).anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
  }

  /** The file as JSON or YAML, by its name or else by how it begins. */
  public SourceText text() {
    String text = TextDecoder.decode(bytes);
    boolean json =
        isNamed(".json") || (!isNamed(".yaml", ".yml") && text.stripLeading().startsWith("{"));
    return json ? SourceText.json(text) : SourceText.yaml(text);
  }

  public byte[] bytes() {
    return bytes;
  }
}
