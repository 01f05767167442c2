package org.fluecheck.service;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;

/**
 * How the service listens.
 *
 * @param publicUrl where users reach it, if through a proxy
 * @param maxUpload the largest request, in MiB
 * @param maxRequests the most requests under way at once
 */
public record Settings(
    String host,
    int port,
    @Nullable Path certificate,
    @Nullable Path key,
    @Nullable URI publicUrl,
    int maxUpload,
    int maxRequests) {
  private static final int LAST_PORT = 65_535;
  private static final int LARGEST_UPLOAD = 512;

  public Settings {
    demand(port >= 0 && port <= LAST_PORT, "--port must be from 0 to " + LAST_PORT + ".");
    demand(
        maxUpload >= 1 && maxUpload <= LARGEST_UPLOAD,
        "--max-upload must be from 1 to " + LARGEST_UPLOAD + ".");
    demand(maxRequests >= 1, "--max-requests must be at least 1.");
    demand((certificate == null) == (key == null), "Give --tls-cert and --tls-key together.");
    Stream.of(certificate, key)
        .filter(Objects::nonNull)
        .forEach(file -> demand(Files.isReadable(file), file + " cannot be read."));
    demand(
        publicUrl == null || publicUrl.toString().matches("https?://[^/?#@]+/?"),
        "--public-url must look like https://desk.example.org, with no path.");
  }

  public boolean tls() {
    return certificate != null;
  }

  /** Whether users come by HTTPS, here or at the proxy. */
  public boolean secure() {
    return publicUrl == null ? tls() : "https".equals(publicUrl.getScheme());
  }

  public long maxUploadBytes() {
    return (long) maxUpload << 20;
  }

  private static void demand(boolean met, String otherwise) {
    if (!met) {
      throw new RefusedException(otherwise);
    }
  }
}
