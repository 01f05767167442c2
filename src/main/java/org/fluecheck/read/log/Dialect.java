package org.fluecheck.read.log;

import java.util.Optional;

/** One kind of text log: how its lines become the rows of a table. */
interface Dialect {
  /** Takes the next line, and gives its readings if it is a row of data. */
  Optional<LogRow> accept(int line, String text);
}
