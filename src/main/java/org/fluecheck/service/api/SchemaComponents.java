package org.fluecheck.service.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.smallrye.openapi.api.SmallRyeOpenAPI;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.fluecheck.amend.Effect;
import org.fluecheck.compare.SideBySide;
import org.fluecheck.describe.Schemas;
import org.fluecheck.rules.Build;
import org.fluecheck.schema.Json;

/** Adds the schemas that follow from the records to the OpenAPI document, when it is built. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class SchemaComponents implements OASFilter {
  @Override
  public void filterOpenAPI(OpenAPI api) {
    ObjectNode carrier = JsonNodeFactory.instance.objectNode().put("openapi", "3.1.0");
    ObjectNode schemas = carrier.putObject("components").putObject("schemas");
    add(schemas, "TestDocument", Schemas.document());
    add(schemas, "Report", Schemas.report());
    add(schemas, "Comparison", Schemas.output("Verdicts side by side", SideBySide.class));
    add(schemas, "Effect", Schemas.output("What an amendment does to a test", Effect.class));
    add(schemas, "Rules", Schemas.output("Rules in service", RulesResource.Rules.class));
    SmallRyeOpenAPI.builder()
        .enableStandardStaticFiles(false)
        .enableAnnotationScan(false)
        .enableModelReader(false)
        .enableStandardFilter(false)
        .withCustomStaticFile(() -> new ByteArrayInputStream(Json.compact(carrier)))
        .build()
        .model()
        .getComponents()
        .getSchemas()
        .forEach(api.getComponents()::addSchema);
    api.getInfo().setVersion(Build.version());
  }

  /** OpenAPI keeps all definitions in one place, so each goes there under its schema's name. */
  private static void add(ObjectNode schemas, String name, JsonNode schema) {
    for (JsonNode referrer : schema.findParents("$ref")) {
      ((ObjectNode) referrer)
          .put(
              "$ref",
              referrer
                  .get("$ref")
                  .asText()
                  .replace("#/$defs/", "#/components/schemas/" + name + "."));
    }
    schema
        .path("$defs")
        .properties()
        .forEach(part -> schemas.set(name + "." + part.getKey(), part.getValue()));
    schemas.set(name, ((ObjectNode) schema).without(List.of("$defs", "$schema")));
  }
}
