package org.fluecheck.benchmark;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.io.IOException;
import java.io.InputStream;
import org.fluecheck.Validator;
import org.fluecheck.read.Input;
import org.fluecheck.report.Report;
import org.fluecheck.schema.Json;
import org.fluecheck.service.access.Roles;

/** An endpoint that only reads the document and writes a ready report. It is in no released jar. */
@Path("/api/v1/baseline")
@RolesAllowed(Roles.SUBMITTER)
public class BaselineResource {
  private final ObjectMapper jackson = new ObjectMapper();
  private final Report ready =
      Validator.builtIn().validate(new Input("test.json", Workload.varied(0)), null);

  @POST
  @Produces("application/json")
  public byte[] answer(InputStream body) throws IOException {
    jackson.readTree(body);
    return Json.compact(ready);
  }
}
