package org.fluecheck.amend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.fluecheck.Validator;
import org.fluecheck.read.Input;
import org.fluecheck.report.Report;
import org.fluecheck.report.Verdict;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesInServiceTest {
  private static final int RELOADS = 50;
  private static final String JUNE = "2026-06-01";
  private static final String AMENDMENT = "amendments/state/2026-06-01.yaml";
  private static final String PROBE = "logic/probe.drl";

  @TempDir Path folder;

  private final AtomicReference<RulesInService.Overlay> stored =
      new AtomicReference<>(RulesInService.Overlay.NONE);
  private RulesInService service;

  /** A folder that is quick to compile: the core DRL, and one rule on the length of a run. */
  @BeforeEach
  void start() throws IOException {
    for (String file : List.of("logic/core.drl", "logic/core.yaml")) {
      write(file, Drafts.BUILT_IN.files().texts().get(file));
    }
    write("regulators/state.yaml", "{id: state, name: State, methods: {test: plain}}");
    write(
        "methods/plain/1.yaml",
        """
        {method: plain, name: Plain, title: Plain, edition: first, text: None.,
         constants: {significant-digits: 3}, rules: {
          run.length: {title: Length, section: "1", level: required, measure: run.duration,
                       min: 30 min, message: Long., remedy: Repeat.}}}
        """);
    service = new RulesInService(folder, stored::get);
  }

  @Test
  void aBrokenChangeLeavesTheWorkingRulesUntilItIsMended() throws IOException {
    Validator working = service.current().validator();

    reload(AMENDMENT, amendment("61 ppm"));
    assertThat(service.current().validator()).isSameAs(working);
    assertThat(service.problems())
        .singleElement()
        .matches(problem -> problem.describe().startsWith(AMENDMENT + ":4:"));

    reload(AMENDMENT, amendment("61 min"));
    assertThat(service.problems()).isEmpty();
    assertThat(judge(service.current().validator()).verdict()).isEqualTo(Verdict.INVALID);
    assertThat(judge(working).verdict()).isEqualTo(Verdict.VALID);
  }

  @Test
  void rulesThatBreakOnlyWhenTheyRunAreNotPutIntoService() throws IOException {
    String file = "methods/plain/1.yaml";
    reload(file, Files.readString(folder.resolve(file)).replace("significant-digits", "digits"));

    assertThat(service.problems())
        .singleElement()
        .matches(problem -> problem.message().contains("significant-digits"));
    assertThat(judge(service.current().validator()).verdict()).isEqualTo(Verdict.VALID);
  }

  @Test
  void storedAmendmentsLieOverTheFolderButAreNeverCode() throws IOException {
    publish(1, AMENDMENT, amendment("61 min"));
    assertThat(judge(service.current().validator()).verdict()).isEqualTo(Verdict.INVALID);

    reload(AMENDMENT, amendment("10 min"));
    assertThat(service.problems())
        .singleElement()
        .matches(problem -> problem.message().contains("under this name"));

    publish(2, PROBE, "package probe;");
    assertThat(service.behind()).isTrue();
    assertThat(service.current().validator().rules().files().texts()).doesNotContainKey(PROBE);
  }

  @Test
  void fiftyReloadsUnderLoadLoseNoRequestAndLeakNoClassLoader() throws Exception {
    AtomicBoolean going = new AtomicBoolean(true);
    Semaphore answered = new Semaphore(0);
    ExecutorService clients = Executors.newFixedThreadPool(2);
    List<Future<?>> load =
        List.of(
            clients.submit(() -> ask(going, answered)), clients.submit(() -> ask(going, answered)));
    Set<String> versions = new HashSet<>();
    List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    try {
      for (int i = 1; i <= RELOADS; i++) {
        // Every tenth makes a new rule base; the cache keeps the compiling to two.
        if (i % 10 == 0) {
          write(PROBE, probe(i % 20));
        }
        reload(AMENDMENT, amendment((35 + i) + " min"));
        versions.add(service.current().validator().rules().sha256());
        if (i % 10 == 0) {
          judge(service.current().validator());
          loaders.add(new WeakReference<>(Witness.newest()));
        }
        answered.drainPermits();
        assertThat(answered.tryAcquire(2, 1, TimeUnit.MINUTES)).isTrue();
      }
    } finally {
      going.set(false);
      clients.shutdown();
      for (Future<?> client : load) {
        client.get();
      }
    }

    assertThat(versions).hasSize(RELOADS);
    for (int i = 0; i < 5 && loaders.stream().filter(each -> each.get() != null).count() > 1; i++) {
      System.gc();
    }
    assertThat(loaders.stream().map(each -> each.get() != null))
        .containsExactly(false, false, false, false, true);
  }

  /** Each answer must be whole, and by the one version of the rules that its request took. */
  private void ask(AtomicBoolean going, Semaphore answered) {
    while (going.get()) {
      Validator validator = service.current().validator();
      Report report = judge(validator);
      BigDecimal least =
          Drafts.entry(validator.rules(), "state", JUNE, "plain", "run.length").own().min().value();
      assertThat(report.provenance().rulesSha256()).isEqualTo(validator.rules().sha256());
      assertThat(report.verdict())
          .isEqualTo(least.intValue() > 60 ? Verdict.INVALID : Verdict.VALID);
      answered.release();
    }
  }

  private static String probe(int version) {
    return """
        package probe;
        rule "Version %d" agenda-group "verdicts"
        when org.fluecheck.rules.engine.Ruling()
        then org.fluecheck.amend.Witness.see();
        end
        """
        .formatted(version);
  }

  private static Report judge(Validator validator) {
    String test =
        "{date: 2026-06-01, runs: [{id: a, start: 2026-06-01T08:00:00, end: 2026-06-01T09:00:00}]}";
    return validator.validate(
        new Input("test.yaml", test.getBytes(StandardCharsets.UTF_8)), "state");
  }

  private static String amendment(String least) {
    return "regulator: state\neffective: 2026-06-01\nreason: A test.\nmethods: {plain: {rules: {run.length: {min: "
        + least
        + "}}}}\n";
  }

  private void publish(long mark, String file, String text) {
    stored.set(new RulesInService.Overlay(mark, new TreeMap<>(Map.of(file, text))));
    service.catchUpTo(mark);
  }

  private void reload(String file, String text) throws IOException {
    write(file, text);
    service.lookAtFolder();
    service.lookAtFolder();
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(folder.resolve(file), text);
  }
}
