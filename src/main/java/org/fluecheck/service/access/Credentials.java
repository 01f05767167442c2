package org.fluecheck.service.access;

import io.quarkus.security.credential.TokenCredential;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.AuthenticationRequest;
import io.quarkus.security.identity.request.TokenAuthenticationRequest;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import org.fluecheck.service.Desk;
import org.fluecheck.store.Account;

/** Finds who is calling: the local user, the holder of an API token, or a signed-in browser. */
@Singleton
final class Credentials implements HttpAuthenticationMechanism {
  private static final SecurityIdentity LOCAL = Identities.of(Account.LOCAL);
  private static final String SCHEME = "Bearer ";

  private final Desk desk;

  Credentials(Desk desk) {
    this.desk = desk;
  }

  @Override
  public Uni<SecurityIdentity> authenticate(
      RoutingContext context, IdentityProviderManager identities) {
    if (!desk.hasAccounts()) {
      return Uni.createFrom().item(LOCAL);
    }
    return credentialOf(context)
        .map(credential -> identities.authenticate(new TokenAuthenticationRequest(credential)))
        .orElseGet(() -> Uni.createFrom().nullItem());
  }

  @Override
  public Uni<ChallengeData> getChallenge(RoutingContext context) {
    return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", SCHEME.strip()));
  }

  @Override
  public Set<Class<? extends AuthenticationRequest>> getCredentialTypes() {
    return Set.of(TokenAuthenticationRequest.class);
  }

  /** The API has no form tokens, so a cookie can read it but never write to it. */
  private Optional<TokenCredential> credentialOf(RoutingContext context) {
    String path = context.normalizedPath();
    if (path.startsWith("/assets/") || path.startsWith("/q/health")) {
      return Optional.empty();
    }
    String header = context.request().getHeader("Authorization");
    if (header != null && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
      return Optional.of(
          new TokenCredential(header.substring(SCHEME.length()).strip(), Identities.BEARER));
    }
    boolean writesToApi =
        path.startsWith("/api") && !HttpMethod.GET.equals(context.request().method());
    return writesToApi
        ? Optional.empty()
        : new BrowserSecret(context, desk.settings())
            .sent()
            .map(secret -> new TokenCredential(secret, Identities.SESSION));
  }
}
