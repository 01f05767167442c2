package org.fluecheck.store;

import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.fluecheck.schema.Sha256;

/** Content kept once under its hash, and checked against that hash whenever it is read. */
final class Blobs {
  private static final JsonMapper JSON = new JsonMapper();

  private Blobs() {}

  /** One file of a bundle. */
  record Item(NamedFile.Kind kind, String name, String sha256) {}

  static String put(Sql sql, byte[] content) throws SQLException, IOException {
    String sha256 = Sha256.of(content);
    if (!sql.exists("SELECT 1 FROM blobs WHERE sha256 = ?", sha256)) {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream gzip = new GZIPOutputStream(packed)) {
        gzip.write(content);
      }
      sql.insert("blobs", sha256, packed.toByteArray());
    }
    return sha256;
  }

  static byte[] get(Sql sql, String sha256) throws SQLException {
    byte[] packed =
        sql.first("SELECT content FROM blobs WHERE sha256 = ?", row -> row.getBytes(1), sha256)
            .orElseThrow(() -> new StoreException("The stored file " + sha256 + " is missing."));
    try (InputStream gzip = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      byte[] content = gzip.readAllBytes();
      if (!Sha256.of(content).equals(sha256)) {
        throw new StoreException("The stored file " + sha256 + " has been altered.");
      }
      return content;
    } catch (IOException e) {
      throw new StoreException("The stored file " + sha256 + " is damaged", e);
    }
  }

  static String putBundle(Sql sql, List<NamedFile> files) throws SQLException, IOException {
    List<Item> items = new ArrayList<>();
    for (NamedFile file : files) {
      items.add(new Item(file.kind(), file.name(), put(sql, file.bytes())));
    }
    return put(sql, JSON.writeValueAsBytes(items));
  }

  static List<Item> items(Sql sql, String bundle) throws SQLException, IOException {
    return List.of(JSON.readValue(get(sql, bundle), Item[].class));
  }

  static List<NamedFile> getBundle(Sql sql, String bundle) throws SQLException, IOException {
    List<NamedFile> files = new ArrayList<>();
    for (Item item : items(sql, bundle)) {
      files.add(new NamedFile(item.kind(), item.name(), get(sql, item.sha256())));
    }
    return files;
  }

  static String putTexts(Sql sql, Map<String, String> texts) throws SQLException, IOException {
    return putBundle(
        sql,
        texts.entrySet().stream()
            .map(
                text ->
                    new NamedFile(
                        NamedFile.Kind.RULES,
                        text.getKey(),
                        text.getValue().getBytes(StandardCharsets.UTF_8)))
            .toList());
  }

  static SortedMap<String, String> getTexts(Sql sql, String bundle)
      throws SQLException, IOException {
    SortedMap<String, String> texts = new TreeMap<>();
    getBundle(sql, bundle)
        .forEach(file -> texts.put(file.name(), new String(file.bytes(), StandardCharsets.UTF_8)));
    return texts;
  }
}
