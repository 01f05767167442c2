package org.fluecheck.service.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fluecheck.amend.Impact;
import org.fluecheck.service.Amending;
import org.fluecheck.service.Call;
import org.fluecheck.service.Desk;
import org.fluecheck.service.Download;
import org.fluecheck.service.Form;
import org.fluecheck.service.access.Roles;
import org.fluecheck.store.Store;

/** Amendments: drafted as data, tried on the stored tests, then published. */
@Path("/api/v1/amendments")
@RolesAllowed(Roles.SUBMITTER)
public class AmendmentsResource {
  private final Call call;
  private final Amending amending;
  private final Store store;

  AmendmentsResource(Call call, Amending amending, Desk desk) {
    this.call = call;
    this.amending = amending;
    this.store = desk.store();
  }

  @GET
  public Response list() {
    return Download.json(200, Map.of("amendments", store.amendments().list()));
  }

  @POST
  @RolesAllowed(Roles.REGULATOR)
  public Response draft(InputStream body) {
    Form form = call.fields(body).only(List.of("regulator", "effective", "reason", "set"));
    return Download.json(
        201, amending.describe(amending.draft(form, List.of(), call.account()).id()));
  }

  @GET
  @Path("{amendment}")
  public Response describe(long amendment) {
    return Download.json(200, amending.describe(amendment));
  }

  @GET
  @Path("{amendment}/impact")
  @RolesAllowed(Roles.REGULATOR)
  public Response impact(long amendment) {
    return Download.json(
        200,
        amending.impact(
            amendment,
            Objects.requireNonNullElse(call.query().only(List.of("after")).number("after"), 0),
            Impact.Tally.NONE));
  }

  @POST
  @Path("{amendment}/publish")
  @RolesAllowed(Roles.REGULATOR)
  public Response publish(long amendment) {
    amending.publish(amendment, call.account());
    return Download.json(200, amending.describe(amendment));
  }
}
