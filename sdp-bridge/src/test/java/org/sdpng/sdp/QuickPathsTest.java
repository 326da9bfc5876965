package org.sdpng.sdp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sdpng.sdp.attribute.Attribute;

/**
 * Attributes and ports have a quick path for plain lines, which must agree with the general one.
 */
class QuickPathsTest {
  @Test
  void anAttributeIsSplitAtItsFirstColonWhereverItStands() {
    List<String> pieces =
        List.of(
            "rtpmap",
            "rtcp-mux",
            "extmap-allow-mixed",
            "end-of-candidate",
            "x",
            ":",
            " ",
            "\t",
            "\u00e9",
            "9;");
    Random random = new Random(1);
    for (int run = 0; run < 5000; run++) {
      String line =
          random
              .ints(random.nextInt(5), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      String[] parts = line.strip().split(":", 2);
      Attribute expected =
          parts.length == 1 ? Attribute.of(parts[0]) : Attribute.of(parts[0].strip(), parts[1]);
      String end = List.of("", "\n", "\r\n", "\r\nb=AS:1234567890123456\r\n").get(run % 4);
      String text = "v=0\r\n" + (run % 7 == 0 ? " a=" : "a=") + line + end;
      assertEquals(List.of(expected), SessionDescription.parse(text).attributes(), text);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "m=audio 9 RTP/AVP 0, m=audio 4000 RTP/AVP 0",
    "m=audio 65535 RTP/AVP 0, m=audio 4000 RTP/AVP 0",
    "m= audio  007 RTP/AVP 0, m= audio  4000 RTP/AVP 0",
    "m=audio 5004/2 RTP/AVP 0, m=audio 4000/2 RTP/AVP 0",
    "m=audio x RTP/AVP 0, m=audio 4000 RTP/AVP 0"
  })
  void aNewPortLeavesTheOtherLinesReadable(String before, String after) {
    String rest = "\nc=IN IP4 192.0.2.1\na=ptime:20";
    SessionDescription session = SessionDescription.parse("v=0\n" + before + rest);
    MediaDescription moved = session.media().get(0).withPort(4000);
    assertEquals(4000, moved.port());
    assertEquals(List.of(Attribute.of("ptime", "20")), moved.attributes());
    assertEquals(List.of(Connection.of("192.0.2.1")), moved.connections());
    assertEquals("v=0\n" + after + rest, session.withMedia(List.of(moved)).toString());
  }
}
