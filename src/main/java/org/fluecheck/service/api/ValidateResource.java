package org.fluecheck.service.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.fluecheck.render.Format;
import org.fluecheck.service.Call;
import org.fluecheck.service.Download;
import org.fluecheck.service.Filing;
import org.fluecheck.service.Form;
import org.fluecheck.service.Reports;
import org.fluecheck.service.Uploads;
import org.fluecheck.service.access.Roles;
import org.fluecheck.store.Upload;

/** Judges a test and stores nothing. */
@Path("/api/v1")
@RolesAllowed(Roles.SUBMITTER)
public class ValidateResource {
  private final Call call;
  private final Filing filing;

  private final Reports reports;

  ValidateResource(Call call, Filing filing, Reports reports) {
    this.reports = reports;
    this.call = call;
    this.filing = filing;
  }

  @POST
  @Path("validate")
  public Response validate(InputStream body, HttpHeaders headers) {
    Form form = call.test(body, "regulator", "format", "units", "correctTo");
    Upload upload = Uploads.of(form);
    Format format = Reports.formatFor(form, headers);
    return reports.inline(
        filing.validate(upload, form.optional("regulator"), form),
        format,
        upload.document().name());
  }

  @POST
  @Path("compare")
  public Response compare(InputStream body) {
    Form form = call.test(body, "regulator", "regulators");
    List<String> regulators =
        Stream.concat(form.all("regulator").stream(), form.all("regulators").stream())
            .flatMap(ids -> Stream.of(ids.split(",", -1)))
            .filter(id -> !id.isBlank())
            .toList();
    return Download.json(200, filing.compare(Uploads.of(form), regulators));
  }
}
