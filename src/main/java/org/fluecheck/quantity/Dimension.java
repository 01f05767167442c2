package org.fluecheck.quantity;

/** What a unit measures. Only units of one dimension convert into each other. */
public enum Dimension {
  NUMBER("a plain number", "1.0"),
  PERCENTAGE("a percentage", "96.5 %"),
  CONCENTRATION("a concentration", "101 ppm"),
  LENGTH("a length", "48 in"),
  AREA("an area", "12.6 ft2"),
  VOLUME("a volume", "36 L"),
  STANDARD_VOLUME("a volume at standard conditions", "21 dscf"),
  FLOW("a flow rate", "0.02 cfm"),
  STANDARD_FLOW("a dry standard flow rate", "12150 dscfm"),
  VELOCITY("a velocity", "45 ft/s"),
  PRESSURE("a pressure", "29.85 inHg"),
  TEMPERATURE("a temperature", "22 C"),
  TEMPERATURE_DIFFERENCE("a temperature difference", "2 F"),
  DURATION("a duration", "5 min"),
  MASS("a mass", "200.0 g"),
  MOLECULAR_WEIGHT("a molecular weight", "30.0 lb/lb-mol"),
  MASS_RATE("a mass rate", "3.7 lb/hr"),
  MASS_CONCENTRATION("a mass in a dry standard volume", "80 mg/dscm"),
  POWER("a heat input or a power", "50 MMBtu/hr"),
  FUEL_GAS_FLOW("a flow of fuel gas", "48000 scfh"),
  LIQUID_FLOW("a flow of liquid", "350 gal/hr"),
  HEAT_PER_MASS("a heating value by weight", "19595 Btu/lb"),
  HEAT_PER_GAS_VOLUME("a heating value by volume of gas", "1020 Btu/scf"),
  HEAT_PER_LIQUID_VOLUME("a heating value by volume of liquid", "138000 Btu/gal"),
  F_FACTOR("a gas volume for each unit of heat input", "8710 scf/MMBtu"),
  HEAT_INPUT_RATE("a mass for each unit of heat input", "0.058 lb/MMBtu");

  private final String noun;
  private final String example;

  Dimension(String noun, String example) {
    this.noun = noun;
    this.example = example;
  }

  /** The dimension in words, such as "a pressure". */
  public String noun() {
    return noun;
  }

  /** A quantity of this dimension as a user would write it. */
  public String example() {
    return example;
  }
}
