package org.sdpng.bridge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.sdpng.Diagnostic;
import org.sdpng.input.Format;
import org.sdpng.model.Description;
import org.sdpng.sdp.SessionDescription;

/** Shorthand for the bridge's tests. SDP is text with one character for each byte. */
final class Trips {
  static final Bridge BRIDGE = Bridge.standard();
  static final String HEAD = "v=0\no=- 1 1 IN IP4 192.0.2.1\ns=-\nc=IN IP4 192.0.2.1\nt=0 0\n";

  private Trips() {}

  static Description description(String sdp) {
    return BRIDGE.toSdpng(SessionDescription.parse(sdp.getBytes(ISO_8859_1))).value();
  }

  static String xml(String sdp) {
    return new String(BRIDGE.write(description(sdp), Format.SDPNG).value(), UTF_8);
  }

  static String sdp(String xml) {
    return new String(BRIDGE.write(BRIDGE.read(xml).value(), Format.SDP).value(), ISO_8859_1);
  }

  static String canonical(String sdp) {
    return new String(
        BRIDGE.withCanonical(true).write(description(sdp), Format.SDP).value(), ISO_8859_1);
  }

  static List<String> codes(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Diagnostic::code).toList();
  }
}
