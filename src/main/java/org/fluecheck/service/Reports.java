package org.fluecheck.service;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fluecheck.render.Format;
import org.fluecheck.render.Style;
import org.fluecheck.report.Report;

/** Writes a report in the format that a request asks for. */
@Singleton
public final class Reports {
  /** JSON comes first, so that it answers a wildcard. */
  private static final List<Format> OFFERED =
      Stream.concat(Stream.of(Format.JSON), Stream.of(Format.values())).distinct().toList();

  private final Call call;

  Reports(Call call) {
    this.call = call;
  }

  /**
   * The {@code format} parameter if there is one, else the best that {@code Accept} allows.
   *
   * @throws Problem if it allows none
   */
  public static Format formatFor(Form form, HttpHeaders headers) {
    Format named = form.choice("format", Format.class);
    if (named != null) {
      return named;
    }
    Map<Boolean, List<MediaType>> refused =
        acceptable(headers).stream()
            .collect(
                Collectors.partitioningBy(
                    type -> type.getParameters().getOrDefault("q", "1").matches("0(\\.0*)?")));
    return refused.getOrDefault(false, List.of()).stream()
        .flatMap(
            type ->
                OFFERED.stream()
                    .filter(format -> type.isCompatible(MediaType.valueOf(format.mediaType()))))
        .filter(
            format ->
                refused.getOrDefault(true, List.of()).stream()
                    .noneMatch(
                        type ->
                            format.mediaType().equals(type.getType() + "/" + type.getSubtype())))
        .findFirst()
        .orElseThrow(
            () ->
                new Problem(
                    406,
                    "A report comes as "
                        + OFFERED.stream().map(Format::mediaType).collect(Collectors.joining(", "))
                        + "."));
  }

  /** The report as the body of the answer. */
  public Response inline(Report report, Format format, String file) {
    return format.isBinary()
        ? download(report, format, file)
        : Response.ok(render(report, format, file), typeOf(format))
            .header("Vary", "Accept")
            .build();
  }

  /** The report as a file to save, named after the one given. */
  public Response download(Report report, Format format, String file) {
    return Download.file(
        file.replaceFirst("\\.\\w+$", "") + "-" + report.regulator() + "-report" + format.ending(),
        typeOf(format),
        render(report, format, file));
  }

  private byte[] render(Report report, Format format, String file) {
    Supplier<byte[]> render = () -> format.render(report, new Style(file, false, false, false));
    return format == Format.JSON ? render.get() : call.compute(render);
  }

  private static String typeOf(Format format) {
    return format.mediaType()
        + (format.isBinary() || format == Format.JSON ? "" : ";charset=UTF-8");
  }

  private static List<MediaType> acceptable(HttpHeaders headers) {
    try {
      return headers.getAcceptableMediaTypes();
    } catch (RuntimeException e) {
      throw new Problem(400, "The Accept header is malformed.");
    }
  }
}
