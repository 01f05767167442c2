package org.fluecheck.render.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.ZoneId;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Gives every entry one fixed time, so that the same report gives the same bytes. */
final class UndatedZip extends ZipArchiveOutputStream {
  private static final LocalDateTime FIXED = LocalDateTime.of(2000, 1, 1, 12, 0);

  UndatedZip(OutputStream out) {
    super(out);
  }

  @Override
  public void putArchiveEntry(ZipArchiveEntry entry) throws IOException {
    // A zip file holds local time, so this cancels the zone.
    entry.setTime(FIXED.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
    super.putArchiveEntry(entry);
  }
}
