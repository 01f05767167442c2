package org.fluecheck.rules.engine;

import java.util.Set;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.ConsequenceException;

/**
 * A Drools session in which a rule that throws or loops is recorded as a fault, and the rest go on.
 */
final class Session implements AutoCloseable {
  private static final int MAX_FAULTS_IN_A_STAGE = 1000;
  private static final int FIRINGS_PER_FACT = 50;
  private static final int SPARE_FIRINGS = 10_000;

  private final KieSession drools;
  private final Set<String> faults;
  private int inserted;

  Session(KieBase rules, Set<String> faults) {
    this.drools = rules.newKieSession();
    this.faults = faults;
  }

  void insert(Object fact) {
    try {
      inserted++;
      drools.insert(fact);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      faults.add(describe(e));
    }
  }

  /** Fires the rules of one agenda group, and those that name none. */
  void fire(String stage) {
    int limit = SPARE_FIRINGS + FIRINGS_PER_FACT * inserted;
    for (int attempt = 0; attempt < MAX_FAULTS_IN_A_STAGE; attempt++) {
      try {
        drools.getAgenda().getAgendaGroup(stage).setFocus();
        if (drools.fireAllRules(limit) >= limit) {
          faults.add("The rules of the \"" + stage + "\" stage loop without end.");
        }
        return;
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
        faults.add(describe(e));
      }
    }
  }

  @Override
  public void close() {
    drools.dispose();
  }

  private static String describe(Throwable thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (thrown instanceof ConsequenceException consequence && consequence.getRule() != null) {
      return "The DRL rule \"" + consequence.getRule().getName() + "\" threw " + cause + ".";
    }
    return "A DRL rule threw " + cause + (cause.equals(thrown) ? "." : ". " + thrown.getMessage());
  }
}
