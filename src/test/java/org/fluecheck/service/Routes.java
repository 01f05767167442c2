package org.fluecheck.service;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The routes that the code has, so that tests notice one that they do not cover. */
final class Routes {
  private Routes() {}

  /** Each as its method and path, such as {@code GET /api/v1/tests/{id}}. */
  static List<String> all() {
    List<String> routes = new ArrayList<>();
    for (JavaClass found :
        new ClassFileImporter().importPackages("org.fluecheck.service", "org.fluecheck.web")) {
      if (found.isAnnotatedWith(Path.class)) {
        Stream.of(found.reflect().getDeclaredMethods())
            .forEach(method -> routes.addAll(routesOf(method)));
      }
    }
    return routes;
  }

  private static List<String> routesOf(Method method) {
    Path own = method.getAnnotation(Path.class);
    String path =
        (method.getDeclaringClass().getAnnotation(Path.class).value()
                + (own == null ? "" : "/" + own.value()))
            .replace("//", "/");
    return Stream.of(method.getAnnotations())
        .map(Annotation::annotationType)
        .map(type -> type.getAnnotation(HttpMethod.class))
        .filter(Objects::nonNull)
        .map(verb -> verb.value() + " " + path)
        .toList();
  }
}
