package org.sdpng.fuzz;

import java.util.Arrays;
import org.sdpng.SdpngException;
import org.sdpng.input.Format;
import org.sdpng.model.Description;
import org.sdpng.sdp.SdpValidator;
import org.sdpng.sdp.SessionDescription;

/** The SDP parser: whatever it accepts returns exactly, through valid XML. */
public final class SdpTarget {
  private SdpTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    try {
      SessionDescription sdp = SessionDescription.parse(input);
      Promises.require(Arrays.equals(input, sdp.toBytes()), "the parser keeps the bytes");
      Promises.accepted(() -> roundTrip(sdp, input), "what parses also converts");
      SdpValidator.standard().withStrict(true).validate(sdp);
    } catch (SdpngException refused) {
      Promises.require(!refused.diagnostics().isEmpty(), "a refusal has a reason");
    }
  }

  private static Object roundTrip(SessionDescription sdp, byte[] input) {
    byte[] xml = Promises.BRIDGE.write(Promises.BRIDGE.toSdpng(sdp).value(), Format.SDPNG).value();
    Promises.valid(xml);
    Description read = Promises.BRIDGE.read(xml).value();
    Promises.require(
        Arrays.equals(input, Promises.BRIDGE.write(read, Format.SDP).value()),
        "the round trip is exact");
    return Promises.BRIDGE.withCanonical(true).toSdp(read);
  }
}
