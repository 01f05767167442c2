package org.fluecheck.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.fluecheck.schema.RefusedException;
import org.jspecify.annotations.Nullable;

/**
 * A whole store as a zip of JSON rows, which either database can load. It holds values only: a
 * restore takes no SQL and no table name from it, and runs none of its rules.
 */
public final class Backup {
  private static final String FORMAT = "fluecheck-backup-1";
  private static final String ENDING = ".jsonl";

  /** In the order that their references need. Sessions are left behind. */
  private static final List<String> TABLES =
      List.of(
          "trail",
          "blobs",
          "rule_sets",
          "revisions",
          "comments",
          "sign_offs",
          "amendments",
          "publications",
          "regulators",
          "listing",
          "shortfalls",
          "drifts",
          "accounts",
          "tokens");

  private static final int BATCH = 500;
  private static final JsonFactory JSON =
      new com.fasterxml.jackson.core.JsonFactoryBuilder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .streamReadConstraints(
              com.fasterxml.jackson.core.StreamReadConstraints.builder()
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .rootValueSeparator("\n")
          .build();

  private Backup() {}

  /**
   * Writes the store as it stands at one moment, while the service goes on. The file appears whole
   * or not at all.
   *
   * @return the trail's head
   */
  public static String write(Store store, Path file) {
    if (Files.exists(file)) {
      throw new RefusedException(file + " exists already. A backup replaces nothing.");
    }
    try {
      Path draft =
          Files.createTempFile(
              Objects.requireNonNull(file.toAbsolutePath().getParent()),
              "backup",
              ".part",
              Database.ownerOnly(file));
      try {
        String head;
        try (FileOutputStream out = new FileOutputStream(draft.toFile());
            ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out))) {
          head = store.database().read(sql -> dump(sql, zip));
          zip.finish();
          zip.flush();
          out.getFD().sync();
        }
        Files.move(draft, file);
        return head;
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (NoSuchFileException e) {
      throw new RefusedException("There is no folder for " + file + ".");
    } catch (IOException | UncheckedIOException e) {
      throw new StoreException("The backup cannot be written", e);
    }
  }

  /**
   * Loads a backup into an empty store: all of it, and only if its chain and records check out.
   *
   * @throws RefusedException if the store holds anything, or the backup is not whole
   */
  public static Integrity.Outcome restore(Path file, Store store) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.getEntry(FORMAT) == null) {
        throw new RefusedException(file + " is not a backup that this version can read.");
      }
      return store
          .database()
          .write(
              sql -> {
                if (sql.exists("SELECT 1 FROM trail")) {
                  throw new RefusedException(
                      "The store "
                          + store.database()
                          + " holds records. Restore into an empty one.");
                }
                for (String table : TABLES) {
                  load(sql, zip, table);
                }
                Integrity.Outcome outcome = Integrity.of(sql);
                if (!outcome.faults().isEmpty()) {
                  throw new RefusedException(
                      "Nothing was restored, since the backup does not check out. "
                          + outcome.faults().get(0));
                }
                return outcome;
              });
    } catch (IOException e) {
      throw new RefusedException(
          file
              + (Files.exists(file)
                  ? " is not a whole backup: " + e.getMessage()
                  : " does not exist."));
    }
  }

  private static String dump(Sql sql, ZipOutputStream zip) throws SQLException {
    try {
      zip.putNextEntry(new ZipEntry(FORMAT));
      for (String table : TABLES) {
        zip.putNextEntry(new ZipEntry(table + ENDING));
        try (JsonGenerator out = JSON.createGenerator(zip)) {
          sql.stream("SELECT * FROM " + table, Sql::columns, row -> writeRow(row, out));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return sql.first("SELECT hash FROM trail ORDER BY entry DESC", row -> row.getString(1))
        .orElse(Trail.ORIGIN);
  }

  private static void writeRow(List<@Nullable Object> row, JsonGenerator out) {
    try {
      out.writeStartArray();
      for (Object value : row) {
        out.writeObject(value);
      }
      out.writeEndArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void load(Sql sql, ZipFile zip, String table) throws SQLException, IOException {
    ZipEntry entry = zip.getEntry(table + ENDING);
    if (entry == null) {
      throw new RefusedException("The backup lacks its " + table + ".");
    }
    boolean binary = table.equals("blobs");
    try (CheckedInputStream stream =
            new CheckedInputStream(zip.getInputStream(entry), new CRC32());
        JsonParser in = JSON.createParser(stream)) {
      List<Object[]> rows = new ArrayList<>();
      boolean more = true;
      while (more) {
        more = in.nextToken() == JsonToken.START_ARRAY;
        if (more) {
          rows.add(readRow(in, binary));
        }
        if (!rows.isEmpty() && (!more || binary || rows.size() == BATCH)) {
          sql.batch(
              "INSERT INTO " + table + " VALUES (" + Sql.marks(rows.get(0).length) + ")", rows);
          rows.clear();
        }
      }
      if (stream.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException("its checksum is wrong");
      }
    } catch (JsonProcessingException | ZipException e) {
      throw new RefusedException(
          "Nothing was restored, since the backup's " + entry + " is damaged.");
    }
  }

  private static Object[] readRow(JsonParser in, boolean binary) throws IOException {
    List<@Nullable Object> row = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      if (in.hasToken(JsonToken.VALUE_NUMBER_INT)) {
        row.add(in.getLongValue());
      } else {
        row.add(binary && !row.isEmpty() ? in.getBinaryValue() : in.getValueAsString());
      }
    }
    return row.toArray();
  }
}
