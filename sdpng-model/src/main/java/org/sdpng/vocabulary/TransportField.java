package org.sdpng.vocabulary;

import javax.xml.namespace.QName;

/** What a feature of a transport says of where its stream is. */
public enum TransportField {
  NETWORK,
  /** An RTP profile, or another protocol. */
  PROTOCOL,
  ADDRESS,
  /** The port of RTP, or of another protocol. */
  PORT,
  MALFORMED_PORT,
  PAYLOAD_TYPE,
  MID,
  /** None of these. */
  OTHER;

  /** Returns what a feature with a name says. */
  public static TransportField of(QName element) {
    // Nearly every transport has these four, under the very names that the bridge gave them.
    if (element == Elements.ADDRESS || element == Elements.RTP_PORT) {
      return element == Elements.ADDRESS ? ADDRESS : PORT;
    }
    if (element == Elements.NETWORK || element == Elements.PROFILE) {
      return element == Elements.NETWORK ? NETWORK : PROTOCOL;
    }
    return switch (element.getLocalPart()) {
      case "network" -> NETWORK.provided(element, Elements.NETWORK);
      case "profile" -> PROTOCOL.provided(element, Elements.PROFILE);
      case "protocol" -> PROTOCOL.provided(element, Elements.PROTOCOL);
      case "ip-addr" -> ADDRESS.provided(element, Elements.ADDRESS);
      case "rtp-port" -> PORT.provided(element, Elements.RTP_PORT);
      case "port" -> PORT.provided(element, Elements.PORT);
      case "malformed-port" -> MALFORMED_PORT.provided(element, Elements.MALFORMED_PORT);
      case "pt" -> PAYLOAD_TYPE.provided(element, Elements.PAYLOAD_TYPE);
      case "mid" -> MID.provided(element, Elements.MID);
      default -> OTHER;
    };
  }

  private TransportField provided(QName element, QName standard) {
    return element.equals(standard) ? this : OTHER;
  }
}
