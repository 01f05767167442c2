package org.fluecheck.render;

import java.util.List;
import org.fluecheck.schema.InputError;

/** An input that was not judged, and why. */
public record Refusal(String file, List<InputError> errors) {
  /** A line for the file and one for each error. */
  public String describe() {
    StringBuilder text = new StringBuilder(Plain.line(file)).append(" was not judged:\n");
    errors.forEach(error -> text.append("  ").append(Plain.line(error.describe())).append('\n'));
    return text.toString();
  }
}
