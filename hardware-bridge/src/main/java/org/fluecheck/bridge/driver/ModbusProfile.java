package org.fluecheck.bridge.driver;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fluecheck.bridge.plan.Instrument;
import org.fluecheck.read.Input;
import org.fluecheck.schema.Field;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.Sign;
import org.jspecify.annotations.Nullable;

/** Where one model keeps its readings and status flags. A new model is a new YAML file. */
public record ModbusProfile(
    @Field("make and model") String title,
    @Field("which registers hold the readings") Registers registers,
    @Field("word order") Instrument.WordOrder wordOrder,
    @Field("the plan must say how the addresses are counted") boolean baseUnsettled,
    @Field("readings by name") Map<String, Value> values,
    @Field("the flags are coils, not discrete inputs") boolean flagsAreCoils,
    @Field("status flags") List<Flag> flags) {

  /** The profiles that the program carries. */
  public static final List<String> BUILT_IN =
      List.of(
          "teledyne-t100",
          "teledyne-t200",
          "teledyne-t300",
          "thermo-42i",
          "thermo-43i",
          "thermo-48i");

  /** Input registers are read by function 04, holding registers by 03. */
  public enum Registers {
    INPUT,
    HOLDING
  }

  /** How a number is held. */
  public enum Encoding {
    FLOAT32,
    INT32,
    INT16,
    UINT16
  }

  /** One reading: a float unless it says otherwise. */
  public record Value(
      @Field("address") int address,
      @Field("encoding") @Nullable Encoding type,
      @Field(value = "factor", sign = Sign.POSITIVE) @Nullable BigDecimal scale,
      @Field(value = "numbers that stand for no reading", sign = Sign.ANY)
          List<BigDecimal> invalid) {

    /** How many registers it takes. */
    public int width() {
      return type == Encoding.INT16 || type == Encoding.UINT16 ? 1 : 2;
    }

    /** The number in these registers, as they travel; empty if they hold none. */
    public Optional<BigDecimal> decode(int first, int second, Instrument.WordOrder order) {
      int bits =
          order == Instrument.WordOrder.HIGH_FIRST ? first << 16 | second : second << 16 | first;
      Optional<BigDecimal> number =
          switch (type == null ? Encoding.FLOAT32 : type) {
            case FLOAT32 -> decimal(Float.intBitsToFloat(bits));
            case INT32 -> Optional.of(BigDecimal.valueOf(bits));
            case INT16 -> Optional.of(BigDecimal.valueOf((short) first));
            case UINT16 -> Optional.of(BigDecimal.valueOf(first));
          };
      return number
          .filter(value -> invalid.stream().noneMatch(marker -> marker.compareTo(value) == 0))
          .map(value -> scale == null ? value : value.multiply(scale));
    }

    /** Swapped words often make a tiny float, which must not pass for a reading of zero. */
    private static Optional<BigDecimal> decimal(float value) {
      return Float.isFinite(value) && (value == 0 || Math.abs(value) > 1e-20)
          ? Optional.of(new BigDecimal(Float.toString(value)))
          : Optional.empty();
    }
  }

  /** One status bit, and the state that it puts samples in. */
  public record Flag(
      @Field("address") int address,
      @Field("what it says") String name,
      @Field("state of the samples") Sample.State makes,
      @Field("it is raised when the bit is 0") boolean inverted) {}

  /**
   * A built-in profile, or a YAML file beside the plan.
   *
   * @throws RefusedException if there is none, or it has faults
   */
  public static ModbusProfile named(@Nullable String name, Path folder) {
    if (name != null && BUILT_IN.contains(name)) {
      try (InputStream stream =
          ModbusProfile.class.getResourceAsStream(
              "/org/fluecheck/bridge/profiles/" + name + ".yaml")) {
        return Input.read(name + ".yaml", Objects.requireNonNull(stream))
            .text()
            .bind(ModbusProfile.class);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    if (name == null || !Files.isRegularFile(folder.resolve(name))) {
      throw new RefusedException(
          "The \"profile\" must be a YAML file beside the plan, or one of "
              + String.join(", ", BUILT_IN)
              + ".");
    }
    try {
      return Input.of(folder.resolve(name)).text().bind(ModbusProfile.class);
    } catch (RefusedException e) {
      throw new RefusedException("In " + name + ", " + e.getMessage());
    }
  }
}
