package org.fluecheck.bridge.driver;

import java.io.IOException;
import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.fluecheck.bridge.frame.CLinkReply;
import org.fluecheck.bridge.frame.Frames;
import org.fluecheck.bridge.link.Link;
import org.fluecheck.bridge.plan.Instrument;
import org.fluecheck.quantity.Figure;
import org.fluecheck.schema.RefusedException;

/** Thermo iSeries C-Link. */
final class CLinkDriver implements Driver {
  /** The only commands that a plan can have sent. */
  private static final String QUERIES = "(?i)((high|low) )?(no|no2|nox|so2|co|co2|o2)";

  private static final int ID_BIT = 0x80;

  private final Instrument instrument;
  private final Link link;
  private boolean summed;

  private CLinkDriver(Instrument instrument) throws IOException {
    this.instrument = instrument;
    link = Link.open(instrument);
  }

  static Opener opener(Instrument instrument) {
    if (instrument.id() == null) {
      throw new RefusedException(
          "Give the instrument's \"id\", which is usually its model number, such as 42.");
    }
    Drivers.requireSources(
        instrument,
        QUERIES,
        "no, no2, nox, so2, co, co2 or o2, with or without \"high\" or \"low\" before it");
    return () -> new CLinkDriver(instrument);
  }

  @Override
  public List<Sample> poll() throws IOException {
    String mode = state("mode", "local|remote|service");
    String gas = state("gas mode", "[a-z0-9 ]+");
    List<Sample> samples = new ArrayList<>();
    for (Instrument.Channel channel : instrument.channels()) {
      samples.add(
          read(channel)
              .flagged(!gas.equals("sample"), Sample.State.CALIBRATING, "gas mode " + gas)
              .flagged(mode.equals("service"), Sample.State.INVALID, "service mode"));
    }
    return samples;
  }

  private Sample read(Instrument.Channel channel) throws IOException {
    String query = channel.source().toLowerCase(Locale.ROOT);
    CLinkReply reply = ask(query);
    if (reply.error().isPresent()) {
      return Sample.invalid(channel.gas(), reply.error().get(), reply.text());
    }
    Figure figure = reply.figure(query);
    return Sample.stated(channel, figure.value(), figure.unit(), reply.text());
  }

  private String state(String query, String form) throws IOException {
    CLinkReply reply = ask(query);
    if (reply.error().isPresent()) {
      throw new ProtocolException("\"" + query + "\" was answered \"" + reply.error().get() + "\"");
    }
    String answer = reply.answerTo(query).toLowerCase(Locale.ROOT);
    if (!answer.matches(form)) {
      throw Frames.garbled("an unknown state", reply.text());
    }
    return answer;
  }

  private CLinkReply ask(String query) throws IOException {
    char id = (char) (ID_BIT + Objects.requireNonNull(instrument.id()));
    CLinkReply reply = CLinkReply.parse(link.ask(id + query + "\r", '\r', instrument.replyTime()));
    if (summed && !reply.summed()) {
      throw Frames.garbled("no checksum", reply.text());
    }
    summed = reply.summed();
    return reply;
  }

  @Override
  public void close() throws IOException {
    link.close();
  }
}
