package org.fluecheck.store;

import java.util.ArrayList;
import java.util.List;
import org.fluecheck.Validator;
import org.fluecheck.document.StackTest;
import org.fluecheck.read.Submission;
import org.fluecheck.report.Report;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * An upload with its report, ready to be stored.
 *
 * @param rules the rules that the report was made under
 */
public record Judged(Upload upload, StackTest test, Report report, RuleBook rules) {
  /**
   * Reads and validates an upload.
   *
   * @throws RefusedException if it cannot be used
   */
  public static Judged of(Upload upload, Validator validator, @Nullable String regulator) {
    Submission submission = upload.read();
    return new Judged(
        upload, submission.test(), validator.validate(submission, regulator), validator.rules());
  }

  /** Equal for the same bytes under the same regulator, whatever the document's file is called. */
  String key() {
    List<String> parts =
        new ArrayList<>(List.of(report.regulator(), Sha256.of(upload.document().bytes())));
    upload.attachments().stream()
        .map(file -> Sha256.of(file.bytes()) + file.name())
        .sorted()
        .forEach(parts::add);
    return Sha256.of(Json.compact(parts));
  }
}
