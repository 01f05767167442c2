package org.fluecheck.calculate.analyzer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fluecheck.facts.Getter;
import org.fluecheck.facts.Recorded;
import org.fluecheck.quantity.Moment;

/** A calibration or bias check whose time is recorded. */
record Timed<T>(Moment time, Recorded<T> event) {
  /** Those that have a time, earliest first; of two at one time, the one written first. */
  static <T> List<Timed<T>> inOrder(List<Recorded<T>> events, Getter<T, Moment> time) {
    List<Timed<T>> timed = new ArrayList<>();
    for (Recorded<T> event : events) {
      Moment moment = event.valueOf(time);
      if (moment != null) {
        timed.add(new Timed<>(moment, event));
      }
    }
    timed.sort(Comparator.comparing(Timed::time));
    return timed;
  }
}
