package org.fluecheck;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.fluecheck.cases.Edits;
import org.fluecheck.read.Input;
import org.fluecheck.report.Finding;
import org.fluecheck.report.Report;
import org.fluecheck.report.Status;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.SourceText;

/** What tests share: one validator, and the fixtures as trees to change. */
public final class Fixtures {
  /** Compiled once for all tests. */
  public static final Validator VALIDATOR = Validator.builtIn();

  private Fixtures() {}

  /** A fresh copy of {@code fixtures/NAME.json}. */
  public static ObjectNode document(String name) {
    return (ObjectNode) tree(Path.of("fixtures", name + ".json"));
  }

  public static JsonNode tree(Path file) {
    try {
      return SourceText.json(Files.readString(file)).tree();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Sets a value, written as YAML or JSON, and returns the document. */
  public static ObjectNode set(ObjectNode document, String pointer, String value) {
    Edits.set(document, pointer, SourceText.yaml(value).tree());
    return document;
  }

  public static Report validate(JsonNode document, String regulator) {
    return VALIDATOR.validate(new Input("test.json", Json.compact(document)), regulator);
  }

  /** The findings of a rule; a null run or subject matches any. */
  public static List<Finding> findings(Report report, String rule, String run, String subject) {
    return report.findings().stream()
        .filter(finding -> finding.rule().equals(rule))
        .filter(finding -> run == null || run.equals(finding.run()))
        .filter(finding -> subject == null || subject.equals(finding.subject()))
        .toList();
  }

  /** The worst status among those findings; null if there are none. */
  public static Status status(Report report, String rule, String run, String subject) {
    return findings(report, rule, run, subject).stream()
        .map(Finding::status)
        .max(Comparator.naturalOrder())
        .orElse(null);
  }
}
