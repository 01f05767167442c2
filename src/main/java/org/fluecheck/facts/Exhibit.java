package org.fluecheck.facts;

import java.math.BigDecimal;

/**
 * The number behind a yes or no that DRL decides, for its finding to show.
 *
 * @param bounds those that the document itself gives rise to, in the value's unit
 */
public record Exhibit(BigDecimal value, Bounds bounds, String working) {}
