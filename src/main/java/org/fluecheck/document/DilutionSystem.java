package org.fluecheck.document;

import java.time.LocalDate;
import java.util.List;
import org.fluecheck.quantity.Dimension;
import org.fluecheck.quantity.Quantity;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** A system that makes calibration gases by dilution, and its field evaluation. */
public record DilutionSystem(
    @Field("day the dilution system was calibrated") @Nullable LocalDate calibratedOn,
    @Field(value = "flow standard's uncertainty", of = Dimension.PERCENTAGE)
        @Nullable Quantity flowStandardUncertainty,
    @Field("supply gas certification") CalibrationGas.@Nullable Certification supplyCertification,
    @Field("dilution devices") List<Device> devices,
    @Field("mid-level supply gas") @Nullable SupplyGas midLevel) {

  /** One mass flow controller, orifice, capillary or pump. */
  public record Device(
      @Field("device") @Nullable String name,
      @Field("device makes one dilution only") boolean singleRatio,
      @Field("dilutions") List<Dilution> dilutions) {}

  /** One dilution, injected several times. */
  public record Dilution(
      @Field(value = "predicted concentration", of = Dimension.CONCENTRATION, sign = Sign.POSITIVE)
          @Nullable Quantity predicted,
      @Field(value = "responses", of = Dimension.CONCENTRATION) List<Quantity> responses) {}

  /** The independent check, sent straight to the analyzer. */
  public record SupplyGas(
      @Field(
              value = "mid-level gas concentration",
              of = Dimension.CONCENTRATION,
              sign = Sign.POSITIVE)
          @Nullable Quantity certified,
      @Field("mid-level gas certification") CalibrationGas.@Nullable Certification certification,
      @Field(value = "responses to the mid-level gas", of = Dimension.CONCENTRATION)
          List<Quantity> responses) {}
}
