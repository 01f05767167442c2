package org.fluecheck.bridge.driver;

import java.io.IOException;
import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.fluecheck.bridge.frame.AkReply;
import org.fluecheck.bridge.frame.Frames;
import org.fluecheck.bridge.link.Link;
import org.fluecheck.bridge.plan.Instrument;
import org.fluecheck.document.Gas;

/** The AK protocol of California Analytical and others. Only its A codes, which ask, are sent. */
final class AkDriver implements Driver {
  private static final Set<String> CALIBRATING = Set.of("SNGA", "SEGA", "SATK");
  private static final Set<String> IDLE = Set.of("STBY", "SPAU");

  private final Instrument instrument;
  private final Link link;

  private AkDriver(Instrument instrument) throws IOException {
    this.instrument = instrument;
    link = Link.open(instrument);
  }

  static Opener opener(Instrument instrument) {
    Drivers.requireSources(
        instrument, "[1-9]", "the value's position in the reply to AKON, counted from 1");
    return () -> new AkDriver(instrument);
  }

  @Override
  public List<Sample> poll() throws IOException {
    List<String> states = ask("ASTZ").words();
    AkReply values = ask("AKON");
    List<String> faults = values.status() == 0 ? List.of() : ask("ASTF").words();
    boolean tolerated =
        instrument.toleratedFaults().stream().map(String::valueOf).toList().containsAll(faults);
    String raw = String.join(" ", values.words());
    List<Sample> samples = new ArrayList<>();
    for (Instrument.Channel channel : instrument.channels()) {
      int position = Integer.parseInt(channel.source());
      samples.add(
          values
              .concentration(position)
              .map(
                  value ->
                      Sample.of(channel.gas(), value, Objects.requireNonNull(channel.unit()), raw))
              .orElseGet(() -> Sample.invalid(channel.gas(), "marked invalid", raw))
              .flagged(
                  !faults.isEmpty(),
                  tolerated ? Sample.State.GOOD : Sample.State.INVALID,
                  "fault " + String.join(" ", faults))
              .flagged(
                  !Collections.disjoint(states, CALIBRATING),
                  Sample.State.CALIBRATING,
                  "on calibration gas")
              .flagged(
                  !Collections.disjoint(states, IDLE), Sample.State.INVALID, "in standby or paused")
              .flagged(
                  channel.gas() == Gas.NOX && states.contains("SENO"),
                  Sample.State.INVALID,
                  "in NO mode"));
    }
    return samples;
  }

  private AkReply ask(String code) throws IOException {
    String frame =
        link.ask(
            AkReply.START + " " + code + " K0" + AkReply.END, AkReply.END, instrument.replyTime());
    AkReply reply = AkReply.parse(frame);
    if (reply.error().isPresent()) {
      throw new ProtocolException(code + " was answered: " + reply.error().get());
    }
    if (!reply.code().equals(code)) {
      throw Frames.garbled("no echo of " + code, frame);
    }
    return reply;
  }

  @Override
  public void close() throws IOException {
    link.close();
  }
}
