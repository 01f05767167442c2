package org.fluecheck.web;

import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fluecheck.render.html.HtmlReport;

/** The report's own style sheet, as a file, since the pages allow no inline style. */
@Path("/report.css")
@PermitAll
public class ReportStyle {
  @GET
  public Response style() {
    return Response.ok(HtmlReport.styleSheet(), "text/css;charset=UTF-8").build();
  }
}
