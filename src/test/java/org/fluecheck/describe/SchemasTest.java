package org.fluecheck.describe;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.List;
import org.fluecheck.Fixtures;
import org.fluecheck.schema.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The published schemas, read by a validator that we did not write. */
class SchemasTest {
  @ParameterizedTest
  @ValueSource(strings = {"boiler", "coal", "metric", "refinery", "full", "failing/drift"})
  void eachFixtureAndItsReportConform(String name) {
    JsonNode document = Fixtures.document(name);
    assertThat(faults(Schemas.document(), document)).isEmpty();
    assertThat(faults(Schemas.report(), Json.tree(Fixtures.validate(document, "epa")))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "/analyzers/0/rnage, 100",
    "/analyzers/0/range, 0",
    "/analyzers/0/gas, NO3",
    "/runs/0/flow, 12150"
  })
  void theDocumentSchemaRefusesWhatTheReaderDoes(String pointer, String value) {
    assertThat(
            faults(Schemas.document(), Fixtures.set(Fixtures.document("boiler"), pointer, value)))
        .hasSize(1);
  }

  private static List<String> faults(JsonNode schema, JsonNode instance) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(schema.toString(), InputFormat.JSON)
        .validate(instance.toString(), InputFormat.JSON)
        .stream()
        .map(Object::toString)
        .toList();
  }
}
