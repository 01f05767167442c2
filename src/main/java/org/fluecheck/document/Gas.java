package org.fluecheck.document;

import org.fluecheck.schema.Spelled;

/** A gas that an analyzer measures. */
public enum Gas implements Spelled {
  NOX("NOx"),
  CO("CO"),
  SO2("SO2"),
  THC("THC"),
  O2("O2"),
  CO2("CO2");

  private final String formula;

  Gas(String formula) {
    this.formula = formula;
  }

  @Override
  public String spelling() {
    return formula;
  }

  /** Whether the gas shows how far the exhaust is diluted with air, and is no pollutant here. */
  public boolean isDiluent() {
    return this == O2 || this == CO2;
  }
}
