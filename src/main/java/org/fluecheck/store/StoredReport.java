package org.fluecheck.store;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleDeserializers;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fluecheck.quantity.Moment;
import org.fluecheck.report.Report;
import org.fluecheck.schema.Spelling;

/**
 * Reads back a report that this or an earlier version wrote. Unlike a user's file it is held to no
 * limits, and a list that its version did not have is empty.
 */
final class StoredReport {
  private static final JsonMapper MAPPER = createMapper();

  private StoredReport() {}

  static Report read(byte[] json) {
    try {
      return MAPPER.readValue(json, Report.class);
    } catch (IOException e) {
      throw new StoreException("A stored report cannot be read", e);
    }
  }

  private static JsonMapper createMapper() {
    SimpleModule spellings = new SimpleModule();
    spellings.setDeserializers(new Constants());
    spellings
        .addDeserializer(LocalDate.class, new FromText<>(LocalDate::parse))
        .addDeserializer(Moment.class, new FromText<>(Moment::parse));
    return JsonMapper.builder()
        .addModule(spellings)
        .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        .withConfigOverride(
            List.class, list -> list.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
        .withConfigOverride(
            Map.class, map -> map.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
        .build();
  }

  private static final class Constants extends SimpleDeserializers {
    private static final long serialVersionUID = 1L;

    @Override
    public JsonDeserializer<?> findEnumDeserializer(
        Class<?> type, DeserializationConfig config, BeanDescription description) {
      return new FromText<>(
          text ->
              Stream.of(type.getEnumConstants())
                  .filter(constant -> Spelling.of((Enum<?>) constant).equals(text))
                  .findFirst()
                  .orElseThrow());
    }
  }

  private static final class FromText<T> extends JsonDeserializer<T> {
    private final Function<String, T> parse;

    FromText(Function<String, T> parse) {
      this.parse = parse;
    }

    @Override
    public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
      return parse.apply(in.getText());
    }
  }
}
