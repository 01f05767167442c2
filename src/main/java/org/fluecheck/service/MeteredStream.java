package org.fluecheck.service;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A request's body, counted against the upload limit and the memory for uploads as it arrives. */
final class MeteredStream extends FilterInputStream {
  private final Admission.Ticket ticket;
  private final Settings settings;
  private long count;

  MeteredStream(InputStream body, Admission.Ticket ticket, Settings settings) {
    super(body);
    this.ticket = ticket;
    this.settings = settings;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read = in.read(buffer, offset, length);
    if (read > 0) {
      count += read;
      if (count > settings.maxUploadBytes()) {
        throw Problem.tooLarge(settings);
      }
      ticket.took(read);
    }
    return read;
  }
}
