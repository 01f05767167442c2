package org.fluecheck.schema;

/** An enum whose constants are not written in files as their names in lower case with hyphens. */
public interface Spelled {
  /** How files and reports write this constant. */
  String spelling();
}
