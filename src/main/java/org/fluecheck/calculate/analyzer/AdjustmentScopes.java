package org.fluecheck.calculate.analyzer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fluecheck.document.Analyzer;
import org.fluecheck.document.BiasCheck;
import org.fluecheck.document.Calibration;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.ScopeKind;
import org.fluecheck.quantity.Moment;

/** Each adjustment from a run's calibration to its post check. DRL says whether it was in order. */
final class AdjustmentScopes {
  static final ScopeKind KIND =
      Channel.KIND.child("adjustment", "adjustment between a run's calibration and its last check");

  static {
    KIND.decided("inOrder", "the adjustment was checked as the method asks");
  }

  /** An adjustment; a calibration inside a run counts as one, since it is what follows one. */
  record Event(Recorded<Moment> time, boolean ofAnalyzer, String noun) {
    Moment at() {
      return Objects.requireNonNull(time.value());
    }
  }

  private AdjustmentScopes() {}

  static void open(Channel channel, Bracket bracket) {
    Moment start = bracket.run().start().value();
    Moment end = bracket.run().end().value();
    if (start == null || end == null) {
      return;
    }
    Moment from =
        Objects.requireNonNullElse(bracket.calibration().valueOf(Calibration::time), start);
    Moment to = Objects.requireNonNullElse(bracket.post().valueOf(BiasCheck::time), end);
    List<Event> events = between(channel, bracket, from, to);
    for (Event event : events) {
      Scope scope =
          channel.open(KIND, bracket.run()).called(event.noun() + " at " + event.at().clock());
      channel
          .sheet()
          .add(
              new AnalyzerFacts.Adjusted(
                  scope,
                  channel.gas(),
                  event.ofAnalyzer(),
                  event.at(),
                  event.time().stated(),
                  bracket.pre().valueOf(BiasCheck::time),
                  start,
                  end));
    }
    if (!events.isEmpty()) {
      bracket
          .checksInside()
          .forEach(
              check ->
                  channel
                      .sheet()
                      .add(new AnalyzerFacts.Interruption(channel.gas(), false, check.time())));
      bracket
          .calibrationsInside()
          .forEach(
              calibration ->
                  channel
                      .sheet()
                      .add(
                          new AnalyzerFacts.Interruption(channel.gas(), true, calibration.time())));
    }
  }

  /** Those made while the run was under way. */
  static List<Event> inside(Channel channel, Bracket bracket) {
    Moment start = bracket.run().start().value();
    Moment end = bracket.run().end().value();
    return start == null || end == null ? List.of() : between(channel, bracket, start, end);
  }

  private static List<Event> between(Channel channel, Bracket bracket, Moment from, Moment to) {
    // A calibration made through the sampling system is undone by a change to either.
    boolean wholeSystem = channel.scope().method().prescribes("whole-system-calibration");
    List<Event> events = new ArrayList<>();
    for (Timed<Analyzer.Adjustment> made :
        Timed.inOrder(channel.analyzer().each(Analyzer::adjustments), Analyzer.Adjustment::time)) {
      if (made.time().isAfter(from) && made.time().isBefore(to)) {
        events.add(
            new Event(
                made.event().get(Analyzer.Adjustment::time),
                wholeSystem
                    || made.event().valueOf(Analyzer.Adjustment::of)
                        != Analyzer.Part.SAMPLING_SYSTEM,
                "adjustment"));
      }
    }
    bracket
        .calibrationsInside()
        .forEach(
            calibration ->
                events.add(
                    new Event(calibration.event().get(Calibration::time), true, "calibration")));
    return events;
  }
}
