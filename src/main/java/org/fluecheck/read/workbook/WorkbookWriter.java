package org.fluecheck.read.workbook;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fluecheck.document.Gas;
import org.fluecheck.read.workbook.Styles.Look;

/** Writes the field workbook, blank or filled with a document. */
public final class WorkbookWriter {
  private static final Layout LAYOUT = Layout.FIELD_WORKBOOK;
  private static final int LONGEST_TAB = 26;
  private static final int BLANK_ROWS = 3;
  private static final String SIGN_OFF =
      "Recorded by ______________________     Checked by ______________________     Date ______________";
  private static final int ADDRESS_COLUMNS = 3;
  private static final List<String> GUIDE =
      List.of(
          "Fill in the boxes. Leave blank what was not measured, and any sheet that the test does not need.",
          "Check each unit, and pick it from its list where it is blank. A cell may also carry its own, as in 0.6 L/min.",
          "A time needs no date while the test stays within a day; otherwise write 2026-03-10 08:00.",
          "For another run or analyzer, copy its sheet and change the run id or gas at the top. For more rows, insert them.",
          "You may add and move rows, columns and sheets, and use formulas. Keep the titles, labels and headings: values are found by them.",
          "Then run: fluecheck validate FILE.xlsx");

  private final Workbook workbook;
  private final Styles styles;
  private final SectionWriter sections;

  private WorkbookWriter(Workbook workbook, boolean metric) {
    this.workbook = workbook;
    styles = new Styles(workbook);
    sections = new SectionWriter(new UsualUnits(LAYOUT.forms(), metric));
  }

  /** A workbook that holds a document, whose tree must have been bound without fault. */
  public static byte[] filled(JsonNode document, boolean xls) {
    boolean metric =
        document.findValuesAsText("barometricPressure").stream()
            .anyMatch(text -> !text.contains("in"));
    return write(
        xls,
        metric,
        writer -> {
          LAYOUT.pages().forEach(page -> writer.filledCopies(page, document));
          writer.otherFields(OtherFields.of(document, writer.sections.placed()));
        });
  }

  /** Blank data sheets, with a guide and a sheet that shows them filled in. */
  public static byte[] blank(Template template, JsonNode example, boolean xls) {
    return write(
        xls,
        template.metric(),
        writer -> {
          Pen guide = writer.sheet("Guide", "Fluecheck field workbook", Layout.NOT_READ);
          for (String line : GUIDE) {
            guide.down();
            guide.text(0, Pen.WIDTH, line, Look.LABEL);
          }
          List<Page> pages = LAYOUT.pages().stream().filter(template::wants).toList();
          pages.forEach(page -> writer.blankCopies(page, template));
          writer.example(pages, example);
        });
  }

