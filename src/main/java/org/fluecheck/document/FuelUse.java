package org.fluecheck.document;

import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.quantity.Unit;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** How much fuel the source burned during a run: its heat input, or a rate and a heating value. */
public record FuelUse(
    @Field(
            value = "heat input",
            of = Dimension.POWER,
            sign = Sign.POSITIVE,
            note = "Gross, of all fuels together.")
        @Nullable Quantity heatInput,
    @Field(
            value = "fuel rate",
            of = {Dimension.MASS_RATE, Dimension.FUEL_GAS_FLOW, Dimension.LIQUID_FLOW},
            sign = Sign.POSITIVE)
        @Nullable Quantity rate,
    @Field(
            value = "gross heating value",
            of = {
              Dimension.HEAT_PER_MASS,
              Dimension.HEAT_PER_GAS_VOLUME,
              Dimension.HEAT_PER_LIQUID_VOLUME
            },
            sign = Sign.POSITIVE,
            note = "For a rate by weight, the fuel analysis's is taken if none is given.")
        @Nullable Quantity heatingValue)
    implements Consistent {

  /** The units in which a fuel rate times its heating value is in Btu/hr. */
  public record Pair(Unit rate, Unit heatingValue) {}

  /** The units that suit this fuel's rate. */
  public Pair units() {
    return switch (rate == null ? Dimension.MASS_RATE : rate.unit().dimension()) {
      case FUEL_GAS_FLOW -> new Pair(Unit.SCFH, Unit.BTU_PER_SCF);
      case LIQUID_FLOW -> new Pair(Unit.GALLON_PER_HOUR, Unit.BTU_PER_GALLON);
      default -> new Pair(Unit.POUND_PER_HOUR, Unit.BTU_PER_POUND);
    };
  }

  @Override
  public void check(Contradictions found) {
    if (heatInput != null && rate != null) {
      found.at("/heatInput", "Give the heat input or the fuel rate, not both.");
    }
    Dimension wanted = units().heatingValue().dimension();
    if (rate != null && heatingValue != null && heatingValue.unit().dimension() != wanted) {
      found.at(
          "/heatingValue",
          "A fuel rate in "
              + rate.unit().symbol()
              + " needs "
              + wanted.noun()
              + ", such as \""
              + wanted.example()
              + "\".");
    }
  }
}
