package org.fluecheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.fluecheck.document.Gas;
import org.fluecheck.read.Attachments;
import org.fluecheck.read.Conversion;
import org.fluecheck.read.Input;
import org.fluecheck.read.Samples;
import org.fluecheck.read.workbook.Template;
import org.fluecheck.read.workbook.WorkbookWriter;
import org.fluecheck.schema.RefusedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fluecheck template}. */
@Command(name = "template", description = "Writes blank field data sheets, with a filled example.")
final class TemplateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private NewFile target = new NewFile();

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "An .xlsx or .xls file; ${DEFAULT-VALUE} by default.")
  private Path file = Path.of("field-workbook.xlsx");

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "How many runs; ${DEFAULT-VALUE} by default.")
  private int runs = 3;

  @Option(
      names = "--gases",
      split = ",",
      paramLabel = "GAS",
      defaultValue = "NOx,CO,O2,CO2",
      description = "The analyzers; ${DEFAULT-VALUE} by default.")
  private List<Gas> gases = new ArrayList<>();

  @Option(
      names = "--sheets",
      split = ",",
      paramLabel = "NAME",
      description = "Only these data sheets, such as analyzer,moisture.")
  private List<String> sheets = new ArrayList<>();

  @Option(names = "--metric", description = "Offer metric units.")
  private boolean metric;

  @Option(
      names = "--example",
      description = "Fill every sheet with a synthetic test, ready to validate.")
  private boolean example;

  @Override
  public Integer call() {
    Conversion.Form form = Conversion.Form.of(file.toString());
    if (form != Conversion.Form.XLSX && form != Conversion.Form.XLS) {
      throw new RefusedException("A template is a workbook: its name must end in .xlsx or .xls.");
    }
    Input sample = Samples.named(metric ? "metric" : "full").orElseThrow();
    byte[] bytes =
        example
            ? Conversion.convert(sample, Attachments.NONE, form)
            : WorkbookWriter.blank(
                new Template(runs, gases, metric, sheets),
                sample.text().tree(),
                form == Conversion.Form.XLS);
    target.write(file, bytes, Fluecheck.terminalOf(spec));
    return 0;
  }
}
