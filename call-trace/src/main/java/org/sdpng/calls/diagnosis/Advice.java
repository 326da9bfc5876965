package org.sdpng.calls.diagnosis;

/** What to try about a fault in an answer. */
final class Advice {
  private Advice() {}

  static String forAnswer(String code, String answerer) {
    return switch (code) {
      case "no-common-format", "format-not-offered" ->
          "enable on " + answerer + " a codec that the offer lists, or transcode between the two";
      case "format-changed", "nothing-to-protect" ->
          "give this codec the same settings on both sides, or disable it on one";
      case "security-changed", "protocol-changed" ->
          "set both sides to the same kind of media encryption: none, SDES or DTLS";
      case "crypto-mismatch", "unusable-key", "keys-missing", "key-reused", "setup-role" ->
          "check the SRTP and DTLS settings of " + answerer + ", and that no proxy removes lines";
      case "ice-missing", "ice-credentials", "rtcp-mux-missing", "bundle-mismatch", "mid-changed" ->
          "turn on WebRTC support (ICE, BUNDLE, rtcp-mux) on "
              + answerer
              + ", or put a gateway between";
      case "stream-count", "media-changed", "unused-stream-accepted" ->
          "offer only the streams that " + answerer + " knows, until it answers each in its place";
      case "direction-mismatch" -> "check how " + answerer + " is set to handle hold";
      case "no-address", "network-changed", "multicast-changed" ->
          "check the media address that " + answerer + " is set to give";
      case "configuration-mismatch" ->
          "turn off capability negotiation (RFC 5939) on either side if the call fails";
      case "precondition-mismatch" ->
          "set preconditions (QoS) alike on both sides, or turn them off";
      case "missing-rtpmap", "rtcp-mux-clash" ->
          "check the payload types that " + answerer + " is set to use";
      case "fax-mismatch" -> "give both sides the same T.38 settings";
      default ->
          "check the settings of " + answerer + ", and of anything that rewrites its descriptions";
    };
  }
}
