package org.fluecheck.service;

import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;
import org.fluecheck.rules.RuleProblem;

/**
 * Says at {@code /q/health/ready} whether the service can validate, without waiting for a thread.
 */
@Singleton
final class Health {
  /** A broken change is shown, but the working rules keep the service ready. */
  @Produces
  @Readiness
  @Singleton
  AsyncHealthCheck rules(Desk desk) {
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
      return Uni.createFrom().item(check.build());
    };
  }

  /** Anyone may ask, so the reason goes to the log only. */
  @Produces
  @Readiness
  @Singleton
  AsyncHealthCheck store(Desk desk) {
    return () ->
        Uni.createFrom()
            .item(HealthCheckResponse.named("store").status(desk.storeFault().isEmpty()).build());
  }
}
