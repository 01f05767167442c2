package org.fluecheck.service;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fluecheck.Validator;
import org.fluecheck.amend.Change;
import org.fluecheck.amend.DraftAmendment;
import org.fluecheck.amend.Effect;
import org.fluecheck.amend.Impact;
import org.fluecheck.amend.Proposal;
import org.fluecheck.amend.Redline;
import org.fluecheck.amend.Remarks;
import org.fluecheck.amend.RulesInService;
import org.fluecheck.amend.workbook.EditedWorkbook;
import org.fluecheck.read.FileKinds;
import org.fluecheck.rules.BrokenRulesException;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.store.Account;
import org.fluecheck.store.Amendments;
import org.fluecheck.store.ConflictException;
import org.fluecheck.store.Revision;
import org.fluecheck.store.Store;
import org.jspecify.annotations.Nullable;

/** Drafts, tries and publishes amendments, for the API and the pages alike. */
@Singleton
public final class Amending {
  private static final int TESTS_IN_A_STEP = 200;
  private static final Duration LONGEST_STEP = Duration.ofSeconds(3);

  private final Call call;
  private final Desk desk;
  private final Store store;

  /**
   * An amendment with what it changes.
   *
   * @param stale whether it is a draft that the rules have moved on from
   * @param files the catalogue files that it adds
   */
  public record Described(
      @com.fasterxml.jackson.annotation.JsonUnwrapped Amendments.Draft draft,
      boolean stale,
      List<Redline.Line> redline,
      List<String> remarks,
      Map<String, String> files) {}

  /**
   * What a draft does to one stored test.
   *
   * @param covered whether the test's own date is covered; if not, this is what it would meet if it
   *     were repeated
   * @param refused why it could not be replayed
   */
  public record Affected(
      Revision record, boolean covered, @Nullable Effect effect, @Nullable String refused) {}

  /**
   * Part of a draft's impact.
   *
   * @param next where to go on from; absent once every record has been replayed
   */
  public record Step(Impact.Tally tally, List<Affected> affected, @Nullable Long next) {}

  Amending(Call call, Desk desk) {
    this.call = call;
    this.desk = desk;
    this.store = desk.store();
  }

  /**
   * Keeps a draft of the form's regulator, date and reason, with these changes and those of its
   * {@code set} lines.
   */
  public Amendments.Draft draft(Form form, List<Change> given, Account account) {
    List<Change> changes = new ArrayList<>(given);
    form.all("set").stream()
        .flatMap(String::lines)
        .filter(line -> !line.isBlank())
        .map(Change::parse)
        .forEach(changes::add);
    Proposal proposal = call.compute(() -> proposalOf(form, changes));
    LocalDate effective = proposal.effective();
    RuleBook base = desk.rules().validator().rules();
    DraftAmendment draft =
        call.compute(() -> DraftAmendment.of(base, proposal))
            .orElseThrow(
                () ->
                    new RefusedException(
                        "That changes nothing: the rules for "
                            + effective
                            + " say all of it already."));
    return store
        .amendments()
        .draft(
            draft.amendment().regulator(),
            effective,
            draft.amendment().reason(),
            base,
            draft.files(),
            account.name());
  }

  public Described describe(long id) {
    Amendments.Draft draft = store.amendments().get(id);
    Map<String, String> files = store.amendments().files(draft);
    RuleBook inService = desk.rules().validator().rules();
    boolean current = inService.sha256().equals(draft.baseSha256());
    boolean stale = !current && draft.published() == null;
    return call.compute(
        () -> {
          try {
            // Only catalogues are read here. No stored DRL is compiled.
            RuleBook before =
                current ? inService : RuleBook.of(store.records().rules(draft.baseSha256()));
            RuleBook after = RuleBook.of(before.files().with(files));
            return new Described(
                draft,
                stale,
                Redline.between(
                        before.ruleSet(draft.regulator(), draft.effective()),
                        after.ruleSet(draft.regulator(), draft.effective()))
                    .lines(),
                after.amendments().stream()
                    .filter(filed -> files.containsKey(filed.file()))
                    .flatMap(filed -> Remarks.on(filed, after).stream())
                    .toList(),
                files);
          } catch (BrokenRulesException e) {
            return new Described(
                draft,
                stale,
                List.of(),
                List.of(
                    "This version cannot read the rules that it was drafted against, so only its text is shown."),
                files);
          }
        });
  }

