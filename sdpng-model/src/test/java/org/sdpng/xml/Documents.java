package org.sdpng.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.sdpng.Diagnostic;
import org.sdpng.model.Description;

/** Small documents for tests. */
final class Documents {
  static final String ROOT =
      "<sdpng xmlns='http://www.iana.org/sdpng' xmlns:audio='http://www.iana.org/sdpng/audio'"
          + " xmlns:video='http://www.iana.org/sdpng/video' xmlns:rtp='http://www.iana.org/sdpng/rtp' xmlns:sdp='urn:x-sdpng:sdp' xmlns:x='urn:example:x'>";

  private Documents() {}

  /** The body starts on line 2. */
  static byte[] of(String body) {
    return (ROOT + "\n" + body + "</sdpng>").getBytes(UTF_8);
  }

  static Description read(String body) {
    return SdpngXml.standard().read(of(body)).value();
  }

  static List<String> codes(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Diagnostic::code).toList();
  }
}
