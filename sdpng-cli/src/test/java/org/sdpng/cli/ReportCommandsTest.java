package org.sdpng.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandsTest {
  private static final String SDP =
      ("v=0|o=- 1 1 IN IP4 192.0.2.1|s=Talk\u202E|c=IN IP4 233.252.0.1/127|t=3724394400 3724398000"
              + "|k=prompt|m=video 5004 RTP/AVP 96|a=rtpmap:96 H264/90000|a=fmtp:96 profile-level-id=640028|")
          .replace("|", "\r\n");

  @Test
  void inspectShowsDatesAndMeaningsAsSafeText() {
    assertEquals(
        """
        Session: Talk\\u202E
          origin      - at 192.0.2.1, session 1, version 1
          active      Mon 2018-01-08 10:00:00 UTC to Mon 2018-01-08 11:00:00 UTC

        Stream 1: video
          direction   sendrecv
          address     233.252.0.1 (multicast, TTL 127) port 5004
          protocol    RTP/AVP
          security    a key from an obsolete k= line
          format      96 H264, 90000 Hz
                        profile-level-id=640028  (High profile, level 4)
        """,
        Run.withInput(SDP, "inspect", "-").out());
  }

  @Test
  void inspectGivesTheSameJsonForBothFormats() {
    String json = Run.withInput(SDP, "inspect", "-", "--json").out();
    assertTrue(
        json.contains("\"start\": \"2018-01-08T10:00:00Z\"")
            && json.contains("\"meaning\": \"High profile, level 4\""),
        json);
    assertEquals(
        json,
        Run.withInput(Run.withInput(SDP, "convert", "-").out(), "inspect", "-", "--json").out());
  }

  @Test
  void diffComparesAcrossFormats(@TempDir Path folder) throws IOException {
    Path xml = Files.write(folder.resolve("a.xml"), Run.withInput(SDP, "convert", "-").bytes());
    assertEquals(0, Run.withInput(SDP, "diff", xml, "-").status());
    Run different = Run.withInput(SDP.replace("5004", "6000"), "diff", xml, "-");
    assertEquals(1, different.status());
    assertEquals("stream 1: port: 5004 -> 6000\n", different.out());
    assertTrue(
        Run.withInput(SDP.replace("5004", "6000"), "diff", xml, "-", "--json")
            .out()
            .contains("\"same\": false"));
  }

  @Test
  void validateFollowsTheEdition() {
    assertEquals(0, Run.withInput(SDP, "validate", "-").status());
    assertTrue(
        Run.withInput(SDP, "validate", "-", "--strict")
            .err()
            .startsWith("<stdin>:6:3: error: RFC 8866 forbids k="));
    assertEquals(0, Run.withInput(SDP, "validate", "-", "--strict", "--edition", "4566").status());
    assertEquals(1, Run.withInput(SDP, "validate", "-", "--strict", "--edition", "2327").status());
    assertEquals(2, Run.withInput(SDP, "validate", "-", "--edition", "1").status());
  }
}
