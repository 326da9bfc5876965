package org.sdpng.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplanationTextTest {
  private static final String FINGERPRINT = "a=fingerprint:sha-256 " + "AB:".repeat(31) + "AB";
  private static final String CONFIGURATIONS =
      "m=audio 2 RTP/AVP 0 8|a=tcap:1 UDP/TLS/RTP/SAVP RTP/SAVP|a=acap:1 "
          + FINGERPRINT.substring(2)
          + "|a=acap:2 "
          + crypto("32", 'A')
          + "|a=acap:3 "
          + crypto("80", 'B')
          + "|a=pcfg:1 t=1 a=1|a=pcfg:2 t=2 a=2|a=pcfg:3 t=2 a=3";
  private static final String SECURE = "m=audio 4 RTP/SAVP 8|a=" + crypto("80", 'C');

  @TempDir Path folder;

  private static String crypto(String bits, char key) {
    return "crypto:1 AES_CM_128_HMAC_SHA1_" + bits + " inline:" + String.valueOf(key).repeat(40);
  }

  private Path sdp(String name, String lines) throws IOException {
    String text = "v=0|o=- 1 1 IN IP4 192.0.2.1|s=-|c=IN IP4 192.0.2.1|t=0 0|" + lines + "|";
    return Files.writeString(folder.resolve(name), text.replace("|", "\r\n"));
  }

  private String answer(String offer, String local) throws IOException {
    return Run.of(
            "answer", "--offer", sdp("in.sdp", offer), "--local", sdp("we.sdp", local), "--explain")
        .out();
  }

  private String collapse(String first, String second) throws IOException {
    return Run.of("collapse", sdp("a.sdp", first), sdp("b.sdp", second), "--explain").out();
  }

  private static String h264(int type, String profile) {
    return "|a=rtpmap:%1$d H264/90000|a=fmtp:%1$d level-asymmetry-allowed=1;profile-level-id=%2$s"
        .formatted(type, profile);
  }

  private static String rtx(int type) {
    return "|a=rtpmap:%1$d rtx/90000|a=fmtp:%1$d apt=%2$d".formatted(type, type - 1);
  }

  @Test
  void theVerdictComesFirstAndARefusedStreamTakesOneLine() throws IOException {
    assertEquals(
        """
        we.sdp (local) accepts audio from in.sdp (offer), but not video.

        audio-1 (audio): 1 of 1 accepted
          format       offer  local  result
          0 PCMU/8000  yes    yes    accepted

        video-1 (video): refused: no codec is common: offer has H261/90000, MPV/90000; local has H263/90000

        text-1 (text): the offer has it switched off
        """,
        answer(
            "m=audio 2 RTP/AVP 0|m=video 4 RTP/AVP 31 32|m=text 0 RTP/AVP 98",
            "m=audio 6 RTP/AVP 0|m=video 8 RTP/AVP 34"));
  }

  @Test
  void rtxFoldsIntoItsCodecAndProfilesAreInWords() throws IOException {
    String offer =
        "m=video 2 RTP/AVP 96 97 98 99 100 101"
            + (h264(96, "42e01f") + rtx(97) + h264(98, "640c1f") + rtx(99))
            + ("|a=rtpmap:100 VP8/90000" + rtx(101));
    String local =
        "m=video 4 RTP/AVP 96 97 98" + h264(96, "42e015") + rtx(97) + "|a=rtpmap:98 VP8/90000";
    assertEquals(
        """
        we.sdp (local) accepts video from in.sdp (offer).

        video-1 (video): 2 of 3 accepted
          format                                  offer  local    result
          96 H264/90000 Constrained Baseline 3.1  yes    yes      accepted, with rtx
          98 H264/90000 Constrained High 3.1      yes    differs  refused: the profile differs: local has Constrained Baseline 2.1
          100 VP8/90000                           yes    yes      accepted, without rtx: local has none for it
        """,
        answer(offer, local));
    assertEquals(
        """
        a.sdp and b.sdp have video in common.

        video-1 (video): 2 of 3 common
          format                               a.sdp  b.sdp    result
          H264/90000 Constrained Baseline 2.1  yes    yes      common, with rtx
          VP8/90000                            yes    yes      common, without rtx: b.sdp has none for it
          H264/90000 Constrained High 3.1      yes    differs  refused: the profile differs: b.sdp has Constrained Baseline 2.1
        """,
        collapse(offer, local));
  }

  @ParameterizedTest
  @CsvSource({
    "RTP/SAVP, RTP/AVP, A gateway between SRTP and plain RTP",
    "UDP/TLS/RTP/SAVPF, RTP/SAVP, A gateway between DTLS-SRTP and SRTP",
    "TCP/RTP/AVP, RTP/AVP, A gateway between plain RTP over TCP and plain RTP",
    "RTP/AVPF, RTP/AVP, Using RTP/AVP on every side"
  })
  void whereOnlyTheTransportDiffersItNamesTheCodecsAndABridge(
      String first, String second, String bridge) throws IOException {
    assertEquals(
        """
        a.sdp and b.sdp have nothing in common.

        audio-1 (audio): refused: only the transport differs: a.sdp has %s, b.sdp has %s
          Both have PCMU/8000, PCMA/8000. %s would bridge them, with no transcoding.
        """
            .formatted(first, second, bridge),
        collapse("m=audio 2 " + first + " 9 0 8", "m=audio 4 " + second + " 8 0 3"));
  }

  @Test
  void noBridgeIsPromisedWhereOnlyEventsAreCommon() throws IOException {
    String events = " 101|a=rtpmap:101 telephone-event/8000";
    String text = answer("m=audio 2 RTP/SAVP 0" + events, "m=audio 4 RTP/AVP 8" + events);
    assertTrue(
        text.endsWith(
            "refused: no codec is common: offer has PCMU/8000; local has PCMA/8000; the transport"
                + " differs too: offer has RTP/SAVP, local has RTP/AVP\n"),
        text);
  }

  @Test
  void aCodecThatCameNearIsTheReason() throws IOException {
    String text =
        answer(
            "m=video 2 RTP/AVP 31 96" + h264(96, "4d001f"),
            "m=video 4 RTP/AVP 96" + h264(96, "42e01f"));
    assertTrue(
        text.endsWith(
            "refused: no codec is common: 96 H264/90000 Main 3.1 (the profile differs: local has"
                + " Constrained Baseline 3.1)\n"),
        text);
  }

  @Test
  void configurationsAreListedOnceBesideTheFormats() throws IOException {
    List<String> lines =
        answer(CONFIGURATIONS, SECURE)
            .lines()
            .map(line -> line.strip().replaceAll(" +", " "))
            .toList();
    assertEquals(12, lines.size(), lines.toString());
    assertEquals("8 PCMA/8000 yes yes accepted", lines.get(5));
    assertTrue(
        lines.get(8).startsWith("UDP/TLS/RTP/SAVP (configuration 1) refused: "), lines.get(8));
    assertTrue(
        lines.get(9).startsWith("RTP/SAVP (configuration 2) refused: no crypto suite"),
        lines.get(9));
    assertEquals("RTP/SAVP (configuration 3) accepted", lines.get(10));
  }

  @Test
  void selectTakesTheConfigurationWhoseKeysTheReceiverCanUse() throws IOException {
    String selected =
        Run.of("select", sdp("radio.sdp", CONFIGURATIONS), "--local", sdp("we.sdp", SECURE)).out();
    assertTrue(selected.contains("m=audio 2 RTP/SAVP 8\r\n"), selected);
    assertTrue(selected.contains(crypto("80", 'B')) && !selected.contains("acap"), selected);
  }

  private Path endpoint(String name, String secret) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        """
        <sdpng xmlns="http://www.iana.org/sdpng" xmlns:x="urn:example:feed">
          <cfg><component name="feed" media="application"><alt name="one"><x:feed>
            <x:source>rtsp://admin:%1$s@camera.example/live</x:source>
            <x:password>%1$s</x:password>
            <x:login token="%1$s">basic</x:login>
          </x:feed></alt></component></cfg>
          <info><part type="SDP">s=rtsp://admin:%1$s@camera.example/live</part></info>
        </sdpng>
        """
            .formatted(secret));
  }

  @Test
  void noExplanationShowsAPassword() throws IOException {
    Path page = folder.resolve("page.html");
    Path first = endpoint("a.xml", "Zq81one");
    for (Path second : List.of(first, endpoint("b.xml", "Zq81two"))) {
      for (String form : List.of("--explain", "--json")) {
        for (Object[] arguments :
            List.of(
                new Object[] {"collapse", first, second, form, "--html", page},
                new Object[] {"answer", "--offer", first, "--local", second, form, "--html", page},
                new Object[] {"select", first, "--local", second, form, "--html", page})) {
          Run run = Run.of(arguments);
          String shown = run.out() + run.err() + Files.readString(page);
          assertTrue(run.out().contains("camera.example"), shown);
          assertFalse(shown.contains("Zq81"), shown);
        }
      }
    }
  }

  @Test
  void aReceiverThatLacksOnlyTheTransportIsNotSaidToLackTheCodec() throws IOException {
    Path player =
        Files.writeString(
            folder.resolve("player.xml"),
            """
            <sdpng xmlns="http://www.iana.org/sdpng" xmlns:a="http://www.iana.org/sdpng/audio"><cap>
              <a:codec name="pcma"><a:encoding>PCMA</a:encoding><a:sampling>8000</a:sampling></a:codec>
            </cap></sdpng>
            """);
    String text = Run.of("select", sdp("radio.sdp", SECURE), "--local", player, "--explain").out();
    assertTrue(text.endsWith("can be played: local has no transport for RTP/SAVP\n"), text);
  }

  @Test
  void columnsLineUpUnderAccentsAndWideLetters() throws IOException {
    String party =
        "m=audio 2 RTP/AVP 96 97|a=rtpmap:96 e\u0301abc/8000|a=rtpmap:97 \u97f3\u58f0/8000";
    assertEquals(
        List.of(
            "  format     a.sdp  b.sdp  result",
            "  e\u0301abc/8000  yes    yes    common",
            "  \u97f3\u58f0/8000  yes    yes    common"),
        collapse(party, party).lines().skip(3).toList());
  }
}
