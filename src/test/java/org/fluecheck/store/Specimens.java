package org.fluecheck.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.fluecheck.Fixtures;
import org.fluecheck.schema.Json;

/** Synthetic tests to store. */
public final class Specimens {
  private Specimens() {}

  public static Upload upload(JsonNode document) {
    return new Upload(
        List.of(new NamedFile(NamedFile.Kind.DOCUMENT, "test.json", Json.compact(document))));
  }

  public static Judged judged(JsonNode document, String regulator) {
    return Judged.of(upload(document), Fixtures.VALIDATOR, regulator);
  }

  /** The boiler with a post-run NOx check that has drifted by more than 3 % of range. */
  public static ObjectNode drifted() {
    return Fixtures.set(Fixtures.document("boiler"), "/analyzers/0/biasChecks/1/upscale", "46.2");
  }

  /** A test with no runs, which is quick to judge and comes out incomplete. */
  public static Judged bare(String id, String facility, String date, String regulator) {
    ObjectNode document = JsonNodeFactory.instance.objectNode().put("id", id);
    document.putObject("source").put("facility", facility);
    if (date != null) {
      document.put("date", date);
    }
    return judged(document, regulator);
  }
}
