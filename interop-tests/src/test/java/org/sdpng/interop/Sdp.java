package org.sdpng.interop;

import org.sdpng.bridge.Bridge;
import org.sdpng.model.Description;

/** The bridge, for tests whose clients speak only SDP text. */
final class Sdp {
  private Sdp() {}

  static Description read(String text) {
    return Bridge.standard().read(text).value();
  }

  static String write(Description description) {
    return Bridge.standard().toSdp(description).value().toString();
  }
}
