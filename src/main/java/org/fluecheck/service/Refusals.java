package org.fluecheck.service;

import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.fluecheck.service.access.Identities;
import org.fluecheck.web.Visit;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/**
 * Answers whatever a route throws. Quarkus's own mappers yield only to ones that name their types.
 */
final class Refusals {
  @ServerExceptionMapper({
    Throwable.class,
    UnauthorizedException.class,
    ForbiddenException.class,
    WebApplicationException.class,
    NotFoundException.class
  })
  Response refuse(Throwable thrown, RoutingContext context) {
    boolean api = context.normalizedPath().startsWith("/api");
    SecurityIdentity identity =
        context.user() instanceof QuarkusHttpUser user ? user.getSecurityIdentity() : null;
    Throwable fault = identity == null ? null : identity.getAttribute(Identities.FAULT);
    Problem problem = Problem.of(fault != null ? fault : thrown);
    Response.ResponseBuilder response =
        api
            ? Response.status(problem.status()).type(Problem.MEDIA_TYPE).entity(problem.json())
            : Response.fromResponse(
                Visit.refusal(
                    problem,
                    context,
                    Server.desk(),
                    identity == null ? null : identity.getAttribute(Identities.ACCOUNT)));
    problem.headers().forEach(response::header);
    return response.build();
  }
}
