package org.fluecheck.calculate;

import java.util.List;
import org.fluecheck.calculate.analyzer.AnalyzerCalculation;
import org.fluecheck.calculate.analyzer.DilutionCalculation;
import org.fluecheck.calculate.approval.ApprovalCalculation;
import org.fluecheck.calculate.bag.BagCalculation;
import org.fluecheck.calculate.crosscheck.CrossCheckCalculation;
import org.fluecheck.calculate.emission.EmissionCalculation;
import org.fluecheck.calculate.emission.FuelCalculation;
import org.fluecheck.calculate.flow.FlowCalculation;
import org.fluecheck.calculate.gas.GasCalculation;
import org.fluecheck.calculate.moisture.MoistureCalculation;
import org.fluecheck.calculate.permit.PermitCalculation;
import org.fluecheck.calculate.rata.RataCalculation;
import org.fluecheck.calculate.reported.ReportedCalculation;
import org.fluecheck.calculate.test.TestCalculation;
import org.fluecheck.calculate.trace.TraceCalculation;
import org.fluecheck.calculate.traverse.SiteCalculation;
import org.fluecheck.facts.ScopeKind;

/** Every calculation, in an order in which each finds the results that it builds on. */
public final class Calculations {
  private static final List<Calculation> IN_ORDER =
      List.of(
          // Measurements that stand alone.
          new DilutionCalculation(),
          new GasCalculation(),
          new MoistureCalculation(),
          new BagCalculation(),
          // Wet readings are dried with the moisture found above.
          new AnalyzerCalculation(),
          new TraceCalculation(),
          // What builds on them.
          new CrossCheckCalculation(),
          // The flow needs the molecular weight, which may have come from the analyzers just above.
          new SiteCalculation(),
          new FlowCalculation(),
          // Emissions need the diluents and the flow found above.
          new FuelCalculation(),
          new EmissionCalculation(),
          new RataCalculation(),
          // What the document claims; reported figures may be of any result above.
          new PermitCalculation(),
          new ReportedCalculation(),
          new ApprovalCalculation(),
          // The test as a whole; keep this last.
          new TestCalculation());

  private Calculations() {}

  public static List<Calculation> inOrder() {
    return IN_ORDER;
  }

  /** Every kind of scope. */
  public static List<ScopeKind> kinds() {
    return IN_ORDER.stream().flatMap(calculation -> calculation.kinds().stream()).toList();
  }
}
