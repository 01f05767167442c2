package org.fluecheck.bridge.simulate;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;

/** A loopback port behind which a simulated instrument answers one request at a time. */
public final class SimulatedPort implements Closeable {
  private final ServerSocket server;
  private final Conversation instrument;
  private final Set<Socket> clients = ConcurrentHashMap.newKeySet();
  private volatile boolean plugged = true;

  /** An instrument's side of a protocol. */
  @FunctionalInterface
  public interface Conversation {
    /** Reads one request and gives the reply, which may be empty. */
    byte[] answer(DataInputStream request) throws IOException;
  }

  public SimulatedPort(Conversation instrument) throws IOException {
    this.instrument = instrument;
    server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    inBackground(
        () -> {
          while (!server.isClosed()) {
            Socket client = server.accept();
            inBackground(() -> serve(client));
          }
        });
  }

  /** Its host and port, as a plan gives them. */
  public String address() {
    return "127.0.0.1:" + server.getLocalPort();
  }

  /** While the cable is out, each connection is dropped at its next request. */
  public void plug(boolean in) {
    plugged = in;
  }

  private void serve(Socket client) throws IOException {
    clients.add(client);
    try (client) {
      client.setTcpNoDelay(true);
      DataInputStream requests =
          new DataInputStream(new BufferedInputStream(client.getInputStream()));
      for (byte[] reply = instrument.answer(requests);
          plugged;
          reply = instrument.answer(requests)) {
        client.getOutputStream().write(reply);
      }
    } finally {
      clients.remove(client);
    }
  }

  private interface Work {
    void run() throws IOException;
  }

  /** The work ends when its socket is closed, which is no fault. */
  private static void inBackground(Work work) {
    Thread thread =
        new Thread(
            new FutureTask<>(
                () -> {
                  work.run();
                  return true;
                }),
            "simulated instrument");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() throws IOException {
    server.close();
    for (Socket client : clients) {
      client.close();
    }
  }
}
