package org.fluecheck.render.html;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.List;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.fluecheck.render.Templates;
import org.fluecheck.report.Report;

/** The HTML report laid out in pages, with a block to sign. */
public final class PdfReport {
  private static final int REGULAR = 400;
  private static final int BOLD = 700;

  static {
    System.setProperty("java.awt.headless", "true");
    XRLog.setLoggingEnabled(false);
  }

  private PdfReport() {}

  public static byte[] write(Report report, String file) {
    String page =
        HtmlReport.page(
            new ReportView(report, file, true),
            HtmlReport.styleSheet() + Templates.text("html/paper.css"));
    PdfRendererBuilder builder =
        new PdfRendererBuilder()
            .withHtmlContent(PdfFont.spellOutTheRest(page), null)
            .useSVGDrawer(new BatikSVGDrawer())
            .useExternalResourceAccessControl(
                (uri, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
            .withProducer(report.provenance().engine());
    for (int weight : List.of(REGULAR, BOLD)) {
      builder.useFont(
          () -> PdfFont.open(weight == BOLD),
          PdfFont.FAMILY,
          weight,
          BaseRendererBuilder.FontStyle.NORMAL,
          true,
          EnumSet.of(
              BaseRendererBuilder.FSFontUseCase.DOCUMENT, BaseRendererBuilder.FSFontUseCase.SVG));
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (PdfBoxRenderer renderer = builder.buildPdfRenderer();
        PDDocument document = renderer.createPDFKeepOpen()) {
      // Neither comes from the clock, so that the same report gives the same bytes.
      document.getDocumentInformation().getCOSObject().removeItem(COSName.CREATION_DATE);
      document.setDocumentId((long) page.hashCode());
      document.save(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
