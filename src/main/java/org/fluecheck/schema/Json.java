package org.fluecheck.schema;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Printed;
import org.fluecheck.quantity.Quantity;

/** Writes records and trees as JSON, in the spellings that {@link Binder} reads back. */
public final class Json {
  private static final JsonMapper MAPPER = createMapper();
  private static final ObjectWriter COMPACT = MAPPER.writer();
  private static final ObjectWriter INDENTED =
      MAPPER.writer(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                      .withArrayEmptySeparator("")
                      .withObjectEmptySeparator(""))
              .withObjectIndenter(new DefaultIndenter("  ", "\n")));

  private Json() {}

  /** UTF-8 JSON on one line. */
  public static byte[] compact(Object value) {
    return write(COMPACT, value);
  }

  /** UTF-8 JSON, indented for reading. */
  public static byte[] indented(Object value) {
    return write(INDENTED, value);
  }

  /** A record as a tree. */
  public static JsonNode tree(Object value) {
    return MAPPER.valueToTree(value);
  }

  private static byte[] write(ObjectWriter writer, Object value) {
    try {
      return writer.writeValueAsBytes(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonMapper createMapper() {
    SimpleModule spellings =
        new SimpleModule()
            .addSerializer(Enum.class, new SpellingSerializer())
            .addSerializer(LocalDate.class, ToStringSerializer.instance)
            .addSerializer(Moment.class, ToStringSerializer.instance)
            .addSerializer(Printed.class, ToStringSerializer.instance)
            .addSerializer(Quantity.class, ToStringSerializer.instance)
            .addKeySerializer(Enum.class, new SpellingKeySerializer());
    return JsonMapper.builder()
        .addModule(spellings)
        .defaultPropertyInclusion(
            JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
        .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
        .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
        .build();
  }

  private static final class SpellingSerializer extends JsonSerializer<Object> {
    @Override
    public void serialize(Object constant, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      out.writeString(Spelling.of((Enum<?>) constant));
    }
  }

  private static final class SpellingKeySerializer extends JsonSerializer<Object> {
    @Override
    public void serialize(Object constant, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      out.writeFieldName(Spelling.of((Enum<?>) constant));
    }
  }
}
