package org.fluecheck.read;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import org.fluecheck.document.Log;
import org.fluecheck.schema.Binder;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about files that cannot speak for themselves. The settings of a log or of a
 * mapping file come first.
 */
public record ReadSettings(
    @Field(value = "order of day and month", note = "For dates such as 03/04/2026.")
        Log.@Nullable DateOrder dateOrder,
    @Field(value = "decimal mark", note = "For numbers such as 1,234.")
        Log.@Nullable DecimalMark decimalMark,
    @Field("a log's readings replace those that the document gives") boolean replaceReadings) {
  /** Nothing said: what is ambiguous is refused. */
  public static final ReadSettings NONE = new ReadSettings(null, null, false);

  /**
   * Reads the settings as an option or a query spells them.
   *
   * @throws RefusedException if one is not known
   */
  public static ReadSettings parse(
      @Nullable String dateOrder, @Nullable String decimalMark, boolean replaceReadings) {
    return Binder.bindOrRefuse(
        JsonNodeFactory.instance
            .objectNode()
            .put("dateOrder", dateOrder)
            .put("decimalMark", decimalMark)
            .put("replaceReadings", replaceReadings),
        ReadSettings.class);
  }

  /** The settings as a part to hand in, and to store, with a document. */
  public Input asPart() {
    return new Input("settings.json", Json.compact(this));
  }
}
