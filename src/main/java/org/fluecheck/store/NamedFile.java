package org.fluecheck.store;

import org.fluecheck.read.Input;

/** A file's name and content. The name is a label, and is never opened as a path. */
@SuppressWarnings("ArrayRecordComponent") // Files are large, and never compared.
public record NamedFile(Kind kind, String name, byte[] bytes) {
  /** What a file is for. A setting is kept as a file too, since a replay needs it as much. */
  public enum Kind {
    DOCUMENT,
    LOG,
    MAPPING,
    SETTING,
    RULES
  }

  public static NamedFile of(Kind kind, Input input) {
    return new NamedFile(kind, input.name(), input.bytes());
  }

  public Input input() {
    return new Input(name, bytes);
  }
}
