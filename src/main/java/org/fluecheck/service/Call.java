package org.fluecheck.service;

import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fluecheck.read.Input;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.service.access.Gate;
import org.fluecheck.service.access.Identities;
import org.fluecheck.store.Account;

/** The request being served: who sent it, and what. */
@RequestScoped
public class Call {
  private static final int LARGEST_FIELDS = 1 << 20;

  private final RoutingContext context;
  private final SecurityIdentity identity;
  private final Desk desk;

  Call(RoutingContext context, SecurityIdentity identity, Desk desk) {
    this.context = context;
    this.identity = identity;
    this.desk = desk;
  }

  public Optional<Account> caller() {
    return Optional.ofNullable(identity.getAttribute(Identities.ACCOUNT));
  }

  /** The caller of a route that needs one. */
  public Account account() {
    return caller().orElseThrow();
  }

  /** Does heavy work when a processor is free for it. */
  public <T> T compute(Supplier<T> work) {
    return ticket().compute(work);
  }

  public String header(String name) {
    return String.join(",", context.request().headers().getAll(name));
  }

  public Form query() {
    return Form.urlEncoded(Objects.toString(context.request().query(), ""));
  }

  /** The query with the body's fields, be they multipart, JSON or URL-encoded. */
  public Form fields(InputStream body) {
    return read(
        body,
        stream -> {
          byte[] bytes = stream.readNBytes(LARGEST_FIELDS + 1);
          if (bytes.length > LARGEST_FIELDS) {
            throw new Problem(413, "The fields are larger than the limit of 1 MiB.");
          }
          String text = new String(bytes, StandardCharsets.UTF_8);
          return text.stripLeading().startsWith("{") ? Form.json(text) : Form.urlEncoded(text);
        });
  }

  /**
   * The query with a test: the body itself, whatever its media type, or the parts of it.
   *
   * @param parameters those that the route takes besides the ones for reading files
   */
  public Form test(InputStream body, String... parameters) {
    String type = header("Content-Type").toLowerCase(Locale.ROOT);
    String name =
        "test"
            + (type.contains("spreadsheetml")
                ? ".xlsx"
                : type.contains("ms-excel")
                    ? ".xls"
                    : type.contains("yaml") ? ".yaml" : type.contains("json") ? ".json" : "");
    if (query().parts().stream().anyMatch(part -> Uploads.FILES.contains(part.field()))) {
      throw new RefusedException("Files go in the request's body, not in its query.");
    }
    return read(
            body,
            stream ->
                new Form(
                    List.of(
                        new Form.Part(
                            Uploads.DOCUMENT, name, stream.readNBytes(Input.MAX_BYTES + 1)))))
        .only(
            Stream.of(Uploads.SETTINGS, Uploads.FILES, List.of(parameters))
                .flatMap(List::stream)
                .toList());
  }

  private Admission.Ticket ticket() {
    return Objects.requireNonNull(context.get(Gate.TICKET));
  }

  private interface BodyReader {
    Form read(InputStream stream) throws IOException;
  }

  private Form read(InputStream body, BodyReader unlessMultipart) {
    String type = header("Content-Type");
    if (!Set.of("", "identity").contains(header("Content-Encoding"))) {
      throw new Problem(415, "Send the body as it is, with no Content-Encoding.");
    }
    try {
      InputStream stream = new MeteredStream(body, ticket(), desk.settings());
      Form form =
          type.toLowerCase(Locale.ROOT).startsWith("multipart/")
              ? Form.multipart(type, stream)
              : unlessMultipart.read(stream);
      return query().plus(form);
    } catch (IOException e) {
      throw new Problem(400, "The request's body did not arrive whole.");
    }
  }
}
