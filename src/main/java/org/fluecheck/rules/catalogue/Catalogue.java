package org.fluecheck.rules.catalogue;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.fluecheck.quantity.Printed;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** One edition of one method, as its file states it. */
public record Catalogue(
    @Field("method id") String method,
    @Field("short name, such as CARB Method 4") String name,
    @Field("title") String title,
    @Field("edition") String edition,
    @Field("first day covered") @Nullable LocalDate from,
    @Field("last day covered") @Nullable LocalDate until,
    @Field("the text that it follows") String text,
    @Field("what a reader should know about its standing") @Nullable String notice,
    @Field(
            value = "the edition file whose entries it starts from, such as epa-7e/2006-08-14",
            name = "extends")
        @Nullable String base,
    @Field("the DRL files that serve it, besides core") List<String> logic,
    @Field("the procedures and equations that it prescribes, where methods differ")
        List<String> procedures,
    @Field("constants of its equations and thresholds of its situations")
        Map<String, Printed> constants,
    @Field(value = "tables of numbers", sign = Sign.ANY) Map<String, List<List<BigDecimal>>> tables,
    @Field(value = "rounding step for each result, or result/subject", sign = Sign.POSITIVE)
        Map<String, BigDecimal> rounding,
    @Field("requirements, by rule id") Map<String, Entry> rules,
    @Field("every section of the text") List<Section> sections) {

  /** A section of the text. Rules are matched to it by the sections that they cite. */
  public record Section(
      @Field("section number") String section,
      @Field("heading") String title,
      @Field("what is calculated from it, or why no record can show it") @Nullable String note) {}
}
