package org.fluecheck.rules.engine;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fluecheck.schema.Sha256;

/**
 * Compiled DRL on disk, keyed by its content. What it holds is code, so it is used only from a
 * folder that belongs to this user and that no one else can write to. It only saves time: an entry
 * that is damaged, or cannot be read or written, is compiled again.
 */
final class RuleCache {
  private static final String ENDING = ".rules";
  private static final int HASH_LENGTH = 64;
  private static final int ENTRIES_KEPT = 40;

  private final Path folder;

  RuleCache(Path folder) {
    this.folder = folder;
  }

  /** The cache in {@code FLUECHECK_CACHE}, else in the user's cache folder. */
  static RuleCache forUser() {
    return new RuleCache(
        setting("FLUECHECK_CACHE")
            .orElseGet(
                () ->
                    setting("XDG_CACHE_HOME")
                        .or(() -> setting("LOCALAPPDATA"))
                        .orElseGet(
                            () ->
                                setting("HOME")
                                    .orElse(Path.of(System.getProperty("user.home")))
                                    .resolve(".cache"))
                        .resolve("fluecheck")));
  }

  Optional<Map<String, byte[]>> read(String key) {
    try {
      byte[] entry = isPrivate() ? Files.readAllBytes(folder.resolve(key + ENDING)) : new byte[0];
      if (entry.length <= HASH_LENGTH) {
        return Optional.empty();
      }
      byte[] body = Arrays.copyOfRange(entry, HASH_LENGTH, entry.length);
      boolean whole =
          seal(key, body).equals(new String(entry, 0, HASH_LENGTH, StandardCharsets.US_ASCII));
      return whole ? Optional.of(unpack(body)) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Stores an entry if it can, and says whether it did. */
  boolean write(String key, Map<String, byte[]> classes) {
    try {
      createFolder();
      if (!isPrivate()) {
        return false;
      }
      byte[] body = pack(classes);
      Path draft = Files.createTempFile(folder, key, ".draft");
      try {
        Files.writeString(draft, seal(key, body), StandardCharsets.US_ASCII);
        Files.write(draft, body, StandardOpenOption.APPEND);
        Files.move(draft, folder.resolve(key + ENDING), StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
      dropOldest();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static Optional<Path> setting(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank()).map(Path::of);
  }

  private static String seal(String key, byte[] body) {
    return Sha256.of(key + Sha256.of(body));
  }

  private void createFolder() throws IOException {
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createDirectories(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } else {
      Files.createDirectories(folder);
    }
  }

  private boolean isPrivate() throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(folder, PosixFileAttributeView.class);
    if (view == null) {
      return true;
    }
    PosixFileAttributes attributes = view.readAttributes();
    return attributes.owner().getName().equals(System.getProperty("user.name"))
        && !attributes.permissions().contains(PosixFilePermission.GROUP_WRITE)
        && !attributes.permissions().contains(PosixFilePermission.OTHERS_WRITE);
  }

  private void dropOldest() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> oldest =
          files
              .filter(file -> file.toString().endsWith(ENDING))
              .sorted(
                  Comparator.comparingLong((Path file) -> file.toFile().lastModified()).reversed())
              .skip(ENTRIES_KEPT)
              .toList();
      for (Path file : oldest) {
        Files.deleteIfExists(file);
      }
    }
  }

  private static byte[] pack(Map<String, byte[]> classes) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    for (Map.Entry<String, byte[]> file : classes.entrySet()) {
      out.writeUTF(file.getKey());
      out.writeInt(file.getValue().length);
      out.write(file.getValue());
    }
    return bytes.toByteArray();
  }

  private static Map<String, byte[]> unpack(byte[] body) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(body));
    Map<String, byte[]> classes = new TreeMap<>();
    while (in.available() > 0) {
      classes.put(in.readUTF(), in.readNBytes(in.readInt()));
    }
    return classes;
  }
}
