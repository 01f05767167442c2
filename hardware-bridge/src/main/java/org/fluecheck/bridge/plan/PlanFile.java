package org.fluecheck.bridge.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.fluecheck.read.Input;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.SourceText;

/**
 * A plan that was read without fault.
 *
 * @param tree the plan as written, which the journal keeps
 * @param folder where its profiles and logger files are looked for
 */
public record PlanFile(Plan plan, JsonNode tree, Path folder) {
  /**
   * Reads a plan.
   *
   * @throws RefusedException with every fault and its line
   */
  public static PlanFile read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new RefusedException("There is no plan " + file + ".");
    }
    return of(Input.of(file).text(), Objects.requireNonNull(file.toAbsolutePath().getParent()));
  }

  /** As {@link #read}, from text. */
  public static PlanFile of(SourceText text, Path folder) {
    Plan plan = text.bind(Plan.class);
    List<InputError> errors = PlanCheck.of(plan);
    if (!errors.isEmpty()) {
      throw new RefusedException(text.locate(errors));
    }
    return new PlanFile(plan, text.tree(), folder);
  }
}
