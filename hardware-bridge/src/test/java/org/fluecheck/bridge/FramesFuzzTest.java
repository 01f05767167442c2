package org.fluecheck.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.net.ProtocolException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.fluecheck.bridge.frame.AkReply;
import org.fluecheck.bridge.frame.CLinkReply;
import org.fluecheck.bridge.frame.Frames;
import org.fluecheck.bridge.frame.ServomexFrame;
import org.fluecheck.bridge.frame.SicsReply;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever comes down the line is a reply or a {@link ProtocolException}, and never a crash. */
class FramesFuzzTest {
  private interface Parsing {
    void run() throws ProtocolException;
  }

  static Stream<byte[]> frames() {
    return Stream.of(
            "nox 4215E-2 ppm*\r",
            "nox bad cmd\r",
            "\u0002_AKON 0 4.07 #9999 1234\u0003",
            "\u0002 ATEM 0 3 NA\u0003",
            "S S     100.00 g\r\n",
            "10-03-26;08:00:00;  ;S1S1S1S1;01;I1;Oxygen;20.379; % ;    ;  ; ; ;")
        .map(frame -> frame.getBytes(StandardCharsets.ISO_8859_1));
  }

  @MethodSource("frames")
  @FuzzTest(maxDuration = "1m")
  void frame(byte[] bytes) {
    String frame = new String(bytes, StandardCharsets.ISO_8859_1);
    List<Parsing> parsers =
        List.of(
            () -> CLinkReply.parse(frame).error(),
            () -> CLinkReply.parse(frame).figure("nox"),
            () -> AkReply.parse(frame).error(),
            () -> AkReply.parse(frame).concentration(2),
            () -> SicsReply.weight(frame),
            () -> ServomexFrame.parse(frame),
            // With a right checksum, which chance would never give.
            () -> ServomexFrame.parse(" %s%04X;\r\n".formatted(frame, Frames.sum(frame))));
    for (Parsing parser : parsers) {
      try {
        parser.run();
      } catch (ProtocolException e) {
        assertThat(e.getMessage()).isNotBlank();
      }
    }
  }
}
