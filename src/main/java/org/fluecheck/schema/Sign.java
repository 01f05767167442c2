package org.fluecheck.schema;

/** Which numbers a field can truly hold. A temperature is only held above absolute zero. */
public enum Sign {
  /** Any number, such as an analyzer's response near zero. */
  ANY,
  /** Any number, of which only the size counts, such as the movement of a meniscus. */
  MAGNITUDE,
  NOT_NEGATIVE,
  POSITIVE
}
