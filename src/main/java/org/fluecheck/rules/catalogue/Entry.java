package org.fluecheck.rules.catalogue;

import java.util.List;
import java.util.Map;
import org.fluecheck.report.Level;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Inline;
import org.jspecify.annotations.Nullable;

/** One requirement in a catalogue. Its text is only ever shown, never evaluated. */
public record Entry(
    @Field("title") String title,
    @Field("sections, separated by commas") String section,
    @Field("level") Level level,
    @Field("the kind of scope judged, if not that of its measures") @Nullable String scope,
    @Inline Check own,
    @Field("further checks, by name; all that apply must be met") Map<String, Check> checks,
    @Field("a flag that may stand in for readings not written down") @Nullable String attestation,
    @Field("situations in which it does not apply") List<String> exempt,
    @Field("another level or section in a situation; the first that holds is taken")
        Map<String, Variant> variants,
    @Field("the requirement in a sentence") String message,
    @Field("what to do when it is not met") String remedy,
    @Field("our reading, where the text leaves room") @Nullable String reading,
    @Field("what could not be confirmed against the regulator's text") @Nullable String unconfirmed,
    @Field("whether the regulator may approve a deviation") boolean approvable,
    @Field("why it no longer applies") @Nullable String repealed) {

  /** How a requirement differs in one situation. */
  public record Variant(
      @Field("level") @Nullable Level level, @Field("sections") @Nullable String section) {}
}
