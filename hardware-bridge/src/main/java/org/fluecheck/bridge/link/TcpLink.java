package org.fluecheck.bridge.link;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;

/** A TCP connection. */
final class TcpLink extends Link {
  private final Socket socket = new Socket();

  TcpLink(InetSocketAddress address, int timeoutMillis) throws IOException {
    try {
      socket.connect(
          new InetSocketAddress(address.getHostString(), address.getPort()), timeoutMillis);
      socket.setSoTimeout(SLICE_MILLIS);
      socket.setTcpNoDelay(true);
    } catch (IOException e) {
      socket.close();
      throw e;
    }
  }

  @Override
  int read(byte[] into) throws IOException {
    try {
      int count = socket.getInputStream().read(into);
      if (count < 0) {
        throw new EOFException("the connection was closed");
      }
      return count;
    } catch (SocketTimeoutException e) {
      return 0;
    }
  }

  @Override
  int available() throws IOException {
    return socket.getInputStream().available();
  }

  @Override
  void write(byte[] bytes) throws IOException {
    socket.getOutputStream().write(bytes);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
