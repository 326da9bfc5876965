package org.sdpng.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NegotiationCommandsTest {
  private static final Path EXCHANGE = Path.of("../examples/capability-exchange");

  @TempDir Path folder;

  private Path sdp(String name, int host, String lines) throws IOException {
    String text =
        "v=0|o=- "
            + host
            + " 1 IN IP4 192.0.2."
            + host
            + "|s=-|c=IN IP4 192.0.2."
            + host
            + "|t=0 0|"
            + lines
            + "|";
    return Files.writeString(folder.resolve(name), text.replace("|", "\r\n"));
  }

  @Test
  void collapseWritesSdpngThatCanBeCollapsedAgain() throws IOException {
    Run first =
        Run.of(
            "collapse",
            sdp("a.sdp", 1, "m=audio 2 RTP/AVP 0 8 9"),
            sdp("b.sdp", 2, "m=audio 4 RTP/AVP 9 8"));
    assertEquals(0, first.status());
    assertEquals("", first.err());
    Run second =
        Run.withInput(first.out(), "collapse", "-", sdp("c.sdp", 3, "m=audio 6 RTP/AVP 0 9"));
    assertTrue(second.out().contains(">G722<") && !second.out().contains("PCM"), second.out());
  }

  @Test
  void explainShowsATableAndSendsTheDescriptionOnlyToAFile() throws IOException {
    Path result = folder.resolve("common.xml");
    Run run =
        Run.of(
            "collapse",
            sdp("a.sdp", 1, "m=audio 2 RTP/AVP 0 8"),
            sdp("b.sdp", 2, "m=audio 4 RTP/AVP 8"),
            "--explain",
            "-o",
            result);
    assertEquals(
        """
        a.sdp and b.sdp have audio in common.

        audio-1 (audio): 1 of 2 common
          format     a.sdp  b.sdp  result
          PCMA/8000  yes    yes    common
          PCMU/8000  yes    no     refused: b.sdp has no PCMU/8000
        """,
        run.out());
    assertEquals(0, Run.of("validate", "--strict", result).status());
  }

  @Test
  void manyPartiesAreCountedInOneColumn() throws IOException {
    List<Object> arguments = new ArrayList<>(List.of("collapse", "--explain"));
    for (int party = 1; party <= 8; party++) {
      arguments.add(sdp(party + ".sdp", party, "m=audio 2 RTP/AVP 8" + (party == 5 ? "" : " 0")));
    }
    assertTrue(
        Run.of(arguments.toArray())
            .out()
            .contains("PCMU/8000  7 of 8   refused: 5.sdp has no PCMU/8000"));
  }

  @Test
  void nothingInCommonExitsOneAndJsonGivesTheValues() throws IOException {
    Path clear = sdp("a.sdp", 1, "m=audio 2 RTP/AVP 0");
    Path secure = sdp("b.sdp", 2, "m=audio 4 RTP/SAVP 0");
    Run plain = Run.of("collapse", clear, secure);
    assertEquals(1, plain.status());
    assertTrue(
        plain.out().contains("status=\"unused\"") && plain.err().contains("[nothing-in-common]"),
        plain.err());
    String json = Run.of("collapse", clear, secure, "--json").out().replaceAll("\\s+", "");
    assertTrue(
        json.contains(
            "\"feature\":\"profile\",\"values\":[{\"party\":\"a.sdp\",\"value\":\"RTP/AVP\"},{\"party\":\"b.sdp\",\"value\":\"RTP/SAVP\"}]"),
        json);
  }

  @Test
  void aCollapseOverItsLimitWritesNothing() throws IOException {
    Path party = sdp("a.sdp", 1, "m=audio 2 RTP/AVP 0 8");
    Run run = Run.of("collapse", party, party, "--limit", "collapse-result=2");
    assertEquals(List.of(2, ""), List.of(run.status(), run.out()));
    assertTrue(run.err().contains("collapse-result"), run.err());
  }

  @Test
  void aTableNeverPrintsAControlCharacter() throws IOException {
    Path party =
        sdp("a\u001b.sdp", 1, "m=audio 2 RTP/AVP 96|a=rtpmap:96 x/8000|a=fmtp:96 p=\u009b2J");
    assertTrue(
        Run.of("collapse", party, party, "--explain")
            .out()
            .chars()
            .noneMatch(c -> c != '\n' && Character.isISOControl(c)));
  }

  @Test
  void theExampleCollapsesInItsOwnPackage() {
    Path common = folder.resolve("common.xml");
    Run run =
        Run.of(
            "collapse",
            EXCHANGE.resolve("wall.xml"),
            EXCHANGE.resolve("laptop.xml"),
            EXCHANGE.resolve("tablet.xml"),
            "--explain",
            "-o",
            common);
    assertTrue(run.out().contains("model=vector tools=pen,text width=1280..2048"), run.out());
    assertTrue(
        run.out().contains("width: wall.xml has 1920..7680, tablet.xml has ..1024"), run.out());
    assertEquals(
        0,
        Run.of(
                "validate",
                "--strict",
                "--schema",
                EXCHANGE.resolve("whiteboard.xsd"),
                EXCHANGE.resolve("wall.xml"),
                common)
            .status());
  }

  @Test
  void answerFollowsItsOptionsAndTheOffersFormat() throws IOException {
    Path offer = sdp("offer.sdp", 1, "m=audio 2 RTP/AVP 0 8");
    Path local = sdp("local.sdp", 2, "m=audio 4 RTP/AVP 8 0");
    assertTrue(
        Run.of("answer", "--offer", offer, "--local", local)
            .out()
            .contains("m=audio 4 RTP/AVP 0 8\r\n"));
    Run single =
        Run.of("answer", "--offer", offer, "--local", local, "--single", "--prefer", "local");
    assertTrue(single.out().contains("m=audio 4 RTP/AVP 8\r\n"));
    assertEquals("", single.err());
    assertTrue(
        Run.withInput(Run.of("convert", offer).out(), "answer", "--offer", "-", "--local", local)
            .out()
            .startsWith("<?xml"));
  }

  @Test
  void aRefusingAnswerIsStillWritten() throws IOException {
    Run run =
        Run.of(
            "answer",
            "--offer",
            sdp("offer.sdp", 1, "m=audio 2 RTP/AVP 0"),
            "--local",
            sdp("local.sdp", 2, "m=audio 4 RTP/AVP 8"));
    assertEquals(1, run.status());
    assertTrue(run.out().contains("m=audio 0 RTP/AVP 0\r\n"));
  }

  @Test
  void previousCarriesACallThroughHoldAndResume() throws IOException {
    Path local = sdp("local.sdp", 1, "m=audio 2 RTP/AVP 0");
    Path sent = folder.resolve("sent.sdp");
    Run.of("offer", "--local", local, "-o", sent);
    assertEquals(
        Files.readString(sent), Run.of("offer", "--local", local, "--previous", sent).out());
    Run.of("offer", "--local", local, "--previous", sent, "--hold", "-o", sent);
    assertTrue(
        Files.readString(sent).contains("o=- 1 2 IN")
            && Files.readString(sent).contains("a=sendonly"));
    String resumed =
        Run.of(
                "answer",
                "--offer",
                sdp("offer.sdp", 2, "m=audio 4 RTP/AVP 0"),
                "--local",
                local,
                "--previous",
                sent)
            .out();
    assertTrue(resumed.contains("o=- 1 3 IN") && resumed.contains("a=sendrecv"), resumed);
  }

  @Test
  void agreeShowsWhoSendsWhatWhere() throws IOException {
    Path offer =
        sdp(
            "offer.sdp",
            1,
            "m=audio 2 RTP/AVP 96|a=rtpmap:96 opus/48000/2|a=sendonly|m=video 4 RTP/AVP 31");
    Path answer =
        sdp(
            "answer.sdp",
            2,
            "m=audio 6 RTP/AVP 111|a=rtpmap:111 opus/48000/2|a=fmtp:111 stereo=1|a=recvonly|m=video"
                + " 0 RTP/AVP 31");
    assertEquals(
        """
        audio-1 (audio): accepted
          offerer sends to 192.0.2.2 port 6 over RTP/AVP
            opus/48000/2 as payload type 111 with stereo=1
          answerer sends nothing, because the answer is recvonly
        video-1 (video): refused
        The answer is valid.
        """,
        Run.of("agree", "--offer", offer, "--answer", answer).out());
    assertTrue(
        Run.of("agree", "--offer", offer, "--answer", answer, "--json")
            .out()
            .contains("\"payloadType\": 111"));
    Run broken = Run.of("agree", "--offer", offer, "--answer", offer);
    assertEquals(1, broken.status());
    assertTrue(broken.err().contains("[direction-mismatch]"), broken.err());
  }

  @Test
  void selectKeepsTheSendersLinesAndExitsOneWhenNothingPlays() throws IOException {
    Path announcement = sdp("radio.sdp", 1, "m=audio 2 RTP/AVP 9 8");
    Run run =
        Run.of("select", announcement, "--local", sdp("player.sdp", 2, "m=audio 4 RTP/AVP 8"));
    assertEquals(Files.readString(announcement).replace(" 9 8", " 8"), run.out() + run.err());
    Run silent =
        Run.of(
            "select",
            announcement,
            "--local",
            sdp("deaf.sdp", 2, "m=audio 4 RTP/AVP 3"),
            "--explain");
    assertEquals(1, silent.status());
    assertTrue(
        silent.out().contains("sender has G722/8000, PCMA/8000; local has GSM/8000"), silent.out());
  }

  private Path secureThenClear() throws IOException {
    Path lines =
        sdp(
            "lines.sdp",
            1,
            "m=audio 2 RTP/AVP 0|a=tcap:1 RTP/SAVP|a=acap:1 crypto:1 AES_CM_128_HMAC_SHA1_80"
                + " inline:"
                + "A".repeat(40)
                + "|a=pcfg:1 t=1 a=1");
    return Files.writeString(
        folder.resolve("alternatives.xml"), Run.of("convert", lines, "--capneg").out());
  }

  @Test
  void capnegTranslatesConfigurationsBothWaysAndTheWarningNamesIt() throws IOException {
    Path xml = secureThenClear();
    assertTrue(
        Files.readString(xml).contains("<sdes:crypto ") && !Files.readString(xml).contains("acap"));
    assertTrue(Run.of("convert", xml).err().matches("(?s).*--capneg.*\\[no-sdp-form].*"));
    Run back = Run.of("convert", xml, "--capneg");
    assertEquals("", back.err());
    assertEquals(0, Run.withInput(back.out(), "diff", "-", folder.resolve("lines.sdp")).status());
  }

  @Test
  void anOfferWithCapnegIsSdpAndTheNextOneStatesTheConfigurationThatWasTaken() throws IOException {
    Path xml = secureThenClear();
    Path sent = folder.resolve("sent.sdp");
    assertEquals("", Run.of("offer", "--local", xml, "--capneg", "-o", sent).err());
    String offer = Files.readString(sent);
    assertTrue(
        offer.contains("m=audio 2 RTP/AVP 0\r\n") && offer.contains("a=pcfg:1 t=1 a=1\r\n"), offer);
    Path peer =
        sdp(
            "peer.sdp",
            2,
            "m=audio 4 RTP/SAVP 0|a=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:" + "B".repeat(40));
    Path received = folder.resolve("received.sdp");
    Run.of("answer", "--offer", sent, "--local", peer, "-o", received);
    String next =
        Run.of(
                "offer",
                "--local",
                xml,
                "--capneg",
                "--previous",
                sent,
                "--previous-remote",
                received)
            .out();
    assertTrue(next.contains("m=audio 2 RTP/SAVP 0\r\n") && next.contains("a=crypto:1 "), next);
    assertFalse(next.contains("a=pcfg"), next);
  }

  @Test
  void previousRemoteTellsTheDtlsRoleThatWouldBeAGuess() throws IOException {
    String dtls =
        "m=audio 2 UDP/TLS/RTP/SAVP 0|a=fingerprint:sha-256 " + "AB:".repeat(31) + "AB|a=setup:";
    Path local = sdp("local.sdp", 1, dtls + "actpass");
    Path sent = folder.resolve("sent.sdp");
    Run.of("offer", "--local", local, "-o", sent);
    Path again = sdp("again.sdp", 2, dtls.replace("AB", "CD") + "actpass");
    assertTrue(
        Run.of("answer", "--offer", again, "--local", local, "--previous", sent)
            .err()
            .contains("[role-guessed]"));
    for (List<String> roles : List.of(List.of("active", "passive"), List.of("passive", "active"))) {
      Path received = sdp("received.sdp", 2, dtls.replace("AB", "CD") + roles.get(0));
      Run run =
          Run.of(
              "answer",
              "--offer",
              again,
              "--local",
              local,
              "--previous",
              sent,
              "--previous-remote",
              received);
      assertTrue(run.out().contains("a=setup:" + roles.get(1)), run.out());
      assertEquals("", run.err());
    }
    assertEquals(2, Run.of("offer", "--local", local, "--previous-remote", again).status());
  }
}
