package org.fluecheck.web;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.service.Desk;
import org.fluecheck.service.Form;
import org.fluecheck.service.Problem;
import org.fluecheck.service.access.Roles;
import org.fluecheck.store.AbsentException;
import org.fluecheck.store.Accounts;
import org.fluecheck.store.Store;
import org.fluecheck.store.Tokens;
import org.jspecify.annotations.Nullable;

/** Signing in and out, and one's own password and API tokens. */
@Path("/")
@RolesAllowed(Roles.SUBMITTER)
public class AccountPages {
  /** A path on this desk. Browsers take {@code //host} and {@code /\host} for another site. */
  private static final Pattern OWN_PATH = Pattern.compile("/(?!/)[\\w/?&=%+.,*-]*");

  private final Visit visit;
  private final Desk desk;
  private final Store store;

  AccountPages(Visit visit, Desk desk) {
    this.visit = visit;
    this.desk = desk;
    this.store = desk.store();
  }

  @GET
  @Path("login")
  @PermitAll
  public Response login() {
    return desk.hasAccounts() ? loginPage(visit.query(), null).ok() : visit.goTo("/");
  }

  @POST
  @Path("login")
  @PermitAll
  public Response signIn(InputStream body) {
    Form form = visit.form(body);
    if (!desk.hasAccounts()) {
      return visit.goTo("/");
    }
    Optional<String> session = check(form.text("name"), form.exact("password"));
    if (session.isEmpty()) {
      return loginPage(form, "The name or the password is wrong.").status(401);
    }
    visit.secret().replace(session.get());
    return visit.goTo(OWN_PATH.matcher(form.text("next")).matches() ? form.text("next") : "/");
  }

  @POST
  @Path("logout")
  public Response signOut(InputStream body) {
    visit.form(body);
    if (desk.hasAccounts()) {
      visit.secret().sent().ifPresent(store.sessions()::signOut);
    }
    return visit.goTo("/login");
  }

  @GET
  @Path("account")
  public Response account() {
    return accountPage(null).ok();
  }

  @POST
  @Path("account/tokens")
  public Response createToken(InputStream body) {
    String label = visit.form(body).text("label");
    return accountPage(store.tokens().create(name(), label, name())).ok();
  }

  @POST
  @Path("account/tokens/{token}/revoke")
  public Response revokeToken(String token, InputStream body) {
    visit.form(body);
    if (ownTokens().stream().noneMatch(own -> own.id().equals(token))) {
      throw new AbsentException("such token of yours");
    }
    store.tokens().revoke(token, name());
    return visit.goTo("/account", Done.REVOKED);
  }

  @POST
  @Path("account/password")
  public Response changePassword(InputStream body) {
    Form form = visit.form(body);
    if (!form.exact("password").equals(form.exact("again"))) {
      throw new RefusedException("The two new passwords differ.");
    }
    store
        .sessions()
        .signOut(
            check(name(), form.exact("current"))
                .orElseThrow(() -> new RefusedException("The current password is wrong.")));
    store.accounts().setPassword(name(), form.exact("password"), name());
    return visit.goTo("/login", Done.PASSWORD);
  }

  private Optional<String> check(String name, String password) {
    String address = visit.address();
    return visit.compute(() -> store.sessions().signIn(name, password, address));
  }

  private Page loginPage(Form form, @Nullable String error) {
    return visit.page("", "login").with("form", form).with("error", error);
  }

  private Page accountPage(@Nullable String newToken) {
    return visit
        .page("account", "account")
        .with("tokens", ownTokens())
        .with("newToken", newToken)
        .with("shortest", Accounts.SHORTEST_PASSWORD);
  }

  private List<Tokens.Token> ownTokens() {
    return store.tokens().list().stream().filter(token -> token.account().equals(name())).toList();
  }

  private String name() {
    if (!desk.hasAccounts()) {
      throw new Problem(404, "This desk has no accounts, so it needs no password and no token.");
    }
    return visit.account().name();
  }
}
