package org.fluecheck.service;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;
import org.fluecheck.rules.RuleProblem;

/** Says at {@code /q/health/ready} whether the service can validate. */
@Singleton
final class Health {
  /** A broken change is shown, but the working rules keep the service ready. */
  @Produces
  @Readiness
  @Singleton
  HealthCheck rules(Desk desk) {
    return () -> {
      DeskRules rules = desk.rules();
      List<RuleProblem> problems = rules.problems();
      HealthCheckResponseBuilder check =
          HealthCheckResponse.named("rules")
              .status(!rules.behind())
              .withData("sha256", rules.book().sha256());
      if (!problems.isEmpty()) {
        check.withData(
            "error",
            problems.stream().map(RuleProblem::describe).collect(Collectors.joining("\n")));
      }
      return check.build();
    };
  }

  /** Anyone may ask, so the reason goes to the log only. */
  @Produces
  @Readiness
  @Singleton
  HealthCheck store(Desk desk) {
    return () -> HealthCheckResponse.named("store").status(desk.storeFault().isEmpty()).build();
  }
}
