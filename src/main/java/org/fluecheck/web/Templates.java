package org.fluecheck.web;

import io.quarkus.qute.Engine;
import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.qute.TemplateLocator;
import io.quarkus.qute.UserTagSectionHelper;
import io.quarkus.qute.ValueResolver;
import io.quarkus.qute.Variant;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fluecheck.schema.Spelling;

/** The Qute templates. Every value is escaped, and one that a template lacks is an error. */
final class Templates {
  private static final List<String> TAGS =
      List.of("badge", "token", "files", "changes", "regulators", "value");
  private static final Engine ENGINE = createEngine();

  private Templates() {}

  static TemplateInstance of(String name) {
    return ENGINE.getTemplate(name).instance();
  }

  private static Engine createEngine() {
    EngineBuilder engine =
        Engine.builder()
            .addDefaults()
            .strictRendering(true)
            .removeStandaloneLines(true)
            .useAsyncTimeout(false)
            .addValueResolver(new ReflectionValueResolver())
            .addValueResolver(
                ValueResolver.builder()
                    .applyToBaseClass(Enum.class)
                    .applyToName("spelled")
                    .resolveSync(call -> Spelling.of((Enum<?>) call.getBase()))
                    .build())
            .addValueResolver(
                ValueResolver.builder()
                    .applyToBaseClass(String.class)
                    .applyToName("inUrl")
                    .resolveSync(
                        call -> URLEncoder.encode((String) call.getBase(), StandardCharsets.UTF_8))
                    .build())
            .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
            .addLocator(name -> Optional.of(new Resource(name)));
    TAGS.forEach(
        tag -> engine.addSectionHelper(new UserTagSectionHelper.Factory(tag, "tags/" + tag)));
    return engine.build();
  }

  private record Resource(String name) implements TemplateLocator.TemplateLocation {
    @Override
    public Reader read() {
      return new InputStreamReader(
          Objects.requireNonNull(
              Templates.class.getResourceAsStream("templates/" + name + ".html"), name),
          StandardCharsets.UTF_8);
    }

    @Override
    public Optional<Variant> getVariant() {
      return Optional.of(Variant.forContentType(Variant.TEXT_HTML));
    }
  }
}
