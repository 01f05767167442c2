package org.fluecheck.render;

import java.util.regex.Pattern;

/** Makes users' words safe to stand in HTML, SVG and XML. */
public final class Markup {
  /** What XML forbids, and the controls that would reorder the text around them. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF\\u202A-\\u202E\\u2066-\\u2069&&[^\\n\\t]]");

  private Markup() {}

  /** The text with a space for each character that has no place in a document. */
  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }

  /** The text for an element or a quoted attribute. */
  public static String escape(String text) {
    return printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
