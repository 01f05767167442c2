package org.fluecheck.rules.catalogue;

import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An amendment and its file within the rules folder. */
public record FiledAmendment(String file, Amendment amendment) {
  /** By effective date, and within a day in the order of their making. */
  static final Comparator<FiledAmendment> IN_ORDER =
      Comparator.comparing((FiledAmendment each) -> each.amendment().effective())
          .thenComparing(each -> ordinalOf(each.file()));

  private static final Pattern LATER_THAT_DAY =
      Pattern.compile(".*/\\d{4}-\\d\\d-\\d\\d-(\\d{1,6})\\.yaml");

  static int ordinalOf(String file) {
    Matcher later = LATER_THAT_DAY.matcher(file);
    return later.matches() ? Integer.parseInt(later.group(1)) : 1;
  }

  /** Its name, such as {@code district/2026-06-01}. */
  public String id() {
    return file.substring(Amendment.FOLDER.length(), file.length() - ".yaml".length());
  }
}
