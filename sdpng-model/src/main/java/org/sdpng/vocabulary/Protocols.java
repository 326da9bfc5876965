package org.sdpng.vocabulary;

import java.util.Locale;

/** What the protocol of an {@code m=} line promises. */
public final class Protocols {
  /** The protocol of an RTP transport that states none. */
  public static final String PLAIN_RTP = "RTP/AVP";

  private Protocols() {}

  /** Returns whether a protocol's formats are RTP payload types. */
  public static boolean isRtp(String protocol) {
    return protocol.contains("RTP") || protocol.contains("rtp");
  }

  /** Returns whether a protocol runs over TCP. */
  public static boolean usesTcp(String protocol) {
    return protocol.regionMatches(true, 0, "TCP", 0, 3);
  }

  /** Returns whether a protocol runs over DTLS, as opposed to TLS on a TCP connection. */
  public static boolean usesDtls(String protocol) {
    return usesTls(protocol) && !protocol.regionMatches(true, 0, "TCP/TLS", 0, 7);
  }

  /** Returns whether a protocol encrypts its media. */
  public static boolean isEncrypted(String protocol) {
    return usesTls(protocol) || upper(protocol).contains("SAVP");
  }

  /** Returns whether a protocol runs over TLS or DTLS. */
  public static boolean usesTls(String protocol) {
    return upper(protocol).contains("TLS");
  }

  /** Returns whether a protocol carries data channels. */
  public static boolean isDataChannel(String protocol) {
    return protocol.regionMatches(
        true, protocol.length() - "DTLS/SCTP".length(), "DTLS/SCTP", 0, "DTLS/SCTP".length());
  }

  /**
   * Returns whether a protocol is data channels as they were before RFC 8841, with the port as the
   * format.
   */
  public static boolean isOldDataChannel(String protocol) {
    return protocol.equalsIgnoreCase("DTLS/SCTP");
  }

  /**
   * Returns whether an endpoint that speaks one protocol can take part in a stream offered with
   * another.
   */
  public static boolean serves(String local, String offered) {
    if (local.equalsIgnoreCase(offered)) {
      return true;
    }
    String ours = upper(local);
    String theirs = upper(offered);
    if (isDataChannel(ours) && isDataChannel(theirs)) {
      return true;
    }
    // RFC 8829 section 5.1.3: with DTLS-SRTP the spellings are equivalent, and the keys decide.
    if (ours.contains("RTP/SAVP")
        && theirs.contains("RTP/SAVP")
        && (usesTls(ours) || usesTls(theirs))) {
      return true;
    }
    // Whoever can give feedback can also do without (RFC 4585 section 5).
    return ours.endsWith("AVPF") && ours.equals(theirs + "F");
  }

  private static String upper(String protocol) {
    return protocol.toUpperCase(Locale.ROOT);
  }
}
