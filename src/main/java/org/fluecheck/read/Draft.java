package org.fluecheck.read;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.document.StackTest;
import org.fluecheck.read.log.LogImport;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.SourceText;

/**
 * A document's tree before it is bound, with what is needed to say where a fault lies.
 *
 * @param faults those met while the tree was built
 * @param unread what the file holds that belongs to no field
 * @param locator gives errors their line or cell
 */
public record Draft(
    JsonNode tree,
    List<InputError> faults,
    List<String> unread,
    Places places,
    UnaryOperator<List<InputError>> locator) {
  /** What neither this file nor its logs gave a field to. */
  List<String> unreadWith(LogImport logs) {
    return Stream.concat(unread.stream(), logs.unread().stream()).toList();
  }

  /** A JSON or YAML file. */
  static Draft of(SourceText text) {
    return new Draft(text.tree(), List.of(), List.of(), Places.NONE, text::locate);
  }

  /**
   * Binds the tree as it now stands.
   *
   * @throws RefusedException with every fault
   */
  StackTest bind() {
    List<InputError> errors = new ArrayList<>(faults);
    try {
      StackTest test = DocumentReader.bind(tree);
      if (errors.isEmpty()) {
        return test;
      }
    } catch (RefusedException e) {
      Set<String> faulted = faults.stream().map(InputError::pointer).collect(Collectors.toSet());
      e.errors().stream()
          .filter(error -> error.pointer().isEmpty() || !faulted.contains(error.pointer()))
          .forEach(errors::add);
    }
    throw new RefusedException(locator.apply(errors));
  }
}