  /** Replays the records after the one given, for as long as a request should take. */
  public Step impact(long id, long after, Impact.Tally sofar) {
    Amendments.Draft draft = store.amendments().get(id);
    Validator inService = desk.rules().validator();
    if (!inService.rules().sha256().equals(draft.baseSha256())) {
      throw new ConflictException(
          "Only a draft against the rules in service has an impact to show.");
    }
    Map<String, String> files = store.amendments().files(draft);
    RuleBook amended = call.compute(() -> RuleBook.of(inService.rules().files().with(files)));
    Impact impact = new Impact(inService, inService.with(amended));
    Impact.Tally tally = sofar;
    List<Affected> affected = new ArrayList<>();
    Instant deadline = Instant.now().plus(LONGEST_STEP);
    long done = after;
    for (Revision record : store.records().after(after, TESTS_IN_A_STEP)) {
      if (amended.amendmentsOf(record.regulator()).stream()
          .anyMatch(filed -> files.containsKey(filed.file()))) {
        Affected replayed = call.compute(() -> replay(record, impact, draft.effective()));
        Effect effect = replayed.effect();
        tally = effect == null ? tally : tally.with(effect);
        if (effect == null || effect.changes()) {
          affected.add(replayed);
        }
      }
      done = record.id();
      if (Instant.now().isAfter(deadline)) {
        break;
      }
    }
    return new Step(tally, affected, store.records().after(done, 1).isEmpty() ? null : done);
  }

  public void publish(long id, Account account) {
    desk.rules().catchUp();
    RulesInService.Version rules = desk.rules().current();
    store
        .amendments()
        .publish(id, rules.validator().rules().sha256(), rules.mark(), account.name());
    desk.rules().catchUp();
  }

  private static Proposal proposalOf(Form form, List<Change> changes) {
    List<Form.Part> files = form.parts().stream().filter(part -> part.fileName() != null).toList();
    LocalDate effective = form.date("effective");
    if (files.isEmpty()) {
      if (effective == null) {
        throw new RefusedException("An amendment needs its effective date.");
      }
      return new Proposal(form.text("regulator"), effective, form.text("reason"), changes);
    }
    if (files.size() > 1 || !FileKinds.isWorkbook(files.get(0).bytes())) {
      throw new RefusedException(
          "The only file that an amendment takes is one exported rules workbook.");
    }
    Proposal edited =
        EditedWorkbook.read(files.get(0).bytes()).proposal(effective, form.optional("reason"));
    if (form.optional("regulator") != null
        && !form.text("regulator").equalsIgnoreCase(edited.regulator())) {
      throw new RefusedException(
          "The workbook holds the rules of "
              + edited.regulator()
              + ", not of "
              + form.text("regulator")
              + ".");
    }
    return new Proposal(
        edited.regulator(),
        edited.effective(),
        edited.reason(),
        Stream.concat(edited.changes().stream(), changes.stream()).toList());
  }

  private Affected replay(Revision record, Impact impact, LocalDate effective) {
    boolean covered =
        record.date().isEmpty() || !LocalDate.parse(record.date()).isBefore(effective);
    try {
      return new Affected(
          record,
          covered,
          (covered ? impact : impact.asOf(effective))
              .on(store.records().upload(record).read(), record.regulator()),
          null);
    } catch (RefusedException e) {
      return new Affected(record, covered, null, e.getMessage());
    }
  }
}
