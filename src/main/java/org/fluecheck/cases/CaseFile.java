package org.fluecheck.cases;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.fluecheck.schema.Field;
import org.jspecify.annotations.Nullable;

/** A file of cases, with what they share. */
public record CaseFile(
    @Field("regulators that each case is run under") List<String> regulators,
    @Field("the document that each case starts from") @Nullable String example,
    @Field("values set before each case, by pointer") Map<String, JsonNode> given,
    @Field("cases") List<Case> cases,
    @Field("what no case can show, and why") Map<String, String> untestable) {}
