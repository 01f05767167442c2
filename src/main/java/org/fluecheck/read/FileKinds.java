package org.fluecheck.read;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.fluecheck.schema.RefusedException;
import org.fluecheck.schema.TextDecoder;

/** Tells kinds of file apart by what they hold, without loading a library to read them. */
public final class FileKinds {
  /** How many of a file's first bytes {@link #isWorkbook} needs. */
  public static final int SIGNATURE_LENGTH = 4;

  private static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final byte[] COMPOUND = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
  private static final Pattern MAPPING =
      Pattern.compile("(?m)^\\h{0,8}\\{?\\h*[\"']?mapping[\"']?\\h*:|[{,]\\h*\"mapping\"\\h*:");

  private FileKinds() {}

  /** Whether the bytes begin as an .xlsx or an .xls file does. */
  public static boolean isWorkbook(byte[] bytes) {
    return isZip(bytes) || begins(bytes, COMPOUND);
  }

  public static boolean isZip(byte[] bytes) {
    return begins(bytes, ZIP);
  }

  /** Whether a JSON or YAML file has a {@code mapping} block at its top. */
  public static boolean isMapping(Input input) {
    try {
      return mayBeMapping(input) && input.text().tree().has("mapping");
    } catch (RefusedException e) {
      // A file with a fault in it is still taken for what its name says, so that the fault is
      // shown.
      return input.isNamed("mapping.yaml", "mapping.yml", "mapping.json");
    }
  }

  /** Whether a file, or its beginning, is worth parsing to see if it is a mapping. */
  static boolean mayBeMapping(Input input) {
    return MAPPING.matcher(TextDecoder.decode(input.bytes())).find();
  }

  private static boolean begins(byte[] bytes, byte[] signature) {
    return bytes.length >= signature.length
        && Arrays.equals(bytes, 0, signature.length, signature, 0, signature.length);
  }
}
