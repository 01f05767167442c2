package org.fluecheck.service.access;

import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.TokenAuthenticationRequest;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.service.Desk;
import org.fluecheck.store.Account;
import org.fluecheck.store.Role;
import org.fluecheck.store.Store;
import org.fluecheck.store.StoreException;

/** Looks a token or session up on every request, so that revoking one takes effect at once. */
@Singleton
public final class Identities implements IdentityProvider<TokenAuthenticationRequest> {
  /** The attribute of an identity that holds its {@link Account}. */
  public static final String ACCOUNT = "account";

  /** The attribute that holds why an identity could not be looked up. */
  public static final String FAULT = "fault";

  static final String BEARER = "bearer";
  static final String SESSION = "session";

  private final Store store;

  Identities(Desk desk) {
    this.store = desk.store();
  }

  @Override
  public Class<TokenAuthenticationRequest> getRequestType() {
    return TokenAuthenticationRequest.class;
  }

  /** An unknown secret is anonymous, which each route then refuses in its own way. */
  @Override
  public Uni<SecurityIdentity> authenticate(
      TokenAuthenticationRequest request, AuthenticationRequestContext context) {
    String secret = request.getToken().getToken();
    return context.runBlocking(
        () -> {
          try {
            return (request.getToken().getType().equals(BEARER)
                    ? store.tokens().holderOf(secret)
                    : store.sessions().holderOf(secret))
                .map(Identities::of)
                .orElseGet(() -> anonymous().build());
          } catch (StoreException e) {
            return anonymous().addAttribute(FAULT, e).build();
          }
        });
  }

  static SecurityIdentity of(Account account) {
    return QuarkusSecurityIdentity.builder()
        .setPrincipal(new QuarkusPrincipal(account.name()))
        .addRoles(
            Stream.of(Role.values())
                .filter(account.role()::includes)
                .map(Role::toString)
                .collect(Collectors.toSet()))
        .addAttribute(ACCOUNT, account)
        .build();
  }

  private static QuarkusSecurityIdentity.Builder anonymous() {
    return QuarkusSecurityIdentity.builder()
        .setPrincipal(new QuarkusPrincipal(""))
        .setAnonymous(true);
  }
}
