package org.fluecheck.schema;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used, with every fault found in it. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<InputError> errors;

  public RefusedException(List<InputError> errors) {
    super(errors.stream().map(InputError::describe).collect(Collectors.joining("\n")));
    this.errors = List.copyOf(errors);
  }

  /** Refuses the input as a whole. */
  public RefusedException(String message) {
    this(List.of(new InputError("", message)));
  }

  public List<InputError> errors() {
    return errors;
  }
}