  private static byte[] write(boolean xls, boolean metric, Consumer<WorkbookWriter> content) {
    try (Workbook workbook =
        xls ? new HSSFWorkbook() : new SXSSFWorkbook(new XSSFWorkbook(), 100, false, true)) {
      content.accept(new WorkbookWriter(workbook, metric));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void filledCopies(Page page, JsonNode document) {
    copies(page, section -> Line.of(section, document, Line.Spares.NONE))
        .forEach(
            (owner, lines) -> {
              if (page.leading().get(0).path().isEmpty() || isFilled(lines)) {
                draw(sheet(page.tab() + " " + owner, page.title(), page.note()), page, lines, true);
              }
            });
  }

  private void blankCopies(Page page, Template template) {
    Function<Section, List<Line>> rows =
        section ->
            Line.of(
                section,
                MissingNode.getInstance(),
                (step, path) -> {
                  boolean owner = page.each() && section.keys().get(0).equals(step);
                  return owner || page.leading().contains(section)
                      ? spareKeys(template, step, path, section.numbersRows(step) && !owner)
                      : List.of();
                });
    copies(page, rows)
        .forEach(
            (owner, lines) ->
                draw(
                    sheet(page.tab() + " " + owner, page.title(), page.note()), page, lines, true));
  }

  private static List<String> spareKeys(
      Template template, Step step, String path, boolean ownRows) {
    if (step.choices().containsKey(Gas.NOX.spelling())) {
      return template.gases().stream().distinct().map(Gas::spelling).toList();
    }
    int count =
        path.equals(Layout.RUNS)
            ? template.runs()
            : LAYOUT.forms().lead(path).map(Forms.Lead::rows).orElse(ownRows ? BLANK_ROWS : 1);
    return step.kind() == Step.Kind.ENTRY
        ? List.of()
        : IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList();
  }

  /** The first filled copy of each sheet, one under another. */
  private void example(List<Page> pages, JsonNode example) {
    Pen pen = sheet("Example", "A filled example, with synthetic data", Layout.NOT_READ);
    for (Page page : pages) {
      copies(page, section -> Line.of(section, example, Line.Spares.NONE)).values().stream()
          .filter(WorkbookWriter::isFilled)
          .findFirst()
          .ifPresent(
              lines -> {
                pen.down();
                pen.down();
                pen.text(0, Pen.WIDTH, page.title(), Look.TITLE);
                draw(pen, page, lines, false);
                pen.breakPage();
              });
    }
  }

  /** Each section's rows, for each copy of the sheet by its run, gas or number. */
  private static Map<String, Map<Section, List<Line>>> copies(
      Page page, Function<Section, List<Line>> rows) {
    Map<String, Map<Section, List<Line>>> copies = new LinkedHashMap<>();
    for (Section section : page.sections()) {
      for (Line line : rows.apply(section)) {
        copies
            .computeIfAbsent(
                page.each() ? line.keys().get(0) : "", owner -> new IdentityHashMap<>())
            .computeIfAbsent(section, first -> new ArrayList<>())
            .add(line);
      }
    }
    return copies;
  }

  private static boolean isFilled(Map<Section, List<Line>> lines) {
    return lines.entrySet().stream()
        .anyMatch(rows -> rows.getValue().stream().anyMatch(line -> line.isFilled(rows.getKey())));
  }

  private void draw(Pen pen, Page page, Map<Section, List<Line>> lines, boolean whole) {
    for (Section section : page.sections()) {
      List<Line> rows = lines.getOrDefault(section, List.of());
      boolean first = section.equals(page.leading().get(0));
      if (whole && page.further().indexOf(section) == 0) {
        signOff(pen);
        pen.breakPage();
        pen.down();
        pen.text(0, Pen.WIDTH, "Further records, where the test has them", Look.TITLE);
      }
      if (!whole && !first && !isFilled(Map.of(section, rows))) {
        continue;
      }
      if (page.keysOf(section).isEmpty()) {
        sections.form(pen, section, rows.get(0), first && page.each());
      } else {
        sections.table(pen, section, page.keysOf(section), rows);
      }
    }
    if (whole && page.further().isEmpty()) {
      signOff(pen);
    }
  }

  private static void signOff(Pen pen) {
    pen.down();
    pen.down();
    pen.text(0, Pen.WIDTH, SIGN_OFF, Look.LABEL);
    pen.down();
    pen.keepSectionTogether();
  }

  private void otherFields(Map<String, JsonNode> values) {
    if (values.isEmpty()) {
      return;
    }
    Pen pen =
        sheet(
            "Other fields",
            Layout.OTHER_FIELDS,
            "What has no box on another sheet. A run is named by its id, an analyzer by its gas, any other row by its number.");
    pen.down();
    pen.text(0, ADDRESS_COLUMNS, OtherFields.ADDRESS, Look.HEADING);
    pen.text(ADDRESS_COLUMNS, Pen.WIDTH - ADDRESS_COLUMNS, "JSON", Look.HEADING);
    values.forEach(
        (address, value) -> {
          pen.down();
          pen.text(0, ADDRESS_COLUMNS, address, Look.KEY);
          List<String> pieces = OtherFields.pieces(value);
          pen.text(ADDRESS_COLUMNS, Pen.WIDTH - ADDRESS_COLUMNS, pieces.get(0), Look.ENTRY);
          IntStream.range(1, pieces.size())
              .forEach(i -> pen.text(Pen.WIDTH + i - 1, 1, pieces.get(i), Look.ENTRY));
        });
  }

  private Pen sheet(String tab, String title, String note) {
    String safe = WorkbookUtil.createSafeSheetName(tab.replaceAll("[^\\p{L}\\p{N} .#-]", " "));
    String stem = safe.substring(0, Math.min(safe.length(), LONGEST_TAB)).strip();
    String name = stem;
    for (int copy = 2; workbook.getSheet(name) != null; copy++) {
      name = stem + " " + copy;
    }
    Pen pen = new Pen(workbook.createSheet(name), styles);
    pen.text(0, Pen.WIDTH, title, Look.TITLE);
    pen.note(note);
    return pen;
  }
}
