package org.fluecheck.service.access;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.fluecheck.service.Admission;
import org.fluecheck.service.Desk;
import org.fluecheck.service.Problem;

/** What every request passes first: security headers, Host and Origin, size and load. */
@Singleton
public final class Gate {
  /** The key of the request's {@link Admission.Ticket} in its routing context. */
  public static final String TICKET = Admission.Ticket.class.getName();

  /** Above that of authentication, so that this runs before it. */
  private static final int PRIORITY = 1000;

  private static final String POLICY =
      "default-src 'none'; img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'; ";
  private static final String OWN_FILES = POLICY + "script-src 'self'; style-src 'self'";

  /** A self-contained report has its style within it, and no script. */
  private static final String REPORTS = POLICY + "style-src 'unsafe-inline'";

  private static final String SWAGGER_UI =
      POLICY + "script-src 'self' 'unsafe-inline'; style-src 'self' 'unsafe-inline'";

  private final Desk desk;

  Gate(Desk desk) {
    this.desk = desk;
  }

  void register(@Observes Filters filters) {
    filters.register(this::pass, PRIORITY);
  }

  private void pass(RoutingContext context) {
    try {
      String path = context.normalizedPath();
      protect(context.response().headers(), path);
      HttpServerRequest request = context.request();
      Origins.check(request, desk.settings(), desk.hasAccounts());
      String length = request.getHeader("Content-Length");
      if (length != null && Long.parseLong(length) > desk.settings().maxUploadBytes()) {
        throw Problem.tooLarge(desk.settings());
      }
      if (!path.startsWith("/q/") && !path.startsWith("/assets/")) {
        Admission.Ticket ticket = desk.admission().admit();
        context.put(TICKET, ticket);
        context.addEndHandler(ended -> ticket.close());
      }
    } catch (Problem problem) {
      refuse(context, problem);
      return;
    } catch (IllegalArgumentException e) {
      refuse(context, new Problem(400, "The request's address or headers are malformed."));
      return;
    }
    context.next();
  }

  private void protect(MultiMap headers, String path) {
    headers
        .set(
            "Content-Security-Policy",
            path.startsWith("/q/swagger-ui")
                ? SWAGGER_UI
                : path.startsWith("/api/") ? REPORTS : OWN_FILES)
        .set("X-Content-Type-Options", "nosniff")
        .set("Referrer-Policy", "same-origin");
    if (!path.startsWith("/assets/")) {
      headers.set("Cache-Control", "no-store");
    }
    if (desk.settings().secure()) {
      headers.set("Strict-Transport-Security", "max-age=31536000");
    }
  }

  private static void refuse(RoutingContext context, Problem problem) {
    HttpServerResponse response = context.response().setStatusCode(problem.status());
    problem.headers().forEach(response::putHeader);
    response.putHeader("Content-Type", Problem.MEDIA_TYPE).end(Buffer.buffer(problem.json()));
    // The rest of the body is read and dropped; a client cut off in mid-send never sees the answer.
    context.request().resume();
  }
}
