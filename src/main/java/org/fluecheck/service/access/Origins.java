package org.fluecheck.service.access;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fluecheck.service.Problem;
import org.fluecheck.service.Settings;
import org.jspecify.annotations.Nullable;

/** Refuses what another site's page could make a user's browser send. */
final class Origins {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)]");
  private static final List<String> PROXY_HEADERS =
      List.of("Forwarded", "X-Forwarded-For", "X-Forwarded-Host");

  private Origins() {}

  /**
   * Checks Host and Origin.
   *
   * @throws Problem if either is foreign
   */
  static void check(HttpServerRequest request, Settings settings, boolean accounts) {
    HostAndPort host = request.authority();
    if (!accounts
        && (host == null
            || !LOOPBACK.matcher(host.host()).matches()
            || PROXY_HEADERS.stream().anyMatch(request.headers()::contains))) {
      throw new Problem(
          403,
          "With no accounts, this desk answers only to localhost and 127.0.0.1, and not through a proxy.");
    }
    String origin = request.getHeader("Origin");
    if (origin != null && !isOwn(origin, host, settings.publicUrl())) {
      throw new Problem(403, "Requests from another site's pages are refused.");
    }
  }

  private static boolean isOwn(String origin, @Nullable HostAndPort host, @Nullable URI publicUrl) {
    String from = plain(origin);
    if (publicUrl != null && from.equals(plain(publicUrl.toString()))) {
      return true;
    }
    return host != null
        && Stream.of("http://", "https://")
            .anyMatch(
                scheme ->
                    from.equals(
                        plain(scheme + host.host() + (host.port() < 0 ? "" : ":" + host.port()))));
  }

  private static String plain(String origin) {
    return origin
        .toLowerCase(Locale.ROOT)
        .replaceFirst("/$", "")
        .replaceFirst("^(http://.*):80$|^(https://.*):443$", "$1$2");
  }
}
