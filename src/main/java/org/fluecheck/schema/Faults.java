package org.fluecheck.schema;

import java.util.ArrayList;
import java.util.List;

/**
 * The faults found in one file so far. A file that is nothing but faults is not read to its end.
 */
public final class Faults {
  /** The most that are listed. */
  public static final int MOST = 1000;

  private final List<InputError> errors = new ArrayList<>();

  /**
   * Records a fault.
   *
   * @throws RefusedException with those recorded, if there are too many
   */
  public void add(InputError error) {
    if (errors.size() == MOST) {
      errors.add(
          new InputError(
              "", "There are more faults than the " + MOST + " listed. Mend these first."));
      throw new RefusedException(errors);
    }
    errors.add(error);
  }

  public boolean isEmpty() {
    return errors.isEmpty();
  }

  public List<InputError> list() {
    return List.copyOf(errors);
  }
}
