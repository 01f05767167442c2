package org.fluecheck.rules.catalogue;

import java.util.List;
import org.fluecheck.facts.ScopeKind;

/**
 * A catalogue entry that is ready to be judged.
 *
 * @param kind the kind of scope that gets one finding from it
 * @param followsOutcomes whether it rests on a measure that DRL decides, and so is judged last
 */
public record Requirement(
    String id, Entry entry, ScopeKind kind, List<Criterion> criteria, boolean followsOutcomes) {}
