package org.sdpng.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.sdpng.SdpngException;
import org.sdpng.input.Format;
import org.sdpng.model.Description;
import org.sdpng.xml.SdpngXml;

/**
 * The XML reader: whatever it accepts can be written and read back, and its SDP has a stream for
 * each component.
 */
public final class XmlTarget {
  private static final SdpngXml XML = SdpngXml.standard();

  private XmlTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    try {
      XML.validate(input);
      Description description = XML.read(input).value();
      byte[] written = XML.write(description);
      Description again =
          Promises.accepted(() -> XML.read(written).value(), "what we write we can read");
      Promises.require(
          description.capabilities().equals(again.capabilities())
              && description.definitions().equals(again.definitions())
              && description.components().equals(again.components()),
          "writing loses nothing");
      byte[] sdp = Promises.BRIDGE.write(description, Format.SDP).value();
      long streams =
          new String(sdp, ISO_8859_1)
              .lines()
              .filter(line -> line.matches("(?s)(\u00ef\u00bb\u00bf)?[ \t]*m=.*"))
              .count();
      Promises.require(streams == description.components().size(), "no value adds a stream");
    } catch (SdpngException refused) {
      Promises.require(!refused.diagnostics().isEmpty(), "a refusal has a reason");
    }
  }
}
