package org.fluecheck.web;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import org.fluecheck.store.Account;
import org.fluecheck.store.Role;
import org.jspecify.annotations.Nullable;

/** A template being filled in. */
final class Page {
  private final TemplateInstance template;

  /**
   * What surrounds every page.
   *
   * @param section the part of the desk that the page belongs to
   * @param account who is using it; absent until they sign in
   * @param token what each form must send back
   * @param done what the user has just done, to confirm it
   */
  public record Frame(
      String section,
      @Nullable Account account,
      boolean accounts,
      String token,
      @Nullable String done,
      String version) {
    public boolean reviewer() {
      return account != null && account.role().includes(Role.REVIEWER);
    }

    public boolean regulator() {
      return account != null && account.role().includes(Role.REGULATOR);
    }
  }

  Page(String name, Frame frame) {
    template = Templates.of(name).data("frame", frame);
  }

  Page with(String name, @Nullable Object value) {
    template.data(name, value);
    return this;
  }

  Response ok() {
    return status(200);
  }

  Response status(int status) {
    return Response.status(status)
        .type("text/html;charset=UTF-8")
        .entity(template.render())
        .build();
  }
}
