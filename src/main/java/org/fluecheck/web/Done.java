package org.fluecheck.web;

import java.util.stream.Stream;
import org.fluecheck.schema.Spelling;
import org.jspecify.annotations.Nullable;

/** What a page confirms after a form was taken. The address carries only the name of one. */
enum Done {
  SAVED("Saved as a new record."),
  REVISED("Saved as a new revision."),
  UNCHANGED("This very upload is stored already, so nothing was added."),
  COMMENTED("Your comment is saved."),
  SIGNED("The revision is signed off."),
  DRAFTED("The draft is saved. Nothing changes until it is published."),
  PUBLISHED("The amendment is published and in service."),
  REVOKED("The token is revoked."),
  PASSWORD("Your password is changed. Sign in with the new one.");

  private final String message;

  Done(String message) {
    this.message = message;
  }

  static @Nullable String messageOf(@Nullable String name) {
    return Stream.of(values())
        .filter(done -> Spelling.of(done).equals(name))
        .map(done -> done.message)
        .findFirst()
        .orElse(null);
  }
}
