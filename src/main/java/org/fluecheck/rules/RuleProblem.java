package org.fluecheck.rules;

import org.fluecheck.schema.Field;
import org.fluecheck.schema.InputError;
import org.jspecify.annotations.Nullable;

/** One fault in a rules folder. */
public record RuleProblem(
    @Field("file") String file,
    @Field("line") @Nullable Integer line,
    @Field("what is wrong") String message) {
  /** A fault that reading a file found. */
  public static RuleProblem of(String file, InputError error) {
    return new RuleProblem(
        file,
        error.line(),
        (error.pointer().isEmpty() ? "" : error.pointer() + ": ") + error.message());
  }

  /** The fault on one line. */
  public String describe() {
    return file + (line == null ? "" : ":" + line) + ": " + message;
  }
}
