package org.fluecheck.read.log;

import org.fluecheck.document.Gas;
import org.fluecheck.document.Log;
import org.fluecheck.quantity.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The column of a log that holds one gas.
 *
 * @param unit null where neither the heading nor a setting states it
 * @param stamp which end of its period a row's time marks
 */
public record LogColumn(int index, String heading, Gas gas, @Nullable Unit unit, Log.Stamp stamp) {}
