package org.fluecheck.rules;

import java.util.List;
import java.util.stream.Collectors;

/** Rules that cannot be put into service, with every fault found in them. */
public final class BrokenRulesException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<RuleProblem> problems;

  public BrokenRulesException(List<RuleProblem> problems) {
    super(problems.stream().map(RuleProblem::describe).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public List<RuleProblem> problems() {
    return problems;
  }
}
