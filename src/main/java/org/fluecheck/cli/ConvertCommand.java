package org.fluecheck.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.fluecheck.read.Conversion;
import org.fluecheck.render.Plain;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fluecheck convert}. */
@Command(
    name = "convert",
    description = "Writes a test document as JSON, YAML or a workbook, and loses nothing.")
final class ConvertCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private ReadOptions reading = new ReadOptions();
  @Mixin private NewFile target = new NewFile();

  @Parameters(
      index = "0",
      paramLabel = "IN",
      description = "A test document, or - for standard input.")
  private Path in = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "A .json, .yaml, .xlsx or .xls file, or - for JSON on standard output.")
  private Path out = Path.of("");

  @Override
  public Integer call() {
    Terminal terminal = Fluecheck.terminalOf(spec);
    boolean printed = out.toString().equals("-");
    Conversion.Form form = printed ? Conversion.Form.JSON : Conversion.Form.of(out.toString());
    byte[] bytes =
        Conversion.convert(
            TestFiles.open(in, terminal),
            reading.attachmentsOf(in),
            form,
            notice -> terminal.err().print(Plain.hanging("Not read: ", notice)));
    if (printed) {
      terminal.out().writeBytes(bytes);
    } else {
      target.write(out, bytes, terminal);
    }
    return 0;
  }
}
