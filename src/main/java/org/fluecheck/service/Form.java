package org.fluecheck.service;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.stream.NameValuePair;
import org.apache.james.mime4j.stream.RawField;
import org.apache.james.mime4j.stream.RawFieldParser;
import org.apache.james.mime4j.stream.RecursionMode;
import org.fluecheck.render.Plain;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Shape;
import org.fluecheck.schema.SourceText;
import org.fluecheck.schema.Spelling;
import org.fluecheck.schema.ValueType;
import org.jspecify.annotations.Nullable;

/** The named values and files of a request. They are held in memory: nothing goes to disk. */
public record Form(List<Part> parts) {
  private static final int MAX_PARTS = 1000;
  private static final int LONGEST_FILE_NAME = 200;
  private static final MimeConfig MIME =
      MimeConfig.custom()
          .setStrictParsing(true)
          .setMaxContentLen(-1)
          .setMaxLineLen(-1)
          .setMaxHeaderLen(8000)
          .build();

  /** One value, or a file if it has a file name. */
  @SuppressWarnings("ArrayRecordComponent") // Files are large, and never compared.
  public record Part(String field, @Nullable String fileName, byte[] bytes) {
    static Part of(String field, String value) {
      return new Part(field, null, value.getBytes(StandardCharsets.UTF_8));
    }

    public String text() {
      return new String(bytes, StandardCharsets.UTF_8);
    }
  }

  public Form {
    if (parts.size() > MAX_PARTS) {
      throw tooManyParts();
    }
  }

  /** Reads a query string, or a body of the same form. */
  static Form urlEncoded(String text) {
    try {
      return new Form(
          Stream.of(text.split("&", MAX_PARTS + 1))
              .filter(pair -> !pair.isEmpty())
              .map(pair -> pair.split("=", 2))
              .map(
                  pair ->
                      Part.of(
                          URLDecoder.decode(pair[0], StandardCharsets.UTF_8),
                          pair.length == 1
                              ? ""
                              : URLDecoder.decode(pair[1], StandardCharsets.UTF_8)))
              .toList());
    } catch (IllegalArgumentException e) {
      throw new RefusedException("The request's values are not URL-encoded.");
    }
  }

  /** Reads a JSON object of plain values, where a list repeats its field. */
  static Form json(String text) {
    JsonNode tree = SourceText.json(text).tree();
    if (!tree.isObject()) {
      throw new RefusedException("Expected a JSON object.");
    }
    List<Part> parts = new ArrayList<>();
    for (Map.Entry<String, JsonNode> field : tree.properties()) {
      for (JsonNode value :
          field.getValue().isArray() ? field.getValue() : List.of(field.getValue())) {
        if (value.isContainerNode()) {
          throw new RefusedException("Expected text or a number for \"" + field.getKey() + "\".");
        }
        parts.add(Part.of(field.getKey(), value.asText("")));
      }
    }
    return new Form(parts);
  }

  static Form multipart(String contentType, InputStream body) throws IOException {
    MimeTokenStream tokens = new MimeTokenStream(MIME);
    tokens.setRecursionMode(RecursionMode.M_NO_RECURSE);
    tokens.parseHeadless(body, contentType);
    List<Part> parts = new ArrayList<>();
    List<NameValuePair> disposition = List.of();
    try {
      for (EntityState state = tokens.getState();
          state != EntityState.T_END_OF_STREAM;
          state = tokens.next()) {
        if (state == EntityState.T_FIELD
            && tokens.getField() instanceof RawField field
            && field.getName().equalsIgnoreCase("Content-Disposition")) {
          disposition = RawFieldParser.DEFAULT.parseRawBody(field).getParams();
        } else if (state == EntityState.T_BODY) {
          parts.add(
              new Part(
                  parameter(disposition, "name").orElse(""),
                  parameter(disposition, "filename").map(Form::label).orElse(null),
                  tokens.getDecodedInputStream().readAllBytes()));
          disposition = List.of();
        }
        if (parts.size() > MAX_PARTS) {
          throw tooManyParts();
        }
      }
    } catch (MimeException | org.apache.james.mime4j.MimeIOException | IllegalArgumentException e) {
      throw new RefusedException("The multipart body is cut short or malformed.");
    }
    // A browser sends a file field that was left empty as a part with no name and no content.
    parts.removeIf(part -> "".equals(part.fileName()) && part.bytes().length == 0);
    return new Form(parts);
  }

  Form plus(Form other) {
    return new Form(Stream.concat(parts.stream(), other.parts.stream()).toList());
  }

  /** Every value of a field, in order, with its ends trimmed. */
  public List<String> all(String field) {
    return parts.stream()
        .filter(part -> part.field().equals(field) && part.fileName() == null)
        .map(part -> part.text().strip())
        .toList();
  }

  /** A field's value with any spaces at its ends, as a password needs. */
  public String exact(String field) {
    return parts.stream()
        .filter(part -> part.field().equals(field))
        .map(Part::text)
        .findFirst()
        .orElse("");
  }

  /** A field's first value that is not blank. */
  public @Nullable String optional(String field) {
    return all(field).stream().filter(value -> !value.isEmpty()).findFirst().orElse(null);
  }

  /** A field's value; empty if it has none. */
  public String text(String field) {
    return Objects.requireNonNullElse(optional(field), "");
  }

  public @Nullable LocalDate date(String field) {
    return parsed(
        field,
        text -> LocalDate.parse(text.matches("\\d{4}-.*") ? text : ""),
        "a date such as 2026-03-10");
  }

  public boolean flag(String field) {
    return Boolean.TRUE.equals(
        parsed(
            field,
            text ->
                org.apache.commons.lang3.BooleanUtils.toBooleanObject(text, "true", "false", ""),
            "true or false"));
  }

  public @Nullable Integer number(String field) {
    return parsed(field, Integer::valueOf, "a whole number");
  }

  public <T extends Enum<T>> @Nullable T choice(String field, Class<T> type) {
    ValueType.Choice choice = Shape.choiceOf(type);
    return parsed(
        field,
        text -> type.cast(choice.find(text).orElseThrow(IllegalArgumentException::new)),
        "one of " + String.join(", ", choice.constants().keySet()));
  }

  /**
   * Refuses fields that would be ignored, since a misspelt one may be a misspelt regulator.
   *
   * @throws RefusedException for the first that is not among those given
   */
  public Form only(Collection<String> known) {
    for (Part part : parts) {
      if (part.fileName() == null && !known.contains(part.field())) {
        throw new RefusedException(
            "There is no parameter \""
                + Form.label(part.field())
                + "\" here."
                + Spelling.suggestion(part.field(), known));
      }
    }
    return this;
  }

  private <T> @Nullable T parsed(String field, Function<String, T> parse, String expected) {
    String text = optional(field);
    try {
      return text == null ? null : parse.apply(text);
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new RefusedException("\"" + field + "\" must be " + expected + ".");
    }
  }

  private static Optional<String> parameter(List<NameValuePair> parameters, String name) {
    return parameters.stream()
        .filter(pair -> pair.getName().equalsIgnoreCase(name))
        .map(pair -> Objects.toString(pair.getValue(), ""))
        .findFirst();
  }

  /** A name that is safe to show and to keep: no control characters, and its ending intact. */
  private static String label(String name) {
    return Plain.line(name.substring(Math.max(0, name.length() - LONGEST_FILE_NAME)));
  }

  private static RefusedException tooManyParts() {
    return new RefusedException("The request has more than " + MAX_PARTS + " parts.");
  }
}
