package org.fluecheck.facts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.fluecheck.document.Run;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Unit;

/** A run's record and its scope. */
public record RunSheet(String id, boolean isVoid, Recorded<Run> run, Scope scope) {
  public Recorded<Moment> start() {
    return run.get(Run::start);
  }

  public Recorded<Moment> end() {
    return run.get(Run::end);
  }

  /** How many days lie between a date and the day that the run began, whichever came first. */
  public Term daysFrom(Recorded<LocalDate> date) {
    Recorded<Moment> start = start();
    LocalDate day = date.value();
    Moment began = start.value();
    if (day == null || began == null) {
      return date.stated().given(start.stated());
    }
    return Term.function(
        List.of(date.stated(), start.stated()),
        () -> BigDecimal.valueOf(Math.abs(ChronoUnit.DAYS.between(day, began.day()))),
        () -> "|" + began.day() + " - " + day + "|");
  }

  /** The run's length. */
  public Term duration(Unit unit) {
    return Recorded.elapsed(start(), end(), unit);
  }
}
