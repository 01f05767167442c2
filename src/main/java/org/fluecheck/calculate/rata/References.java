package org.fluecheck.calculate.rata;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.calculate.ResultNames;
import org.fluecheck.document.Rata;
import org.fluecheck.facts.Recorded;
import org.fluecheck.facts.RunSheet;
import org.fluecheck.facts.Scope;
import org.fluecheck.facts.Term;
import org.fluecheck.facts.Worksheet;
import org.fluecheck.quantity.Moment;
import org.fluecheck.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** Finds an audit's reference values among the results of the document's own runs. */
public final class References {
  private References() {}

  /** The ids of the document's runs that are runs of some audit. */
  public static Set<String> runsAudited(Worksheet sheet) {
    return Objects.requireNonNull(sheet.test().value()).rata().stream()
        .flatMap(audit -> audit.runs().stream())
        .flatMap(pair -> ownRun(pair, sheet).stream())
        .map(RunSheet::id)
        .collect(Collectors.toSet());
  }

  static AuditRun of(Scope scope, Recorded<Rata.Pair> recorded, Rata audit, Worksheet sheet) {
    Rata.Pair pair = Objects.requireNonNull(recorded.value());
    RunSheet own = ownRun(pair, sheet).orElse(null);
    boolean stated = pair.reference() != null;
    Recorded<Moment> start = recorded.get(Rata.Pair::start);
    Recorded<Moment> end = recorded.get(Rata.Pair::end);
    return new AuditRun(
        scope,
        pair.id(),
        pair.counts(),
        own,
        stated,
        own == null ? start : start.or(own.start()),
        own == null ? end : end.or(own.end()),
        own == null || stated
            ? recorded.number(Rata.Pair::reference)
            : calculated(own, audit, sheet),
        recorded.number(Rata.Pair::monitor));
  }

  /**
   * The runs that stand and give a reference value amid an audit's own, but are not in its list.
   */
  static List<String> unlisted(List<AuditRun> listed, Rata audit, Worksheet sheet) {
    List<RunSheet> own = listed.stream().flatMap(run -> Stream.ofNullable(run.own())).toList();
    Set<String> ids = own.stream().map(RunSheet::id).collect(Collectors.toSet());
    return sheet.runs().stream()
        .filter(run -> !run.isVoid() && !ids.contains(run.id()))
        .filter(
            run ->
                own.stream().anyMatch(other -> before(other.start().value(), run.start().value())))
        .filter(
            run ->
                own.stream().anyMatch(other -> before(run.start().value(), other.start().value())))
        .filter(run -> calculated(run, audit, sheet).isKnown())
        .map(RunSheet::id)
        .toList();
  }

  /** The run with the same id. Beside a stated value, one of another period is only a namesake. */
  private static Optional<RunSheet> ownRun(Rata.Pair pair, Worksheet sheet) {
    return sheet.runs().stream()
        .filter(run -> run.id().equals(pair.id()))
        .filter(
            run ->
                pair.reference() == null
                    || !(before(run.end().value(), pair.start())
                        || before(pair.end(), run.start().value())))
        .findFirst();
  }

  private static boolean before(@Nullable Moment first, @Nullable Moment second) {
    return first != null && second != null && first.isBefore(second);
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
