package org.fluecheck.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.regex.Pattern;

/** The synthetic test documents that the program carries: the JSON files of {@code fixtures/}. */
public final class Samples {
  private static final Pattern NAME = Pattern.compile("(failing/)?[a-z0-9-]+");

  private Samples() {}

  /** The sample with this name, such as {@code boiler}. */
  public static Optional<Input> named(String name) {
    if (!NAME.matcher(name).matches()) {
      return Optional.empty();
    }
    try (InputStream stream =
        Samples.class.getResourceAsStream("/org/fluecheck/samples/" + name + ".json")) {
      return stream == null ? Optional.empty() : Optional.of(Input.read(name + ".json", stream));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
