package org.fluecheck.service.access;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Optional;
import org.fluecheck.schema.Sha256;
import org.fluecheck.service.Problem;
import org.fluecheck.service.Settings;
import org.fluecheck.store.Secrets;

/**
 * The one cookie: a random secret that is a session once its browser has signed in. Forms carry a
 * token derived from it, which another site can neither read nor compute.
 */
public final class BrowserSecret {
  private final RoutingContext context;
  private final boolean secure;

  public BrowserSecret(RoutingContext context, Settings settings) {
    this.context = context;
    this.secure = settings.secure();
  }

  public Optional<String> sent() {
    return Optional.ofNullable(context.request().getCookie(name()))
        .map(Cookie::getValue)
        .filter(value -> value.matches("[0-9a-f]{64}"));
  }

  /** The token for this browser's forms. It gets a secret if it has none. */
  public String formToken() {
    return tokenOf(sent().orElseGet(() -> replace(Secrets.next())));
  }

  /**
   * Checks the token that a form came with.
   *
   * @throws Problem unless it is this browser's
   */
  public void check(String token) {
    if (sent()
        .filter(
            secret ->
                MessageDigest.isEqual(
                    tokenOf(secret).getBytes(StandardCharsets.UTF_8),
                    token.getBytes(StandardCharsets.UTF_8)))
        .isEmpty()) {
      throw new Problem(
          403,
          "The form has expired, or did not come from this desk. Load its page again; cookies must be allowed.");
    }
  }

  /** Gives the browser another secret, and returns it. */
  public String replace(String secret) {
    context
        .response()
        .addCookie(
            Cookie.cookie(name(), secret)
                .setPath("/")
                .setHttpOnly(true)
                .setSecure(secure)
                .setSameSite(CookieSameSite.LAX));
    return secret;
  }

  /** Browsers let no other host set a cookie with this prefix. */
  private String name() {
    return secure ? "__Host-fluecheck" : "fluecheck";
  }

  private static String tokenOf(String secret) {
    return Sha256.of("form " + secret);
  }
}
