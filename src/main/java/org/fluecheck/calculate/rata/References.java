package org.fluecheck.calculate.rata;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.fluecheck.calculate.ResultNames;
import org.fluecheck.document.Rata;
import org.fluecheck.document.StackTest;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Unit;

/** Finds an audit's reference values among the results of the document's own runs. */
public final class References {
  private References() {}

  /** The ids of the document's runs that some audit takes its reference values from. */
  public static Set<String> runsDrawnOn(StackTest test) {
    return test.rata().stream()
        .flatMap(audit -> audit.runs().stream())
        .filter(pair -> pair.reference() == null)
        .map(Rata.Pair::id)
        .filter(id -> test.runs().stream().anyMatch(run -> run.id().equals(id)))
        .collect(Collectors.toSet());
  }

  static AuditRun of(Scope scope, Recorded<Rata.Pair> recorded, Rata audit, Worksheet sheet) {
    Rata.Pair pair = Objects.requireNonNull(recorded.value());
    RunSheet own =
        pair.reference() != null
            ? null
            : sheet.runs().stream()
                .filter(run -> run.id().equals(pair.id()))
                .findFirst()
                .orElse(null);
    Recorded<Moment> start = recorded.get(Rata.Pair::start);
    Recorded<Moment> end = recorded.get(Rata.Pair::end);
    Term monitor = recorded.number(Rata.Pair::monitor);
    if (own == null) {
      return new AuditRun(
          scope,
          pair.id(),
          pair.counts(),
          null,
          start,
          end,
          recorded.number(Rata.Pair::reference),
          monitor);
    }
    return new AuditRun(
        scope,
        pair.id(),
        pair.counts(),
        own,
        start.or(own.start()),
        end.or(own.end()),
        calculated(own, audit, sheet),
        monitor);
  }

  private static Term calculated(RunSheet run, Rata audit, Worksheet sheet) {
    Unit unit = audit.unit().unit();
    List<String> names = audit.result() != null ? List.of(audit.result()) : resultsIn(unit);
    return names.stream()
        .flatMap(name -> sheet.find(name, run.id(), audit.subject().spelling()).stream())
        .filter(result -> result.unit().dimension() == unit.dimension())
        .map(result -> result.in(unit))
        .findFirst()
        .orElseGet(
            () ->
                Term.absent(
                    run.run().pointer(),
                    "what gives the "
                        + names.get(0)
                        + " of "
                        + audit.subject().spelling()
                        + " in "
                        + unit.symbol()));
  }

  private static List<String> resultsIn(Unit unit) {
    return switch (unit.dimension()) {
      case MASS_RATE -> List.of(ResultNames.MASS_RATE);
      case HEAT_INPUT_RATE -> List.of("heat-input-rate");
      default ->
          List.of(
              ResultNames.CONCENTRATION,
              ResultNames.BAG_CONCENTRATION,
              ResultNames.ORSAT_CONCENTRATION);
    };
  }
}
