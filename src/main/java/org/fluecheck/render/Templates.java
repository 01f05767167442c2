package org.fluecheck.render;

import io.quarkus.qute.Engine;
import io.quarkus.qute.Expression;
import io.quarkus.qute.RawString;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.ResultMapper;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateLocator;
import io.quarkus.qute.TemplateNode;
import io.quarkus.qute.Variant;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;

/** The templates of the reports. Every value is escaped unless it is a {@link RawString}. */
public final class Templates {
  private static final Engine ENGINE =
      Engine.builder()
          .addDefaults()
          .addValueResolver(new ReflectionValueResolver())
          .addResultMapper(new Escaper())
          .removeStandaloneLines(true)
          .useAsyncTimeout(false)
          .timeout(Duration.ofMinutes(5).toMillis())
          .addLocator(name -> Optional.of(new Location(name)))
          .build();

  private Templates() {}

  /** A template of this package, to be given its data. */
  public static Template get(String name) {
    return ENGINE.getTemplate(name);
  }

  /** The text of a resource of this package. */
  public static String text(String name) {
    try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private record Location(String name) implements TemplateLocator.TemplateLocation {
    @Override
    public Reader read() {
      return new StringReader(text(name));
    }

    @Override
    public Optional<Variant> getVariant() {
      return Optional.empty();
    }
  }

  private static final class Escaper implements ResultMapper {
    @Override
    public boolean appliesTo(TemplateNode.Origin origin, Object value) {
      return !(value instanceof RawString);
    }

    @Override
    public String map(Object value, Expression expression) {
      return Markup.escape(Words.of(value));
    }
  }
}
