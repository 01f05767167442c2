package org.fluecheck;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the one way through: read, document, calculate, facts, rules, report, render. */
class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importUrl(Validator.class.getProtectionDomain().getCodeSource().getLocation());

  private static final String[] CORE =
      packages("quantity", "schema", "document", "facts", "calculate", "rules", "report");

  @Test
  void theCoreImportsNeitherQuarkusNorPoi() {
    noClasses()
        .that()
        .resideInAnyPackage(CORE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "io.quarkus..", "jakarta..", "io.vertx..", "org.apache.poi..", "picocli..")
        .check(SOURCE);
  }

  @Test
  void theCoreKnowsNothingOfHowItIsFedOrShown() {
    noClasses()
        .that()
        .resideInAnyPackage(CORE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("read", "render", "cli", "service", "store", "web"))
        .check(SOURCE);
  }

  @Test
  void theDocumentKnowsNoLaterStep() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("quantity", "schema", "document"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("facts", "calculate", "rules", "report"))
        .check(SOURCE);
  }

  @Test
  void calculationsDoNotJudge() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("facts", "calculate"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.fluecheck.rules..", "org.kie..", "org.drools..")
        .check(SOURCE);
  }

  @Test
  void reportsAreDrawnFromTheReportAlone() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("render"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("calculate", "facts", "rules"))
        .check(SOURCE);
  }

  @Test
  void nothingImportsTheBridge() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("bridge"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("bridge"))
        .check(SOURCE);
  }

  @Test
  void noRegulatorIsNamedInTheCodeThatCalculatesOrJudges() throws IOException {
    Pattern named = Pattern.compile("(?i)\"[^\"\n]*\\b(carb|epa)\\b[^\"\n]*\"");
    for (String step : List.of("calculate", "facts", "rules")) {
      try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/fluecheck", step))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          // The help texts of catalogue fields give examples.
          String code = Files.readString(file).replaceAll("(?s)@Field\\(.*?\\)\\s", "");
          assertThat(named.matcher(code).results().map(MatchResult::group))
              .as(file.toString())
              .isEmpty();
        }
      }
    }
  }

  private static String[] packages(String... names) {
    return Stream.of(names).map(name -> "org.fluecheck." + name + "..").toArray(String[]::new);
  }
}
