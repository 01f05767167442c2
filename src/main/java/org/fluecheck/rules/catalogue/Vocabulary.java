package org.fluecheck.rules.catalogue;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fluecheck.facts.MeasureType;
import org.fluecheck.facts.ScopeKind;

/**
 * The names that a catalogue may use: measures and scopes from the calculation, situations from
 * DRL.
 */
public final class Vocabulary {
  private final Map<String, ScopeKind> kinds = new LinkedHashMap<>();
  private final Map<String, MeasureType> measures = new LinkedHashMap<>();
  private final Map<String, Logic> logic;
  private final Map<String, String> meanings = new HashMap<>();

  Vocabulary(List<ScopeKind> scopeKinds, Map<String, Logic> logic) {
    this.logic = logic;
    for (ScopeKind kind : scopeKinds) {
      kinds.put(kind.name(), kind);
      kind.measures().forEach(measure -> measures.put(measure.name(), measure));
    }
    logic.values().forEach(file -> meanings.putAll(file.situations()));
  }

  /** Every kind of scope, by name. */
  public Map<String, ScopeKind> kinds() {
    return Collections.unmodifiableMap(kinds);
  }

  /** Every measure, by name. */
  public Map<String, MeasureType> measures() {
    return Collections.unmodifiableMap(measures);
  }

  /** Every DRL file, by its name without folder or ending. */
  public Map<String, Logic> logic() {
    return Collections.unmodifiableMap(logic);
  }

  /** What a situation means, in words that complete "because ...". */
  public String meaningOf(String situation) {
    return meanings.getOrDefault(situation, situation);
  }
}
