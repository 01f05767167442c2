package org.fluecheck.bridge.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.EOFException;
import java.io.IOException;
import org.fluecheck.bridge.plan.Instrument;

/** A serial line. A pulled adapter may still look open; silence then closes and reopens it. */
final class SerialLink extends Link {
  private final SerialPort port;

  SerialLink(Instrument.Serial line, int timeoutMillis) throws IOException {
    try {
      port = SerialPort.getCommPort(line.port());
    } catch (SerialPortInvalidPortException e) {
      throw new IOException("there is no such port", e);
    }
    port.setComPortParameters(line.baudRate(), line.bits(), line.stopCode(), line.parityCode());
    port.setFlowControl(
        line.xonXoff()
            ? SerialPort.FLOW_CONTROL_XONXOFF_IN_ENABLED
                | SerialPort.FLOW_CONTROL_XONXOFF_OUT_ENABLED
            : SerialPort.FLOW_CONTROL_DISABLED);
    port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, SLICE_MILLIS, timeoutMillis);
    if (!port.openPort(0)) {
      throw new IOException(
          "the port cannot be opened (system error "
              + port.getLastErrorCode()
              + "); is it in use, or not yours to use?");
    }
  }

  @Override
  int read(byte[] into) throws IOException {
    return counted(port.readBytes(into, into.length));
  }

  @Override
  int available() throws IOException {
    return counted(port.bytesAvailable());
  }

  @Override
  void write(byte[] bytes) throws IOException {
    if (counted(port.writeBytes(bytes, bytes.length)) < bytes.length) {
      throw new IOException("the port takes no data");
    }
  }

  private static int counted(int count) throws IOException {
    if (count < 0) {
      throw new EOFException("the port is gone");
    }
    return count;
  }

  @Override
  public void close() {
    port.closePort();
  }
}
