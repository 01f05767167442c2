package org.fluecheck.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.ProtocolException;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fluecheck.bridge.driver.Driver;
import org.fluecheck.bridge.frame.AkReply;
import org.fluecheck.bridge.frame.CLinkReply;
import org.fluecheck.bridge.frame.ServomexFrame;
import org.fluecheck.bridge.frame.SicsReply;
import org.fluecheck.quantity.Figure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The parsers, on frames whose checksums were worked out apart from them. */
class FramesTest {
  private static final String SERVOMEX =
      " 10-03-26;08:00:00;  ;S1S1S1S1;04;I1;Oxygen;20.379; % ;    ;  ; ; ;I2;CO    ; 0.084; % ;    ;  ; ;W;E1;||||||;   0.0; mA;    ;  ; ; ;E2;||||||;   0.0; mA;    ;  ; ; ;2461;\r\n";

  @Test
  void readsTheSyntheticCLinkCapture() throws IOException {
    List<CLinkReply> replies =
        repliesIn(Path.of("hardware-bridge/src/test/resources/synthetic-c-link.txt"));
    assertThat(replies).hasSize(7);
    assertThat(replies.get(0).figure("nox")).isEqualTo(new Figure(new BigDecimal("42.15"), "ppm"));
    assertThat(replies.get(1).figure("no").value()).isEqualByComparingTo("-841.3");
    assertThat(replies.get(2).answerTo("gas mode")).isEqualTo("sample");
    assertThat(replies.get(3).error()).contains("can't, wrong settings");
    assertThatThrownBy(() -> replies.get(4).answerTo("flags")).hasMessageContaining("no echo");
    assertThat(replies.get(5).answerTo("lrec 10 2").lines()).hasSize(2);
  }

  @Test
  void readsARealCLinkCapture() throws IOException {
    String path = System.getProperty("fluecheck.clinkCapture");
    assumeTrue(path != null, "Set fluecheck.clinkCapture to a capture from a real analyzer.");
    assertThat(repliesIn(Path.of(path)))
        .hasSize(
            (int)
                Files.readAllLines(Path.of(path)).stream()
                    .filter(line -> line.startsWith("sum "))
                    .count())
        .allMatch(CLinkReply::summed);
  }

  /** A capture has a line feed in place of each closing carriage return. */
  private static List<CLinkReply> repliesIn(Path capture) throws IOException {
    List<CLinkReply> replies = new ArrayList<>();
    for (String frame :
        Files.readString(capture, StandardCharsets.ISO_8859_1)
            .split("(?<=\nsum \\w{4}\n)|(?<=\\*\n)(?!sum)")) {
      if (!frame.isBlank() && CLinkReply.parse(frame).summed()) {
        replies.add(CLinkReply.parse(frame));
      }
    }
    return replies;
  }

  @Test
  void cLinkTakesEitherEndingAndStrayBytes() throws IOException {
    assertThat(CLinkReply.parse("CO2 4.000E+1 ppm\r").figure("co2").value())
        .isEqualByComparingTo("40");
    assertThat(CLinkReply.parse("\u00ffo3 coef 1.004*\u0080sum 039c\r").summed()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "co 1.0 ppm*\nsum 0000\r",
        "co2 1.0 ppm\r",
        "co 1.O ppm\r",
        "co 1.0\r",
        "co 1.0 ppm*\nsum 03\r",
        "\r"
      })
  void cLinkRefuses(String frame) {
    assertThatThrownBy(() -> CLinkReply.parse(frame).figure("co"))
        .isInstanceOf(ProtocolException.class);
  }

  @Test
  void akHonoursInvalidValuesAndNeverReadsTheTimeStamp() throws IOException {
    AkReply reply = AkReply.parse("\u0002_AKON 0 4.07 #9999 1234\u0003");
    assertThat(reply.concentration(1)).contains(new BigDecimal("4.07"));
    assertThat(reply.concentration(2)).isEmpty();
    assertThatThrownBy(() -> reply.concentration(3)).isInstanceOf(ProtocolException.class);
    assertThat(AkReply.parse("\u0002 ATEM 0 3 NA\u0003").error()).contains("not available");
    assertThat(AkReply.parse("\u0002 ???? 0\u0003").error()).isPresent();
  }

  @Test
  void servomexIsHeldToItsChecksumAndFlags(@TempDir Path folder) throws IOException {
    assertThatThrownBy(() -> ServomexFrame.parse(SERVOMEX.replace("20.379", "20.378")))
        .hasMessageContaining("checksum");
    try (ServerSocket server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
        Driver driver =
            Bench.driver(
                "{name: s, protocol: servomex, every: 60 s, tcp: '127.0.0.1:"
                    + server.getLocalPort()
                    + "', channels: [{gas: O2, read: I1}, {gas: CO, read: I2}]}",
                folder);
        Socket analyzer = server.accept()) {
      analyzer
          .getOutputStream()
          .write((SERVOMEX.substring(40) + SERVOMEX).getBytes(StandardCharsets.ISO_8859_1));
      assertThat(Bench.described(driver)).containsExactly("20.379 %", "no value (warming up)");
    }
  }

  @Test
  void aBalanceKeepsItsDigits() throws IOException {
    assertThat(SicsReply.weight("S S     100.00 g\r\n")).hasToString("100.00 g");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S D 100.00 g",
        "S S Error 10b",
        "S I",
        "S +",
        "ES",
        "S S 12:07.50 lb:oz",
        "S S 3.5 oz",
        ""
      })
  void aBalanceGivesNoWeightFor(String line) {
    assertThatThrownBy(() -> SicsReply.weight(line)).isInstanceOf(ProtocolException.class);
  }
}
