package org.fluecheck.service.api;

import jakarta.ws.rs.core.Response;
import org.fluecheck.render.Format;
import org.fluecheck.render.Style;
import org.fluecheck.report.Report;

/** Writes a report in the format that a request asks for. */
final class Negotiation {
  private Negotiation() {}

  static Response respond(Report report, String file) {
    return Response.ok(
            Format.JSON.render(report, new Style(file, false, false, false)), "application/json")
        .build();
  }
}
