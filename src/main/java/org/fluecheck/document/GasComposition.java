package org.fluecheck.document;

import java.math.BigDecimal;
import org.fluecheck.quantity.Moment;
import org.fluecheck.schema.Field;
import org.jspecify.annotations.Nullable;

/**
 * One analysis in percent by volume, dry: each gas by itself, or the burette's running total after
 * each absorption, as Field Data Sheets 3 and 3B have it.
 */
public record GasComposition(
    @Field("CO2") @Nullable BigDecimal co2,
    @Field("O2") @Nullable BigDecimal o2,
    @Field("CO") @Nullable BigDecimal co,
    @Field(
            value = "burette reading after CO2",
            note = "Reading A of the data sheet, which is the CO2.")
        @Nullable BigDecimal co2Reading,
    @Field(value = "burette reading after O2", note = "Reading B; the O2 is B - A.")
        @Nullable BigDecimal o2Reading,
    @Field(value = "burette reading after CO", note = "Reading C; the CO is C - B.")
        @Nullable BigDecimal coReading,
    @Field("time of this analysis") @Nullable Moment time)
    implements Consistent {

  private static final BigDecimal WHOLE = BigDecimal.valueOf(100);

  @Override
  public void check(Contradictions found) {
    BigDecimal total = totalAfter(BigDecimal.ZERO, co2, co2Reading, "/co2Reading", found);
    boolean known = co2 != null || co2Reading != null;
    total =
        totalAfter(total, known || o2Reading == null ? o2 : null, o2Reading, "/o2Reading", found);
    known = o2Reading != null || (known && o2 != null);
    total =
        totalAfter(total, known || coReading == null ? co : null, coReading, "/coReading", found);
    refuseOverWhole(total, found);
  }

  /** Reports gases that add up to more than the whole sample. */
  static void refuseOverWhole(BigDecimal total, Contradictions found) {
    if (total.compareTo(WHOLE) > 0) {
      found.at(
          "", "The gases add up to " + total.toPlainString() + " %, which is more than 100 %.");
    }
  }

  /** The running total after one more gas, from its share or its reading, which must agree. */
  private static BigDecimal totalAfter(
      BigDecimal before,
      @Nullable BigDecimal share,
      @Nullable BigDecimal reading,
      String path,
      Contradictions found) {
    if (reading == null) {
      return share == null ? before : before.add(share);
    }
    if (reading.compareTo(before) < 0) {
      found.at(
          path,
          "Burette readings are running totals, so "
              + reading.toPlainString()
              + " cannot follow "
              + before.toPlainString()
              + ". A gas's own share goes under co2, o2 or co.");
    } else if (share != null && before.add(share).compareTo(reading) != 0) {
      found.at(
          path,
          "This reading gives "
              + reading.subtract(before).toPlainString()
              + " %, but the gas is stated as "
              + share.toPlainString()
              + " %.");
    }
    return reading;
  }
}
