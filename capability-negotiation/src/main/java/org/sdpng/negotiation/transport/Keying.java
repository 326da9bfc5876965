package org.sdpng.negotiation.transport;

import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.Protocols;

/** How a stream gets its keys. */
enum Keying {
  NONE,
  DTLS,
  SDES;

  /**
   * Returns the way that the offered protocol allows and both sides have; DTLS if there are two.
   */
  static Keying between(Endpoint offered, Endpoint local) {
    if (offered.has(Elements.FINGERPRINT) && local.has(Elements.FINGERPRINT)) {
      return DTLS;
    }
    return offered.has(Elements.CRYPTO) && local.has(Elements.CRYPTO) && !needsDtls(offered)
        ? SDES
        : NONE;
  }

  static boolean needsDtls(Endpoint endpoint) {
    return Protocols.usesTls(endpoint.protocol())
        && !endpoint.protocol().regionMatches(true, 0, "TCP/TLS/", 0, 8);
  }

  /** Returns the ways that an endpoint has, in words. */
  static String describe(Endpoint endpoint) {
    if (endpoint.has(Elements.FINGERPRINT)) {
      return endpoint.has(Elements.CRYPTO) ? "a=fingerprint and a=crypto" : "a=fingerprint";
    }
    return endpoint.has(Elements.CRYPTO) ? "a=crypto" : "no keys";
  }

  /**
   * Returns whether the protocol cannot work without keys in the description. TLS over TCP can, by
   * certificate.
   */
  static boolean isRequired(Endpoint endpoint) {
    return Protocols.isEncrypted(endpoint.protocol()) && (endpoint.isRtp() || needsDtls(endpoint));
  }
}
