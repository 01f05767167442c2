package org.fluecheck.read.log;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What loggers write in place of a reading, or beside one, when it is not valid. */
final class Markers {
  private static final Pattern NO_VALUE =
      Pattern.compile(
          "(?i)|[-–—*?.x_]+|#.*|[+-]?(nan|inf|infinity)|n/?a|n\\.a\\.|null|none|nil|nd|no ?data|missing|over|ovr|under|ol|<samp");
  private static final Pattern NOT_SAMPLING =
      Pattern.compile(
          "(?i)cal\\w*|zero|span|bias|purge|invalid|invld|bad|fault|fail\\w*|err\\w*|maint\\w*|service|off(line)?|down|standby|warm\\w*( ?up)?|lost communication");
  private static final Pattern SAMPLING =
      Pattern.compile(
          "(?i)|[-0.]+|ok(ay)?|good|valid|v|normal|true|yes|y|on(line)?|stack|sampl\\w*|meas\\w*|(run|test)(ning)? ?\\d*");
  private static final Set<BigDecimal> SENTINELS =
      new TreeSet<>(
          Stream.of(
                  "-7999",
                  "-6999",
                  "-999",
                  "-999.9",
                  "-999.99",
                  "-9999",
                  "-9999.9",
                  "-9999.99",
                  "-99999",
                  "-999999",
                  "-32768",
                  "-2147483648",
                  "9.9E37",
                  "-9.9E37")
              .map(BigDecimal::new)
              .toList());

  private final Set<String> words = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<BigDecimal> numbers = new TreeSet<>(SENTINELS);

  Markers(List<String> further) {
    for (String marker : further) {
      words.add(marker.strip());
      if (marker.strip().matches("[+-]?\\d{1,20}(\\.\\d{1,20})?")) {
        numbers.add(new BigDecimal(marker.strip()));
      }
    }
  }

  boolean standsForNoValue(String text) {
    return NO_VALUE.matcher(text).matches() || voidsRow(text);
  }

  boolean isSentinel(BigDecimal number) {
    return numbers.contains(number);
  }

  /** Whether a status cell says that all was well. */
  static boolean clearsRow(String status) {
    return SAMPLING.matcher(status).matches();
  }

  /** Whether a status cell says that the analyzer was not reading stack gas. */
  boolean voidsRow(String status) {
    return NOT_SAMPLING.matcher(status).matches() || words.contains(status);
  }
}
