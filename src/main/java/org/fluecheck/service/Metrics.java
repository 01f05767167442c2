package org.fluecheck.service;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import org.fluecheck.report.Report;
import org.fluecheck.schema.Spelling;

/** Fluecheck's own figures at {@code /q/metrics}, beside those of HTTP and the JVM. */
@Singleton
@Startup
public final class Metrics {
  private final MeterRegistry registry;

  Metrics(MeterRegistry registry, Desk desk) {
    this.registry = registry;
    Gauge.builder("fluecheck.requests.under.way", desk.admission()::underWay)
        .description("Requests let in and not yet answered")
        .register(registry);
    Gauge.builder("fluecheck.rules.problems", () -> desk.rules().problems().size())
        .description("Faults in the last change to the rules")
        .register(registry);
  }

  /** Counts a verdict, and returns its report. */
  public Report counted(Report report) {
    registry
        .counter(
            "fluecheck.validations",
            "regulator",
            report.regulator(),
            "verdict",
            Spelling.of(report.verdict()))
        .increment();
    return report;
  }
}
