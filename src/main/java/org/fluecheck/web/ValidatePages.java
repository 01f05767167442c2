package org.fluecheck.web;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.fluecheck.document.Gas;
import org.fluecheck.read.workbook.Template;
import org.fluecheck.read.workbook.WorkbookWriter;
import org.fluecheck.render.Format;
import org.fluecheck.report.Report;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.service.Desk;
import org.fluecheck.service.Download;
import org.fluecheck.service.Filing;
import org.fluecheck.service.Form;
import org.fluecheck.service.Reports;
import org.fluecheck.service.Uploads;
import org.fluecheck.service.access.Roles;
import org.fluecheck.store.Records;
import org.fluecheck.store.Upload;

/**
 * The first page: a test goes in, its report comes out, and nothing is kept until it is saved. The
 * browser holds the files and sends them with each step, so any instance can take any step.
 */
@Path("/")
@RolesAllowed(Roles.SUBMITTER)
public class ValidatePages {
  private final Visit visit;
  private final Filing filing;
  private final Reports reports;
  private final Desk desk;

  ValidatePages(Visit visit, Filing filing, Reports reports, Desk desk) {
    this.visit = visit;
    this.filing = filing;
    this.reports = reports;
    this.desk = desk;
  }

  @GET
  public Response start() {
    Form query = visit.query();
    return query.optional("sample") == null ? page(query).ok() : judge(query);
  }

  @POST
  @Path("validate")
  public Response validate(InputStream body) {
    return judge(visit.form(body));
  }

  @POST
  @Path("download")
  public Response download(InputStream body) {
    Form form = visit.form(body);
    Upload upload = uploadOf(form);
    Report report = filing.validate(upload, form.optional("shown"), form);
    return reports.download(
        report,
        Objects.requireNonNullElse(form.choice("format", Format.class), Format.PDF),
        upload.document().name());
  }

  @POST
  @Path("save")
  public Response save(InputStream body) {
    Form form = visit.form(body);
    Integer record = form.number("record");
    Records.Receipt receipt =
        record == null
            ? filing.submit(uploadOf(form), form.optional("shown"), "", visit.account())
            : filing.revise(record, uploadOf(form), form.optional("shown"), "", visit.account());
    return RecordPages.show(visit, receipt);
  }

  @GET
  @Path("template")
  public Response template() {
    Template usual = new Template(3, List.of(Gas.NOX, Gas.CO, Gas.O2, Gas.CO2), false, List.of());
    return Download.file(
        "field-workbook.xlsx",
        Format.XLSX.mediaType(),
        visit.compute(
            () ->
                WorkbookWriter.blank(
                    usual, Sample.upload("full").document().input().text().tree(), false)));
  }

  private Response judge(Form form) {
    Upload upload = uploadOf(form);
    Page page = page(form).with("sample", hasFiles(form) ? null : form.optional("sample"));
    try {
      Report report =
          filing.validate(
              upload, form.optional(form.optional("under") == null ? "regulator" : "under"), form);
      Records records = desk.store().records();
      return page.with("report", new ShownReport(report, upload.document().name()))
          .with(
              "like",
              records
                  .like(report)
                  .filter(like -> Filing.mayRevise(records.revisions(like.id()), visit.account()))
                  .orElse(null))
          .with(
              "comparison",
              form.optional("compare") == null
                  ? null
                  : new ComparisonView(filing.compare(upload, List.of())))
          .ok();
    } catch (RefusedException e) {
      return page.with("refused", Excerpts.of(upload.document(), e.errors())).status(400);
    }
  }

  private Page page(Form form) {
    return visit
        .page("validate", "validate")
        .with("profiles", desk.rules().book().profiles().values())
        .with("regulator", form.text("regulator"))
        .with("samples", Sample.ALL)
        .with("sample", null)
        .with("report", null)
        .with("refused", null);
  }

  private static Upload uploadOf(Form form) {
    return hasFiles(form) || form.optional("sample") == null
        ? Uploads.of(form)
        : Sample.upload(form.text("sample"));
  }

  private static boolean hasFiles(Form form) {
    return form.parts().stream().anyMatch(part -> part.fileName() != null);
  }
}
