package org.fluecheck.service.commands;

import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.fluecheck.cli.RulesOption;
import org.fluecheck.service.Server;
import org.fluecheck.service.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fluecheck serve}. */
@Command(name = "serve", description = "Runs the review desk and the REST interface.")
public final class ServeCommand implements Callable<Integer> {
  @Mixin private RulesOption rules = new RulesOption();
  @Mixin private StoreOption records = new StoreOption();

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "8080 by default; 0 takes any free port.")
  private int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "127.0.0.1 by default. Any but a loopback address needs accounts.")
  private String host = "127.0.0.1";

  @Option(
      names = "--tls-cert",
      paramLabel = "FILE",
      description = "Serve HTTPS only, with this PEM certificate chain.")
  private @Nullable Path certificate;

  @Option(
      names = "--tls-key",
      paramLabel = "FILE",
      description = "The certificate's PEM private key.")
  private @Nullable Path key;

  @Option(
      names = "--public-url",
      paramLabel = "URL",
      description = "Where users reach the desk, if through a proxy or load balancer.")
  private @Nullable URI publicUrl;

  @Option(
      names = "--max-upload",
      paramLabel = "MIB",
      description = "The largest request, in MiB; 64 by default.")
  private int maxUpload = 64;

  @Option(
      names = "--max-requests",
      paramLabel = "N",
      description = "Requests under way beyond which the answer is 503; 512 by default.")
  private int maxRequests = 512;

  @Override
  public Integer call() {
    Settings settings =
        new Settings(host, port, certificate, key, publicUrl, maxUpload, maxRequests);
    return records.use(
        (store, terminal) -> {
          if (records.named()) {
            store.database().open();
          }
          return Server.run(settings, store, rules.folder().orElse(null), terminal.err());
        });
  }
}
