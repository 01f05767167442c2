package org.fluecheck.amend.commands;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.amend.Redline;
import org.fluecheck.cli.Fluecheck;
import org.fluecheck.cli.RulesOption;
import org.fluecheck.render.Plain;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.rules.catalogue.Amendment;
import org.fluecheck.rules.catalogue.RuleBook;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fluecheck rules diff}. */
@Command(
    name = "diff",
    description =
        "Shows in plain words how two sets of rules differ, or what one amendment changed.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  rules diff                                    the latest amendment",
      "  rules diff district/2026-06-01                one amendment",
      "  rules diff district@2026-05-31 @2026-06-01    two dates",
      "  rules diff rules my-rules                     two folders"
    })
final class DiffCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private RulesOption rules = new RulesOption();

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "A",
      description = Side.FORM + " By itself, an amendment.")
  private @Nullable String first;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "B",
      description = "The rules to compare A with.")
  private @Nullable String second;

  @Override
  public void run() {
    String text =
        first != null && second != null
            ? between(Side.parse(first, rules::book), Side.parse(second, rules::book))
            : ofAmendment(rules.book());
    Fluecheck.terminalOf(spec).out().print(text.isEmpty() ? "The rules do not differ.\n" : text);
  }

  private String ofAmendment(RuleBook book) {
    Amended amended = Amended.in(book, first, null);
    Amendment amendment = amended.filed().amendment();
    return Plain.hanging("Amendment " + amended.filed().id() + ": ", amendment.reason())
        + "\n"
        + Redline.between(
                amended.before().ruleSet(amendment.regulator(), amendment.effective()),
                book.ruleSet(amendment.regulator(), amendment.effective()))
            .text();
  }

  private static String between(Side a, Side b) {
    String regulator = a.regulator() != null ? a.regulator() : b.regulator();
    StringBuilder text = new StringBuilder();
    if (regulator != null) {
      text.append(
          ofRegulator(a, regulator, b, Objects.requireNonNullElse(b.regulator(), regulator)));
    } else {
      Set<String> ids = new TreeSet<>(a.book().profiles().keySet());
      ids.addAll(b.book().profiles().keySet());
      for (String id : ids) {
        if (!b.book().profiles().containsKey(id)) {
          text.append("Regulator removed: ").append(Plain.line(id)).append(".\n\n");
        } else if (!a.book().profiles().containsKey(id)) {
          text.append("Regulator added: ").append(Plain.line(id)).append(".\n\n");
          Optional.ofNullable(b.book().ruleSet(id, LocalDate.MAX).profile().base())
              .ifPresent(base -> text.append(ofRegulator(b, base, b, id)));
        } else {
          text.append(ofRegulator(a, id, b, id));
        }
      }
    }
    return text + ofLogic(a.book().files(), b.book().files());
  }

  /**
   * Two versions of one regulator are compared on every date; any others on their own, or the
   * newest.
   */
  private static String ofRegulator(Side a, String old, Side b, String now) {
    boolean everyDate = a.date() == null && b.date() == null && old.equals(now);
    StringBuilder text = new StringBuilder();
    Redline last = new Redline(List.of());
    for (LocalDate date : everyDate ? datesOfChange(a.book(), b.book()) : List.of(LocalDate.MAX)) {
      Redline redline =
          Redline.between(a.atItsDate().ruleSet(old, date), b.atItsDate().ruleSet(now, date));
      if (!redline.equals(last)) {
        String heading =
            everyDate
                ? now + ", " + (date.equals(LocalDate.MIN) ? "on any date" : "from " + date)
                : name(old, a) + " to " + name(now, b);
        text.append(Plain.line(heading))
            .append(redline.lines().isEmpty() ? ": no difference.\n" : ":\n\n" + redline.text())
            .append('\n');
      }
      last = redline;
    }
    return text.toString();
  }

  private static String name(String regulator, Side side) {
    return regulator + (side.date() == null ? "" : " on " + side.date());
  }

  private static Set<LocalDate> datesOfChange(RuleBook... books) {
    Set<LocalDate> dates = new TreeSet<>(Set.of(LocalDate.MIN));
    for (RuleBook book : books) {
      book.amendments()
          .forEach(
              filed -> addPeriod(dates, filed.amendment().effective(), filed.amendment().until()));
      book.editions().values().stream()
          .flatMap(List::stream)
          .forEach(
              edition -> addPeriod(dates, edition.catalogue().from(), edition.catalogue().until()));
    }
    return dates;
  }

  private static void addPeriod(
      Set<LocalDate> dates, @Nullable LocalDate from, @Nullable LocalDate until) {
    Stream.ofNullable(from).forEach(dates::add);
    Stream.ofNullable(until)
        .filter(LocalDate.MAX::isAfter)
        .forEach(last -> dates.add(last.plusDays(1)));
  }

  private static String ofLogic(RuleFiles a, RuleFiles b) {
    Set<String> files = new TreeSet<>(a.under("", ".drl").keySet());
    files.addAll(b.under("", ".drl").keySet());
    return files.stream()
        .filter(file -> !Objects.equals(a.texts().get(file), b.texts().get(file)))
        .map(
            file ->
                Plain.line(file)
                    + " differs. It is code, so compare it line by line and run rules impact.\n")
        .collect(Collectors.joining());
  }
}
