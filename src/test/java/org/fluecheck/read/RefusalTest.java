package org.fluecheck.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.RefusedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad JSON and YAML: every fault at once, each with its pointer and line. */
class RefusalTest {
  @Test
  void everyFaultIsReportedWithItsLine() {
    List<InputError> errors =
        refusal(
            "test.yaml",
            """
            date: 03/04/2026
            runs:
              - id: "1"
                strat: 2026-03-10T08:00:00
                flow: 12150
              - id: "1"
                start: 2026-03-10T09:00:00
                end: 2026-03-10T08:00:00
            """);
    assertThat(errors)
        .extracting(InputError::line, InputError::pointer)
        .containsExactly(
            tuple(1, "/date"),
            tuple(4, "/runs/0/strat"),
            tuple(5, "/runs/0/flow"),
            tuple(6, "/runs/1/id"),
            tuple(8, "/runs/1/end"));
    assertThat(errors.get(1).message()).contains("Did you mean \"start\"?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a.json | `{\"id\": \"a\", \"id\": \"b\"}` | /id | twice",
        "a.json | `{\"runs\": [` | /runs | Not valid JSON",
        "a.json | `{} {}` | `` | one document",
        "a.json | `[]` | `` | a block of fields",
        "a.yaml | ` ` | `` | empty",
        "a.yaml | `format: 2` | /format | not known",
        "a.yaml | `partial: maybe` | /partial | true or false",
        "a.yaml | `{id: &x a, regulator: *x}` | /regulator | alias",
        "a.yaml | `analyzers: [{gas: NO3, unit: ppm}]` | /analyzers/0/gas | is not one of",
        "a.yaml | `analyzers: [{gas: CO, unit: ppm, range: 1e999999999}]` | /analyzers/0/range | out of range",
        "a.yaml | `runs: [{id: a, start: 2026-03-10T08:00, end: 2026-03-10T09:00Z}]` | /runs/0/end | offset",
        "a.yaml | `runs: [{id: a, start: 2026-03-10T08:00, end: 2026-03-10T09:00}, {id: b, start: 2026-03-10T08:59, end: 2026-03-10T10:00}]` | /runs/1/start | overlaps"
      })
  void saysWhereAndWhy(String name, String text, String pointer, String why) {
    assertThat(refusal(name, text))
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.pointer()).startsWith(pointer);
              assertThat(error.message()).contains(why);
            });
  }

  @Test
  void notesAndExtensionsAreFreeAnywhere() {
    String text =
        "{notes: [1, 2], runs: [{id: a, extensions: {any: thing}, instrumental: {readings: {notes: x}}}]}";
    assertThat(
            DocumentReader.read(new Input("a.yaml", text.getBytes(StandardCharsets.UTF_8)))
                .test()
                .runs())
        .hasSize(1);
  }

  private static List<InputError> refusal(String name, String text) {
    return catchThrowableOfType(
            RefusedException.class,
            () -> DocumentReader.read(new Input(name, text.getBytes(StandardCharsets.UTF_8))))
        .errors();
  }
}
