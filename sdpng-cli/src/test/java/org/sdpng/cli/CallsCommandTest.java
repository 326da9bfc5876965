package org.sdpng.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code calls}, and the other commands on logs and captures. */
class CallsCommandTest {
  private static final Path OFFICE = Path.of("../examples/failed-call/office.pcap");
  private static final String INVITE = "INVITE sip:b:SECRET1@example.com SIP/2.0";
  private static final String OK = "SIP/2.0 200 OK";

  @TempDir Path folder;

  private static String sdp(int party, String lines) {
    return "v=0|o=- %1$d 1 IN IP4 192.0.2.%1$d|s=-|c=IN IP4 192.0.2.%1$d|t=0 0|%2$s|"
        .formatted(party, lines)
        .replace("|", "\r\n");
  }

  private static String message(String start, String body) {
    return ("[10:00:00] SIP trace|%s|Via: SIP/2.0/UDP a;branch=1|From:"
                + " <sip:a:SECRET2@example.com>;tag=1|To: <sip:b@example.com>|Call-ID:"
                + " <i>one</i>|CSeq: 1 INVITE|Authorization: Digest"
                + " response=\"SECRET3\"|Content-Length: %d||")
            .formatted(start, body.length())
            .replace("|", "\r\n")
        + body;
  }

  private Path log(String offer, String answer) throws IOException {
    return Files.writeString(
        folder.resolve("pbx.log"), message(INVITE, sdp(1, offer)) + message(OK, sdp(2, answer)));
  }

