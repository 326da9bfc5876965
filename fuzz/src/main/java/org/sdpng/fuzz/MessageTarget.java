package org.sdpng.fuzz;

import org.sdpng.Diagnostic;
import org.sdpng.SdpngException;

/** Finding the description in a message, a log line or any other wrapping. */
public final class MessageTarget {
  private MessageTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    try {
      for (Diagnostic found : Promises.BRIDGE.read(input).diagnostics()) {
        Promises.require(
            found.line() >= 0 && found.line() <= input.length + 1, "a place lies in the input");
      }
    } catch (SdpngException refused) {
      Promises.require(!refused.diagnostics().isEmpty(), "a refusal has a reason");
    }
  }
}
