package org.fluecheck.amend;

import java.util.Optional;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;

/**
 * One value to set, such as {@code analyzer.drift.max} to {@code 2.5}. Both are only ever data.
 *
 * @param key {@code [METHOD:]RULE[.CHECK].FIELD} or {@code [METHOD:]constants.NAME}
 * @param value empty, or {@code none}, takes the value away
 * @param cell where a workbook gave it
 */
public record Change(String key, String value, @Nullable String cell) {
  /** In place of a method's id: each of the regulator's methods that has the rule. */
  static final String ALL = "all";

  /** As {@code measure}, but refused for a rule that exists, whose measure that would replace. */
  public static final String NEW_RULE = "new";

  public Change(String key, String value) {
    this(key.strip(), value.strip(), null);
  }

  /**
   * Reads {@code KEY=VALUE}.
   *
   * @throws RefusedException if it has another form
   */
  public static Change parse(String text) {
    int equals = text.indexOf('=');
    if (equals < 1) {
      throw new RefusedException(
          "\"" + text + "\" is no change. Write KEY=VALUE, such as analyzer.drift.max=2.5.");
    }
    return new Change(text.substring(0, equals), text.substring(equals + 1));
  }

  /** Repeals {@code [METHOD:]RULE}. */
  public static Change repeal(String rule, String reason) {
    return new Change(rule.strip() + ".repealed", reason);
  }

  Optional<String> method() {
    int colon = key.indexOf(':');
    return colon < 0 ? Optional.empty() : Optional.of(key.substring(0, colon).strip());
  }

  /** The key less its method. */
  String path() {
    return key.substring(key.indexOf(':') + 1).strip();
  }

  String field() {
    return mustBeNew() ? "measure" : path().substring(path().lastIndexOf('.') + 1);
  }

  boolean mustBeNew() {
    return path().endsWith("." + NEW_RULE);
  }

  /** The key less its method and its field. */
  String owner() {
    return path().substring(0, Math.max(0, path().lastIndexOf('.')));
  }

  boolean clears() {
    return value.isEmpty() || value.equalsIgnoreCase("none");
  }

  InputError fault(String message) {
    return cell == null
        ? new InputError("", key + ": " + message)
        : new InputError("", message).in(cell);
  }
}
