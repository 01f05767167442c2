package org.fluecheck.web;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.fluecheck.rules.Build;
import org.fluecheck.schema.Spelling;
import org.fluecheck.service.Call;
import org.fluecheck.service.Desk;
import org.fluecheck.service.Form;
import org.fluecheck.service.Problem;
import org.fluecheck.service.access.BrowserSecret;
import org.fluecheck.store.Account;
import org.jspecify.annotations.Nullable;

/** A browser's request: its forms, checked against forgery, and the pages that answer it. */
@RequestScoped
public class Visit {
  private static final String TOKEN = "token";

  private final RoutingContext context;
  private final Call call;
  private final Desk desk;

  Visit(RoutingContext context, Call call, Desk desk) {
    this.context = context;
    this.call = call;
    this.desk = desk;
  }

  /** A refusal as a page, or the way to sign in if that is all that is lacking. */
  public static Response refusal(
      Problem problem, RoutingContext context, Desk desk, @Nullable Account account) {
    if (problem.status() == 401 && context.request().method().name().equals("GET")) {
      return Response.status(303)
          .header(
              "Location",
              "/login?next=" + URLEncoder.encode(context.request().uri(), StandardCharsets.UTF_8))
          .build();
    }
    return new Page("problem", frame("", context, desk, account, null))
        .with("problem", problem)
        .status(problem.status());
  }

  Account account() {
    return call.account();
  }

  <T> T compute(Supplier<T> work) {
    return call.compute(work);
  }

  Form query() {
    return call.query();
  }

  /** A posted form, with its files, if it came from one of this desk's pages. */
  Form form(InputStream body) {
    Form form = call.fields(body);
    secret().check(form.text(TOKEN));
    return form;
  }

  BrowserSecret secret() {
    return new BrowserSecret(context, desk.settings());
  }

  /** The caller's address: behind a proxy, the one that the proxy itself added. */
  String address() {
    String forwarded = call.header("X-Forwarded-For");
    return desk.settings().publicUrl() == null || forwarded.isBlank()
        ? context.request().remoteAddress().hostAddress()
        : forwarded.substring(forwarded.lastIndexOf(',') + 1).strip();
  }

  Page page(String section, String template) {
    return new Page(
        template,
        frame(
            section,
            context,
            desk,
            call.caller().orElse(null),
            Done.messageOf(query().optional("done"))));
  }

  Response goTo(String path, Done done) {
    return goTo(path + "?done=" + Spelling.of(done));
  }

  /**
   * The page's script would follow a redirect itself and fetch the page twice, so it is only told.
   */
  Response goTo(String path) {
    return Response.status(call.header("X-Requested-With").isEmpty() ? 303 : 204)
        .header("Location", path)
        .build();
  }

  private static Page.Frame frame(
      String section,
      RoutingContext context,
      Desk desk,
      @Nullable Account account,
      @Nullable String done) {
    return new Page.Frame(
        section,
        account,
        desk.hasAccounts(),
        new BrowserSecret(context, desk.settings()).formToken(),
        done,
        Build.stamp());
  }
}
