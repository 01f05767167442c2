package org.fluecheck.rules;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** Which build of the program this is. */
public final class Build {
  private static final Properties PROPERTIES = load();

  private Build() {}

  /** The program's name and version, as reports state them. */
  public static String engine() {
    return "Fluecheck " + version();
  }

  public static String version() {
    return PROPERTIES.getProperty("version", "unknown");
  }

  /** Differs between builds, so that rules compiled against one are not loaded by another. */
  public static String stamp() {
    return version() + " " + PROPERTIES.getProperty("stamp", "");
  }

  private static Properties load() {
    Properties properties = new Properties();
    try (InputStream stream =
        Objects.requireNonNull(
            Build.class.getResourceAsStream("/org/fluecheck/build.properties"))) {
      properties.load(stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties;
  }
}
