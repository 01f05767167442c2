package org.fluecheck.read;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fluecheck.document.StackTest;
import org.fluecheck.read.workbook.WorkbookWriter;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Spelling;

/** Writes a test document in another form, and proves that it reads back the same. */
public final class Conversion {
  private Conversion() {}

  /** The forms that a document can take. */
  public enum Form {
    JSON,
    YAML,
    XLSX,
    XLS;

    /**
     * The form that a file's name asks for.
     *
     * @throws RefusedException if it asks for none
     */
    public static Form of(String fileName) {
      String name = fileName.toLowerCase(Locale.ROOT).replaceFirst("\\.yml$", ".yaml");
      return Stream.of(values())
          .filter(form -> name.endsWith("." + Spelling.of(form)))
          .findFirst()
          .orElseThrow(
              () ->
                  new RefusedException(
                      "The name " + fileName + " must end in .json, .yaml, .xlsx or .xls."));
    }
  }

  /**
   * The document in this form. The readings of logs that are handed in become part of it; logs that
   * it only names stay named.
   *
   * @throws RefusedException if the document is faulty, or the form cannot hold it
   */
  public static byte[] convert(Input input, Attachments attachments, Form form) {
    return convert(input, attachments, form, notice -> {});
  }

  /** As {@link #convert(Input, Attachments, Form)}, and tells of each thing that was not read. */
  public static byte[] convert(
      Input input, Attachments attachments, Form form, Consumer<String> unread) {
    Draft draft = DocumentReader.draft(input, attachments);
    StackTest test = draft.bind();
    draft.unread().forEach(unread);
    if (!attachments.logs().isEmpty()) {
      DocumentReader.importLogs(draft, test, attachments).unread().forEach(unread);
      ((ObjectNode) draft.tree()).remove("logs");
      test = draft.bind();
    }
    byte[] bytes =
        switch (form) {
          case JSON ->
              (new String(Json.indented(draft.tree()), StandardCharsets.UTF_8) + "\n")
                  .getBytes(StandardCharsets.UTF_8);
          case YAML -> yaml(draft.tree());
          case XLSX, XLS -> WorkbookWriter.filled(draft.tree(), form == Form.XLS);
        };
    refuseLoss(test, new Input("copy." + Spelling.of(form), bytes));
    return bytes;
  }

  private static void refuseLoss(StackTest test, Input copy) {
    String reason = "A run's id may have spaces around it, or be a word such as Average or Unit.";
    try {
      if (Arrays.equals(
          Json.compact(DocumentReader.draft(copy, Attachments.NONE).bind()), Json.compact(test))) {
        return;
      }
    } catch (RefusedException e) {
      reason = e.errors().get(0).describe();
    }
    throw new RefusedException(
        "The document would not read back the same from this form, so nothing was written. "
            + reason);
  }

  private static byte[] yaml(JsonNode tree) {
    try {
      return YAMLMapper.builder()
          .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER, YAMLGenerator.Feature.SPLIT_LINES)
          .enable(YAMLGenerator.Feature.INDENT_ARRAYS_WITH_INDICATOR)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build()
          .writeValueAsBytes(tree);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
