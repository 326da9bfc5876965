/**
 * Classic SDP, and its lossless translation to and from SDPng. Start at {@link
 * org.sdpng.bridge.Bridge}.
 */
module org.sdpng.bridge {
  requires transitive org.sdpng.model;

  exports org.sdpng.bridge;
  exports org.sdpng.input;
  exports org.sdpng.report;
  exports org.sdpng.sdp;
  exports org.sdpng.sdp.attribute;
}
