package org.fluecheck.service;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.fluecheck.Validator;
import org.fluecheck.compare.Comparer;
import org.fluecheck.compare.SideBySide;
import org.fluecheck.facts.ResultOptions;
import org.fluecheck.report.Report;
import org.fluecheck.store.Account;
import org.fluecheck.store.Judged;
import org.fluecheck.store.Records;
import org.fluecheck.store.Revision;
import org.fluecheck.store.Role;
import org.fluecheck.store.Upload;
import org.jspecify.annotations.Nullable;

/** Judges uploads and files them, for the API and the pages alike. */
@Singleton
public final class Filing {
  private final Call call;
  private final Desk desk;
  private final Metrics metrics;

  Filing(Call call, Desk desk, Metrics metrics) {
    this.call = call;
    this.desk = desk;
    this.metrics = metrics;
  }

  private Judged judge(Upload upload, @Nullable String regulator) {
    Validator validator = desk.rules().validator();
    Judged judged = call.compute(() -> Judged.of(upload, validator, regulator));
    metrics.counted(judged.report());
    return judged;
  }

  /** A report that is not to be stored, with its results as the form asks for them. */
  public Report validate(Upload upload, @Nullable String regulator, Form form) {
    ResultOptions options =
        ResultOptions.parse(
            form.optional("units"),
            form.optional("correctTo") == null ? null : String.join(",", form.all("correctTo")));
    Validator validator = desk.rules().validator();
    return metrics.counted(
        call.compute(() -> validator.validate(upload.read(), regulator, options)));
  }

  /** Takes no regulators to mean all. */
  public SideBySide compare(Upload upload, List<String> regulators) {
    Validator validator = desk.rules().validator();
    return call.compute(() -> Comparer.compare(validator, upload.read(), regulators));
  }

  public Records.Receipt submit(
      Upload upload, @Nullable String regulator, String note, Account account) {
    return desk.store().records().submit(judge(upload, regulator), account.name(), note);
  }

  /** Adds a revision, under the record's own regulator unless another is asked for. */
  public Records.Receipt revise(
      long id, Upload upload, @Nullable String regulator, String note, Account account) {
    List<Revision> revisions = desk.store().records().revisions(id);
    if (!mayRevise(revisions, account)) {
      throw new Problem(403, "A submitter may correct only the records that they submitted.");
    }
    Judged judged =
        judge(
            upload,
            regulator != null ? regulator : revisions.get(revisions.size() - 1).regulator());
    return desk.store().records().revise(id, judged, account.name(), note);
  }

  /** A revision against the one before it, if there is one. */
  public Optional<RevisionChanges> changes(Revision revision) {
    return revision.revision() == 1
        ? Optional.empty()
        : Optional.of(call.compute(() -> RevisionChanges.of(desk.store().records(), revision)));
  }

  public static boolean mayRevise(List<Revision> revisions, Account account) {
    return account.role().includes(Role.REVIEWER)
        || revisions.get(0).submitted().by().equals(account.name());
  }
}
