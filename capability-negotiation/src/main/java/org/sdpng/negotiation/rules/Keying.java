package org.sdpng.negotiation.rules;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.Vocabulary;

/** How a stream gets its keys. */
public enum Keying {
  /** It has none. */
  NONE,
  /** By a handshake that fingerprints vouch for. */
  DTLS,
  /** From the descriptions themselves. */
  SDES,
  /** By a protocol that we only pass on: MIKEY or ZRTP. */
  OTHER;

  static final List<KnownAttribute> PASSED_ON =
      List.of(Vocabulary.row("key-mgmt"), Vocabulary.row("zrtp-hash"));

  /**
   * Returns the way that the offered protocol allows and both sides have; DTLS if there are two.
   */
  public static Keying between(Transport offered, Transport other) {
    if (offered.has(DtlsRule.FINGERPRINT) && other.has(DtlsRule.FINGERPRINT)) {
      return DTLS;
    }
    if (offered.has(SdesRule.CRYPTO) && other.has(SdesRule.CRYPTO)) {
      return Protocols.usesDtls(offered.protocol()) ? NONE : SDES;
    }
    for (KnownAttribute row : PASSED_ON) {
      if (offered.has(row) && other.has(row) && !Protocols.usesDtls(offered.protocol())) {
        return OTHER;
      }
    }
    return NONE;
  }

  /** Returns the ways that an end has, in words. */
  static String describe(Transport end) {
    StringJoiner ways = new StringJoiner(" and ").setEmptyValue("no keys");
    Stream.concat(Stream.of(DtlsRule.FINGERPRINT, SdesRule.CRYPTO), PASSED_ON.stream())
        .filter(end::has)
        .forEach(row -> ways.add(row.line()));
    return ways.toString();
  }

  /**
   * Returns whether the protocol cannot work without keys in the description. TLS over TCP can, by
   * certificate.
   */
  static boolean isRequired(Transport end) {
    String protocol = end.protocol();
    return !protocol.equals(Protocols.PLAIN_RTP)
        && Protocols.isEncrypted(protocol)
        && (end.isRtp() || Protocols.usesDtls(protocol));
  }

  /** Returns whether an end has keys of a kind that its own protocol can use. */
  static boolean isKeyed(Transport end) {
    return between(end, end) != NONE;
  }
}
