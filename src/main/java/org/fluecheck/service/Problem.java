package org.fluecheck.service;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import jakarta.ws.rs.WebApplicationException;
import java.util.List;
import java.util.Map;
import org.fluecheck.rules.BrokenRulesException;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.store.AbsentException;
import org.fluecheck.store.ConflictException;
import org.fluecheck.store.Sessions;
import org.fluecheck.store.StoreException;
import org.fluecheck.store.ThrottledException;
import org.jboss.logging.Logger;

/** A request that is not served, and why: {@code application/problem+json} of RFC 9457. */
public final class Problem extends RuntimeException {
  public static final String MEDIA_TYPE = "application/problem+json";

  private static final long serialVersionUID = 1L;
  private static final Logger LOG = Logger.getLogger(Problem.class);

  private final int status;
  private final transient List<InputError> errors;

  private record Body(
      String type, String title, int status, String detail, List<InputError> errors) {}

  public Problem(int status, String detail) {
    this(status, List.of(new InputError("", detail)));
  }

  private Problem(int status, List<InputError> errors) {
    super(
        errors.size() == 1
            ? errors.get(0).describe()
            : "The input has " + errors.size() + " faults.",
        null,
        false,
        false);
    this.status = status;
    this.errors = errors;
  }

  public static Problem unavailable(String why) {
    return new Problem(503, why);
  }

  public static Problem tooLarge(Settings settings) {
    return new Problem(
        413, "The request is larger than the limit of " + settings.maxUpload() + " MiB.");
  }

  /** What to tell the caller of whatever was thrown. Faults of our own are logged, not shown. */
  public static Problem of(Throwable thrown) {
    String message = String.valueOf(thrown.getMessage());
    if (thrown instanceof Problem problem) {
      return problem;
    } else if (thrown instanceof RefusedException refused) {
      return new Problem(400, refused.errors());
    } else if (thrown instanceof BrokenRulesException broken) {
      return new Problem(
          400,
          broken.problems().stream()
              .map(problem -> new InputError("", problem.describe()))
              .toList());
    } else if (thrown instanceof UnauthorizedException) {
      return new Problem(401, "Send a valid API token as \"Authorization: Bearer TOKEN\".");
    } else if (thrown instanceof ForbiddenException) {
      return new Problem(403, "Your account's role does not allow this.");
    } else if (thrown instanceof AbsentException) {
      return new Problem(404, message);
    } else if (thrown instanceof ConflictException) {
      return new Problem(409, message);
    } else if (thrown instanceof ThrottledException) {
      return new Problem(429, message);
    } else if (thrown instanceof WebApplicationException web
        && web.getResponse().getStatus() < 500) {
      int status = web.getResponse().getStatus();
      return new Problem(
          status,
          status == 404
              ? "There is nothing at this address."
              : "The request is refused: " + titleOf(status) + ".");
    }
    return fault(thrown);
  }

  private static Problem fault(Throwable thrown) {
    if (thrown instanceof StoreException store) {
      LOG.error(store.getMessage());
      return store.diskFull()
          ? new Problem(507, "Nothing was stored: the disk is full.")
          : unavailable(
              "The records cannot be read or written just now. The server's log says why.");
    }
    if (thrown instanceof OutOfMemoryError) {
      LOG.error("A request needed more memory than was free.");
      return unavailable("The service has too little memory for this request just now.");
    }
    LOG.error("A request broke.", thrown);
    return new Problem(500, "The program broke on this request. The server's log says where.");
  }

  public int status() {
    return status;
  }

  public String title() {
    return titleOf(status);
  }

  public List<InputError> errors() {
    return errors;
  }

  /** The headers that go with the status. */
  public Map<String, String> headers() {
    return switch (status) {
      case 401 -> Map.of("WWW-Authenticate", "Bearer");
      case 429 -> Map.of("Retry-After", String.valueOf(Sessions.THROTTLE.toSeconds()));
      case 503 -> Map.of("Retry-After", "2");
      default -> Map.of();
    };
  }

  public byte[] json() {
    return Json.indented(
        new Body("about:blank", title(), status, String.valueOf(getMessage()), errors));
  }

  private static String titleOf(int status) {
    return HttpResponseStatus.valueOf(status).reasonPhrase();
  }
}
