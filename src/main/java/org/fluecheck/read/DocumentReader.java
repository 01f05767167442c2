package org.fluecheck.read;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fluecheck.document.StackTest;
import org.fluecheck.read.log.LogImport;
import org.fluecheck.read.mapping.MappedReader;
import org.fluecheck.read.sheet.Grid;
import org.fluecheck.read.workbook.WorkbookReader;
import org.fluecheck.schema.Binder;
import org.fluecheck.schema.Faults;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Sha256;

/** Reads a test document from JSON, YAML or a workbook, and its readings from logs. */
public final class DocumentReader {
  private DocumentReader() {}

  /**
   * Reads a file.
   *
   * @throws RefusedException with every fault, each with its pointer and line
   */
  public static Submission read(Input input) {
    return read(input, Attachments.NONE);
  }

  /**
   * Reads a document with the other parts of a request, as {@link Attachments#of} sorts them. No
   * path is opened, whatever the document names.
   *
   * @throws RefusedException with every fault
   */
  public static Submission read(Input input, List<Input> parts) {
    return read(input, Attachments.of(parts));
  }

  /**
   * Reads a document with its logs, mapping and settings.
   *
   * @throws RefusedException with every fault, each with its pointer and its line or cell
   */
  public static Submission read(Input input, Attachments attachments) {
    Draft draft = draft(input, attachments);
    StackTest test = draft.bind();
    if (test.logs().isEmpty() && attachments.logs().isEmpty()) {
      return new Submission(
          test, hash(input, attachments, List.of()), draft.places(), List.of(), draft.unread());
    }
    LogImport logs = importLogs(draft, test, attachments);
    return new Submission(
        draft.bind(),
        hash(input, attachments, logs.hashes()),
        draft.places(),
        logs.readings(),
        draft.unreadWith(logs));
  }

  static LogImport importLogs(Draft draft, StackTest test, Attachments attachments) {
    try {
      return LogImport.into(draft.tree(), test, attachments);
    } catch (RefusedException e) {
      // A log that the document does not name has no line in it.
      throw new RefusedException(
          e.errors().stream()
              .flatMap(
                  error ->
                      error.pointer().isEmpty()
                          ? Stream.of(error)
                          : draft.locator().apply(List.of(error)).stream())
              .toList());
    }
  }

  static Draft draft(Input input, Attachments attachments) {
    if (FileKinds.isWorkbook(input.bytes())) {
      List<Grid> sheets = Grid.allOf(input.bytes());
      Input mapping = attachments.mapping();
      return mapping == null
          ? WorkbookReader.read(sheets, attachments.settings())
          : MappedReader.read(sheets, mapping, attachments.settings());
    }
    if (input.isNamed(".xlsx", ".xlsm", ".xls")) {
      throw new RefusedException(
          "The file is named as a workbook, but is none. Open it in a spreadsheet program and save it as .xlsx.");
    }
    if (input.isNamed(".csv", ".tsv", ".dat", ".lvm")) {
      throw new RefusedException(
          "A logger file is no test document. Hand it in with one (--log), or name it under the document's \"logs\".");
    }
    if (attachments.mapping() != null) {
      throw new RefusedException("A mapping file is for a workbook, and this is none.");
    }
    return Draft.of(input.text());
  }

  private static String hash(Input input, Attachments attachments, List<String> logs) {
    List<String> hashes = new ArrayList<>(List.of(Sha256.of(input.bytes())));
    if (attachments.mapping() != null) {
      hashes.add(Sha256.of(attachments.mapping().bytes()));
    }
    if (!attachments.settings().equals(ReadSettings.NONE)) {
      hashes.add(Sha256.of(attachments.settings().asPart().bytes()));
    }
    logs.stream().sorted().forEach(hashes::add);
    return hashes.size() == 1 ? hashes.get(0) : Sha256.of(String.join("\n", hashes) + "\n");
  }

  /**
   * Binds a tree and checks that what it says can be true.
   *
   * @throws RefusedException with every fault, each with its pointer
   */
  public static StackTest bind(JsonNode tree) {
    Binder binder = new Binder();
    StackTest test = binder.bind(tree, StackTest.class);
    Faults errors = new Faults();
    binder.errors().forEach(errors::add);
    if (test != null) {
      ConsistencyCheck.of(test, errors);
    }
    if (test == null || !errors.isEmpty()) {
      throw new RefusedException(errors.list());
    }
    return test;
  }
}
