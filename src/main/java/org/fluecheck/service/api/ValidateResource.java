package org.fluecheck.service.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.fluecheck.facts.ResultOptions;
import org.fluecheck.service.Call;
import org.fluecheck.service.Filing;
import org.fluecheck.service.Form;
import org.fluecheck.service.Uploads;
import org.fluecheck.service.access.Roles;
import org.fluecheck.store.Upload;

/** Judges a test and stores nothing. */
@Path("/api/v1")
@RolesAllowed(Roles.SUBMITTER)
public class ValidateResource {
  private final Call call;
  private final Filing filing;

  ValidateResource(Call call, Filing filing) {
    this.call = call;
    this.filing = filing;
  }

  @POST
  @Path("validate")
  public Response validate(InputStream body) {
    Form form = call.test(body, "regulator", "format", "units", "correctTo");
    ResultOptions options = ResultOptions.parse(form.optional("units"), form.optional("correctTo"));
    Upload upload = Uploads.of(form);
    return Negotiation.respond(
        filing.judge(upload, form.optional("regulator"), options).report(),
        upload.document().name());
  }
}
