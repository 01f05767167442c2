package org.fluecheck.rules.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.Map;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.schema.Field;
import org.jspecify.annotations.Nullable;

/**
 * What one regulator changes in the methods that it uses, from a date on. It is data only.
 *
 * @param methods for each method id, a merge patch on that method's catalogue
 */
public record Amendment(
    @Field("the regulator that makes it") String regulator,
    @Field("the first test date that it applies to") LocalDate effective,
    @Field("the last test date that it applies to") @Nullable LocalDate until,
    @Field("why it was made") String reason,
    @Field("what changes in each method") Map<String, JsonNode> methods) {

  /** Where amendments are kept in a rules folder. */
  public static final String FOLDER = "amendments/";

  /** The file of a regulator's first, second or later amendment of one day. */
  public static String fileOf(String regulator, LocalDate effective, int ordinal) {
    return FOLDER + regulator + "/" + effective + (ordinal == 1 ? "" : "-" + ordinal) + ".yaml";
  }

  /** The file for one more amendment of a day, which comes after all that the day has. */
  public static String nextFile(RuleFiles files, String regulator, LocalDate effective) {
    int last =
        files.under(FOLDER + regulator + "/" + effective, ".yaml").keySet().stream()
            .mapToInt(FiledAmendment::ordinalOf)
            .max()
            .orElse(0);
    return fileOf(regulator, effective, last + 1);
  }

  public boolean covers(LocalDate date) {
    return !date.isBefore(effective) && (until == null || !date.isAfter(until));
  }
}
