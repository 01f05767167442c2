package org.fluecheck.bridge.journal;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.fluecheck.bridge.plan.GasLevel;
import org.fluecheck.document.Gas;
import org.jspecify.annotations.Nullable;

/**
 * Something that the operator said.
 *
 * @param typed the words used
 * @param levels for gas, the one that each analyzer is given
 * @param gases for an adjustment, the analyzers concerned
 * @param text a point's name, the reason for a void run, or a note
 * @param values for a manual reading, what is set, by pointer within the run or else the test
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Mark(
    Kind kind,
    String typed,
    @Nullable String run,
    Map<Gas, GasLevel> levels,
    List<Gas> gases,
    @Nullable String text,
    List<Value> values) {

  /** What is marked. */
  public enum Kind {
    CALIBRATION_GAS,
    BIAS_GAS,
    STACK_GAS,
    RUN_START,
    RUN_STOP,
    POINT,
    ANALYZER_ADJUSTED,
    SYSTEM_ADJUSTED,
    READING,
    NOTE,
    /** Takes back the last mark that still stands. */
    UNDO
  }

  /** One field of a manual reading. */
  public record Value(String pointer, JsonNode value) {}

  public static Mark of(Kind kind, String typed, @Nullable String run, @Nullable String text) {
    return new Mark(kind, typed, run, Map.of(), List.of(), text, List.of());
  }

  public static Mark reading(String typed, @Nullable String run, List<Value> values) {
    return new Mark(Kind.READING, typed, run, Map.of(), List.of(), null, values);
  }
}
