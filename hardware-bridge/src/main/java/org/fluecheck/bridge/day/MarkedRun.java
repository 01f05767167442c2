package org.fluecheck.bridge.day;

import java.time.LocalDateTime;
import java.util.List;
import org.fluecheck.bridge.journal.JournalEntry;
import org.jspecify.annotations.Nullable;

/**
 * A run as the operator marked it.
 *
 * @param end null while it lasts
 * @param points the marks of its traverse points
 */
public record MarkedRun(
    String id, LocalDateTime start, @Nullable LocalDateTime end, List<JournalEntry> points) {
  LocalDateTime endOr(LocalDateTime now) {
    return end == null ? now : end;
  }
}
