package org.fluecheck.rules.engine;

import java.util.SortedMap;
import org.fluecheck.rules.RuleProblem;
import org.kie.api.builder.Message;

/** Places a DRL compiler's error in the file that a person wrote. */
final class DrlErrors {
  private static final String RESOURCES = "src/main/resources/";

  private DrlErrors() {}

  static RuleProblem locate(Message error, SortedMap<String, String> drl) {
    String path = String.valueOf(error.getPath()).replace(RESOURCES, "");
    String text = error.getText().strip();
    if (drl.containsKey(path)) {
      return new RuleProblem(path, error.getLine() > 0 ? error.getLine() : null, text);
    }
    return new RuleProblem("logic/", null, text);
  }
}
