package org.fluecheck.service;

import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.fluecheck.schema.Json;

/** Responses that carry bytes. */
public final class Download {
  private Download() {}

  /** JSON, in the same spellings as a report's. */
  public static Response json(int status, Object body) {
    return Response.status(status).type("application/json").entity(Json.indented(body)).build();
  }

  /** A file to save, never to show, under a name that cannot leave its header. */
  public static Response file(String name, String mediaType, byte[] bytes) {
    String last = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    String encoded =
        URLEncoder.encode(last, StandardCharsets.UTF_8).replace("+", "%20").replace("*", "%2A");
    return Response.ok(bytes, mediaType)
        .header(
            "Content-Disposition",
            "attachment; filename=\""
                + last.replaceAll("[^\\w. -]", "_")
                + "\"; filename*=UTF-8''"
                + encoded)
        .build();
  }
}
