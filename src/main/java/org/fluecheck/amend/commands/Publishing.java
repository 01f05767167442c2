package org.fluecheck.amend.commands;

import java.io.PrintStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.fluecheck.Validator;
import org.fluecheck.amend.DraftAmendment;
import org.fluecheck.amend.Impact;
import org.fluecheck.amend.Proposal;
import org.fluecheck.amend.RulesFolder;
import org.fluecheck.cli.ExitStatus;
import org.fluecheck.cli.ReadOptions;
import org.fluecheck.cli.RulesOption;
import org.fluecheck.cli.Terminal;
import org.fluecheck.render.Plain;
import org.fluecheck.rules.catalogue.RuleBook;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code amend} and {@code import} do with a proposal: show it, try it and write it. */
final class Publishing {
  @Mixin private RulesOption rules = new RulesOption();
  @Mixin private ReadOptions reading = new ReadOptions();

  @Option(names = "--dry-run", description = "Show what would change, and write nothing.")
  private boolean dryRun;

  @Option(
      names = "--impact",
      paramLabel = "PATH",
      description = "Replay these tests as if made on the effective date. May be repeated.")
  private List<Path> tests = new ArrayList<>();

  int publish(Proposal proposal, Terminal terminal) {
    PrintStream out = terminal.out();
    RuleBook book = rules.book();
    DraftAmendment draft = DraftAmendment.of(book, proposal).orElse(null);
    if (draft == null) {
      out.println(
          "Nothing changes: the rules on "
              + proposal.effective()
              + " already say this. Nothing was written.");
      return 0;
    }
    out.println(
        draft.amendment().regulator()
            + ", for tests dated "
            + proposal.effective()
            + " or later:\n");
    out.println(draft.redline().text());
    draft.remarks().forEach(remark -> out.print(Plain.hanging("Note: ", remark)));
    if (proposal.effective().isBefore(LocalDate.now(ZoneId.systemDefault()))) {
      out.println("Note: That date is past, so tests made since then may get another verdict.");
    }
    ExitStatus replayed = ExitStatus.VALID;
    if (!tests.isEmpty()) {
      out.println("\nAs if each test were dated " + proposal.effective() + ":\n");
      Impact impact = Impact.of(Validator.of(book.files()), draft).asOf(proposal.effective());
      replayed =
          new Replaying(impact, draft.amendment().regulator(), false, terminal).run(tests, reading);
    }
    if (dryRun || replayed != ExitStatus.VALID) {
      out.println(
          dryRun
              ? "Nothing was written. Leave out --dry-run to publish it."
              : "Nothing was written, since the replay met a fault.");
    } else {
      out.println("Wrote " + RulesFolder.add(rules.folderToChange(), draft.file(), draft.text()));
    }
    return replayed.code();
  }
}
