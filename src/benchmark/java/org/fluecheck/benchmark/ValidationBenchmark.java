package org.fluecheck.benchmark;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.fluecheck.Validator;
import org.fluecheck.read.Input;
import org.fluecheck.report.Report;
import org.fluecheck.schema.Json;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * Bytes in to explained JSON report out, beside Jackson alone reading the one and writing the
 * other.
 */
@State(Scope.Thread)
public class ValidationBenchmark {
  static {
    Workload.quieten();
  }

  private final Validator validator = Validator.builtIn();
  private final ObjectMapper jackson = new ObjectMapper();
  private final List<byte[]> documents =
      IntStream.range(0, Workload.SIZE).mapToObj(Workload::varied).toList();
  private final List<Report> reports = documents.stream().map(this::report).toList();
  private int turn;

  @Benchmark
  public byte[] validate() {
    turn = (turn + 1) % Workload.SIZE;
    return Json.compact(report(documents.get(turn)));
  }

  @Benchmark
  public int jacksonAlone() throws IOException {
    turn = (turn + 1) % Workload.SIZE;
    return jackson.readTree(documents.get(turn)).size() + Json.compact(reports.get(turn)).length;
  }

  private Report report(byte[] document) {
    return validator.validate(new Input("test.json", document), null);
  }
}
