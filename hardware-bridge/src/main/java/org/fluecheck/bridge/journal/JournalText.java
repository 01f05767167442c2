package org.fluecheck.bridge.journal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import org.fluecheck.bridge.driver.Drivers;
import org.fluecheck.schema.Binder;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;

/** A journal's lines: the CRC-32 of an entry's JSON in hexadecimal, a space, and the JSON. */
public final class JournalText {
  /** The journal format that this program writes. */
  public static final int FORMAT = 1;

  private static final int SUM_LENGTH = 8;
  private static final JsonMapper READER =
      JsonMapper.builder()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  private JournalText() {}

  static byte[] line(JournalEntry entry) {
    String json = new String(Json.compact(entry), StandardCharsets.UTF_8);
    return (sum(json) + " " + json + "\n").getBytes(StandardCharsets.UTF_8);
  }

  /**
   * Reads a journal, which may be in use.
   *
   * @throws RefusedException if it is none, or is damaged
   */
  public static List<JournalEntry> read(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      return read(stream);
    } catch (IOException e) {
      throw new RefusedException(
          "The journal " + file + " cannot be read: " + Drivers.reason(e) + ".");
    }
  }

  /**
   * Reads entries. A line may be torn only where recording stopped: at the end, or before an
   * opening. Damage elsewhere is refused, since the line may have held a failed check.
   */
  public static List<JournalEntry> read(InputStream stream) throws IOException {
    List<JournalEntry> entries = new ArrayList<>();
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8));
    int number = 0;
    int torn = 0;
    for (String line; (line = lines.readLine()) != null; ) {
      number++;
      JournalEntry entry = entry(line, number);
      if (entries.isEmpty() && (entry == null || entry.opening() == null)) {
        throw new RefusedException("The file is not a bridge journal.");
      }
      if (entry == null) {
        // Only an opening is written after a tear, so only that can be torn next.
        if (torn != 0 && (line.contains("\"samples\"") || line.contains("\"mark\""))) {
          throw damaged(torn, "its checksum is wrong");
        }
        torn = number;
      } else if (torn != 0 && entry.opening() == null) {
        throw damaged(torn, "its checksum is wrong");
      } else if (entry.n() != entries.size() + 1
          || (!entries.isEmpty()
              && entry.time().isBefore(entries.get(entries.size() - 1).time()))) {
        throw damaged(number, "entry " + (entries.size() + 1) + " is lost or out of order");
      } else {
        entries.add(entry);
        torn = 0;
      }
    }
    if (entries.isEmpty()) {
      throw new RefusedException("The journal is empty.");
    }
    return entries;
  }

  private static @Nullable JournalEntry entry(String line, int number) {
    String json = line.substring(Math.min(line.length(), SUM_LENGTH + 1));
    if (json.isEmpty() || !line.startsWith(sum(json))) {
      return null;
    }
    JsonNode tree;
    try {
      tree = READER.readTree(json);
    } catch (JsonProcessingException e) {
      throw damaged(number, "it is not JSON");
    }
    int format = tree.at("/opening/format").asInt(FORMAT);
    if (format != FORMAT) {
      throw new RefusedException(
          "The journal is of format " + format + ". This version reads format " + FORMAT + ".");
    }
    try {
      return Binder.bindOrRefuse(tree, JournalEntry.class);
    } catch (RefusedException e) {
      throw damaged(number, Drivers.reason(e));
    }
  }

  private static RefusedException damaged(int line, String how) {
    return new RefusedException(
        List.of(new InputError("", line, "The journal is damaged: " + how + ".")));
  }

  private static String sum(String json) {
    CRC32 crc = new CRC32();
    crc.update(json.getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
