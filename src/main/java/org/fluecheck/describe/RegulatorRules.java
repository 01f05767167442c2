package org.fluecheck.describe;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fluecheck.report.Provenance;
import org.fluecheck.rules.catalogue.Edition;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.rules.catalogue.RuleSet;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.RefusedException;

/** What one regulator requires on one date, in words. */
public record RegulatorRules(
    @Field("regulator id") String regulator,
    @Field("regulator's name") String name,
    @Field("methods") List<MethodRules> methods) {

  /** One edition's requirements. */
  public record MethodRules(
      @Field("edition") Provenance.Edition edition,
      @Field("measurements that the regulator applies it to") List<String> measurements,
      @Field("rules") List<RuleDescription> rules) {}

  /**
   * Describes a regulator's rules; {@link LocalDate#MAX} gives the newest.
   *
   * @throws RefusedException if there is no such regulator
   */
  public static RegulatorRules of(RuleBook book, String regulator, LocalDate date) {
    RuleSet set = book.ruleSet(regulator, date);
    List<MethodRules> methods = new ArrayList<>();
    for (Edition edition : set.editions()) {
      methods.add(
          new MethodRules(
              set.cite(edition),
              set.profile().methods().entrySet().stream()
                  .filter(use -> use.getValue().equals(edition.id()))
                  .map(Map.Entry::getKey)
                  .toList(),
              edition.requirements().stream()
                  .map(requirement -> RuleDescription.of(requirement, book.vocabulary()))
                  .toList()));
    }
    return new RegulatorRules(set.profile().id(), set.profile().name(), methods);
  }
}