  private static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), part + " is not in:\n" + text);
    }
  }

  @Test
  void callsAreListedWithProblemsFirst() throws IOException {
    Run run = Run.withInput(Files.readAllBytes(OFFICE), "calls", "-");
    assertEquals(1, run.status());
    assertEquals(
        List.of("broken", "refused", "agreed", "3"),
        run.out().lines().map(line -> line.split(" ")[0]).toList());
  }

  @Test
  void oneCallIsShownInFullAndDecidesTheStatus() {
    Run run = Run.of("calls", OFFICE, "--call", "4f1c");
    assertEquals(0, run.status());
    assertHas(
        run.out(),
        "to 203.0.113.5:10000 over RTP/AVP; 150 packets seen",
        "is put on hold by desk",
        "nothing, because the offer is inactive");
    assertHas(Run.of("calls", OFFICE, "--call", "nope").err(), "[no-such-call]");
  }

  @Test
  void theManualShowsWhatTheExampleGives() throws IOException {
    String manual = Files.readString(Path.of("../docs/calls.md"));
    assertHas(
        manual,
        Run.of("calls", OFFICE).out(),
        Run.of("calls", OFFICE, "--call", "9b07").out().replace("../", ""));
  }

  @Test
  void jsonNumbersTheDescriptionsThatExtractWrites() throws IOException {
    Path log = log("m=audio 4000 RTP/AVP 0", "m=audio 5000 RTP/AVP 0");
    Run run = Run.of("calls", OFFICE, log, "--json", "--extract", folder.resolve("found"));
    assertHas(
        run.out(),
        "\"verdict\": \"broken\"",
        "\"packets\": 200",
        "\"answer\": null",
        "\"offer\": 8");
    assertEquals(sdp(2, "m=audio 5000 RTP/AVP 0"), Files.readString(folder.resolve("found/9.sdp")));
  }

  @Test
  void noReportShowsASecret() throws IOException {
    String stream =
        "u=http://u:SECRET4@example.com/|m=audio 4000 RTP/SAVP 96|a=rtpmap:96 X/8000|a=fmtp:96"
            + " password=SECRET5|a=ice-ufrag:abcd|a=ice-pwd:SECRET6|a=acap:1"
            + " ice-pwd:SECRET7|k=clear:SECRET8|a=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:SECRET9";
    for (String key : List.of("", "A".repeat(33))) {
      Path log = log(stream + key, stream + key);
      Path page = folder.resolve("page.html");
      for (Run run :
          List.of(
              Run.of("calls", log, "--html", page),
              Run.of("calls", log, "--json"),
              Run.of("agree", log),
              Run.of("agree", log, "--json"),
              Run.of("agree", "--offer", log + "#1", "--answer", log + "#2"),
              Run.of("agree", "--offer", log + "#1", "--answer", log + "#2", "--json"),
              Run.of("validate", log + "#2"))) {
        String all = run.out() + run.err() + Files.readString(page);
        assertFalse(run.out().isEmpty() || all.contains("SECRET"), all);
      }
    }
  }

  @Test
  void markupInTheInputStaysTextOnThePage() throws IOException {
    Path page = folder.resolve("page.html");
    Run.of("calls", log("m=audio 4000 RTP/AVP 0", "m=audio 5000 RTP/AVP 8"), "--html", page);
    assertHas(Files.readString(page), "&lt;i&gt;one&lt;/i&gt;", "no-common-format");
  }

  @Test
  void aNumberNamesOneDescriptionWithItsLinesInTheLog() throws IOException {
    Path log = log("m=audio 4000 RTP/AVP 0", "m=audio 5000 RTP/AVP 8|a=sendrecv");
    assertEquals(
        sdp(2, "m=audio 5000 RTP/AVP 8|a=sendrecv"),
        Run.of("convert", log + "#2", "--to", "sdp").out());
    assertHas(Run.of("convert", log + "#3").err(), "[no-such-description]");
    assertHas(Run.of("convert", log).err(), "[several-descriptions]", "FILE#N");
    assertHas(
        Run.of("agree", "--offer", log + "#1", "--answer", log + "#2").err(), "#2:32:1: error");
    assertHas(Run.of("agree", log).err(), "pbx.log:32:1: error");
  }

  @Test
  void descriptionsBackToBackAreNotMergedAndAConversionLosesNone() throws IOException {
    String both = sdp(1, "m=audio 4000 RTP/AVP 0") + sdp(2, "m=audio 5000 RTP/AVP 0");
    Path file = Files.writeString(folder.resolve("both.txt"), both);
    Run inspected = Run.of("inspect", file);
    assertHas(inspected.out() + inspected.err(), "192.0.2.1 port 4000", "only the first is read");
    assertFalse(inspected.out().contains("5000"));
    assertHas(
        Run.of("agree", "--offer", file, "--answer", file).out(),
        "offerer sends to 192.0.2.2 port 5000");
    Run converted = Run.of("convert", file);
    assertHas(converted.err(), "FILE#N");
    assertEquals(both, Run.withInput(converted.out(), "convert", "-").out());
  }

  @Test
  void anErrorInADamagedLogNeitherBlamesTheCallNorPassesAsValid() throws IOException {
    Path log =
        log(
            "m=audio 4000 RTP/AVP 96|a=rtpmap:96 iLBC/8000",
            "m=audio 5000 RTP/AVP 97|a=rtpmap:97 iLBC/8000|a=sendrecv");
    Files.writeString(log, Files.readString(log).replace("a=rtpmap:97 iLBC/8000\r\n", ""));
    assertEquals(0, Run.of("calls", log).status());
    Run run = Run.of("agree", log);
    assertEquals(1, run.status());
    assertHas(run.out() + run.err(), "The answer is not known to be valid.", "may be damaged");
  }

  @Test
  void agreeNeverCallsARefusedOfferValid() throws IOException {
    Path log =
        Files.writeString(
            folder.resolve("488.log"),
            message(INVITE, sdp(1, "m=audio 4000 RTP/AVP 0")) + message("SIP/2.0 488 No", ""));
    for (Run run :
        List.of(Run.of("agree", log), Run.of("agree", "--offer", log, "--answer", log))) {
      assertEquals(1, run.status());
      assertHas(run.out() + run.err(), "There is no answer to check.", "[offer-refused]");
    }
  }

  @Test
  void strictAgreeCountsEveryBrokenRule() throws IOException {
    Path log = log("m=audio 4000 RTP/AVP 0", "m=audio 5000 RTP/AVP 0|a=rtcp-mux");
    assertEquals(
        List.of(0, 1, 1),
        Stream.of(
                Run.of("agree", log),
                Run.of("agree", log, "--strict"),
                Run.of("agree", "--strict", "--offer", log + "#1", "--answer", log + "#2"))
            .map(Run::status)
            .toList());
  }

  @Test
  void agreeSaysWhetherPreconditionsAreMet() throws IOException {
    String stream = "m=audio 4000 RTP/AVP 0|a=des:qos mandatory e2e sendrecv|a=curr:qos e2e ";
    assertHas(
        Run.of("agree", log(stream + "none", stream + "none")).out(),
        "preconditions are not yet met");
    assertHas(
        Run.of("agree", log(stream + "sendrecv", stream + "sendrecv"), "--json").out(),
        "\"preconditions\": \"met\"");
  }

  @Test
  void theLastLineOfValidateCountsTheWarnings() throws IOException {
    Path log = log("m=audio 4000 RTP/AVP 0", "m=audio  5000 RTP/AVP 0");
    assertEquals(log + "#1: valid\n", Run.of("validate", log + "#1").out());
    assertEquals(log + "#2: valid, with 1 warning\n", Run.of("validate", log + "#2").out());
    assertTrue(
        Run.of("validate", log + "#2", log + "#2", log + "#1")
            .out()
            .endsWith("\n3 files, with 2 warnings\n"));
  }
}
