package org.fluecheck.bridge.driver;

import java.io.IOException;
import java.net.ProtocolException;
import java.time.Duration;
import java.util.List;
import org.fluecheck.bridge.frame.ServomexFrame;
import org.fluecheck.bridge.link.Link;
import org.fluecheck.bridge.plan.Instrument;

/** Listens to a Servomex 4000 series analyzer's continuous output. It sends nothing. */
final class ServomexDriver implements Driver {
  private final Instrument instrument;
  private final Duration patience;
  private final Link link;
  private boolean inStep;

  private ServomexDriver(Instrument instrument, Duration pace) throws IOException {
    this.instrument = instrument;
    patience = pace.plus(instrument.replyTime());
    link = Link.open(instrument);
  }

  static Opener opener(Instrument instrument, Duration pace) {
    Drivers.requireSources(instrument, "[IDE]\\d", "the channel's id in the frame, such as I1");
    return () -> new ServomexDriver(instrument, pace);
  }

  @Override
  public List<Sample> poll() throws IOException {
    ServomexFrame frame = newest();
    return instrument.channels().stream().map(channel -> sample(frame, channel)).toList();
  }

  private ServomexFrame newest() throws IOException {
    String line = link.frame('\n', patience);
    while (link.hasFrame('\n')) {
      line = link.frame('\n', patience);
    }
    boolean first = !inStep;
    inStep = true;
    try {
      return ServomexFrame.parse(line);
    } catch (ProtocolException e) {
      // The line may have been opened in the middle of a frame.
      if (first) {
        return newest();
      }
      throw e;
    }
  }

  private static Sample sample(ServomexFrame frame, Instrument.Channel channel) {
    ServomexFrame.Cell cell =
        frame.cells().stream()
            .filter(each -> each.id().equals(channel.source()))
            .findFirst()
            .orElse(null);
    if (cell == null || cell.value() == null) {
      return Sample.invalid(
          channel.gas(), "no number for " + channel.source() + " in the frame", "");
    }
    String raw = cell.id() + " " + cell.name() + " " + cell.value() + " " + cell.unit();
    return Sample.stated(
            channel, cell.value(), cell.unit().equals("vpm") ? "ppm" : cell.unit(), raw)
        .flagged(frame.maintenance() || cell.maintenance(), Sample.State.GOOD, "maintenance due")
        .flagged(
            frame.calibrationGas() || cell.calibrating(), Sample.State.CALIBRATING, "calibrating")
        .flagged(cell.warming(), Sample.State.INVALID, "warming up")
        .flagged(frame.failure() || cell.failure(), Sample.State.INVALID, "failure");
  }

  @Override
  public void close() throws IOException {
    link.close();
  }
}
