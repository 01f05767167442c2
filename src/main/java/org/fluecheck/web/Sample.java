package org.fluecheck.web;

import java.util.List;
import org.fluecheck.read.Input;
import org.fluecheck.read.Samples;
import org.fluecheck.store.AbsentException;
import org.fluecheck.store.NamedFile;
import org.fluecheck.store.Upload;

/** A synthetic test to try the desk with. */
public record Sample(String name, String title) {
  static final List<Sample> ALL =
      List.of(
          new Sample("boiler", "Gas boiler"),
          new Sample("failing/drift", "Boiler with analyzer drift"),
          new Sample("full", "Analyzers, Orsat and moisture"),
          new Sample("metric", "Metric units"),
          new Sample("refinery", "Refinery CO bags"));

  static Upload upload(String name) {
    Input input = Samples.named(name).orElseThrow(() -> new AbsentException("such sample"));
    return new Upload(List.of(NamedFile.of(NamedFile.Kind.DOCUMENT, input)));
  }
}
