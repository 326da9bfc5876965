package org.sdpng.sdp.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.sdp.syntax.MediaFields;

class ParsedTest {
  @Test
  void keepsTheBytesAndTheFieldsThatTheParserRead() {
    byte[] bytes = "v=0\r\nm=audio 5004/2 RTP/AVP 0 8\r\n".getBytes(UTF_8);
    SessionDescription description = Parsed.parse(bytes, Limits.standard());
    assertSame(bytes, Parsed.text(description).bytes());
    assertEquals(
        new MediaFields("audio", "5004/2", 5004, 2, "RTP/AVP", List.of("0", "8")),
        Parsed.fields(description.media().get(0)));
  }

  @Test
  void passesRefusalsOn() {
    assertThrows(SdpngException.class, () -> Parsed.parse(new byte[0], Limits.standard()));
  }
}
