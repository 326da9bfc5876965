package org.sdpng.sdp;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.sdpng.internal.Findings;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.vocabulary.HashFunction;
import org.sdpng.vocabulary.PayloadNumbers;
import org.sdpng.vocabulary.Protocols;

/** What a stream that is in use must state for its RTCP, ICE, DTLS, SDES and SCTP. */
final class TransportChecks extends Checks {
  private final Bundles bundles;

  /** The password that goes with each ICE user name fragment. */
  private final Map<String, String> passwords = new HashMap<>();

  TransportChecks(SessionDescription session, Bundles bundles, Findings findings) {
    super(session, findings);
    this.bundles = bundles;
  }

  @Override
  void run() {
    sections().forEach(this::fingerprints);
    for (MediaDescription media : session.media()) {
      if (!media.isDisabled()) {
        rtcp(media);
        ice(media);
        dtls(media);
        sdes(media);
        sctp(media);
      }
    }
  }

  /** RFC 5761 section 4. */
  private void rtcp(MediaDescription media) {
    if (Protocols.isRtp(media.protocol()) && bundles.states(media, Attributes.RTCP_MUX)) {
      for (String format : media.formats()) {
        if (PayloadNumbers.clashesWithRtcp(format)) {
          broken(
              "rtcp-payload-type",
              "with a=rtcp-mux, payload type "
                  + format
                  + " would be taken for RTCP; use one outside 64 to 95",
              media.firstLine);
        }
      }
    }
  }

  /** RFC 8839 section 5.4. */
  private void ice(MediaDescription media) {
    boolean fragment = bundles.states(media, Attributes.ICE_UFRAG);
    boolean password = bundles.states(media, Attributes.ICE_PWD);
    if (fragment != password
        || (!fragment && !media.named(Attributes.CANDIDATE.name()).isEmpty())) {
      String missing =
          fragment ? "a=ice-pwd" : password ? "a=ice-ufrag" : "a=ice-ufrag and a=ice-pwd";
      broken(
          "ice-credentials",
          "this stream uses ICE without all of its credentials; add " + missing,
          media.firstLine);
    }
    String name = media.first(Attributes.ICE_UFRAG).orElse(null);
    String secret = media.first(Attributes.ICE_PWD).orElse(null);
    if (name != null
        && secret != null
        && !passwords.computeIfAbsent(name, unused -> secret).equals(secret)) {
      broken(
          "ice-credentials",
          "an earlier stream has this stream's a=ice-ufrag with another a=ice-pwd; make both the same, or both different",
          media.firstLine);
    }
  }

  /** RFC 8842 section 5.1. */
  private void dtls(MediaDescription media) {
    if (!Protocols.usesDtls(media.protocol())) {
      return;
    }
    if (!bundles.states(media, Attributes.FINGERPRINT)) {
      broken(
          "missing-fingerprint",
          "this stream runs over DTLS, so its certificate must be named; add a=fingerprint",
          media.firstLine);
    }
    if (media.first(Attributes.SETUP).filter("holdconn"::equals).isPresent()) {
      broken(
          "bad-dtls-role",
          "DTLS has no role holdconn; give this stream a=setup:actpass, active or passive",
          media.firstLine);
    }
  }

  /** RFC 8122 section 5. */
  private void fingerprints(Section section) {
    each(
        section,
        Attributes.FINGERPRINT,
        (fingerprint, line) -> {
          HashFunction hash = HashFunction.named(fingerprint.hash());
          if (hash != null && hash.isForbidden()) {
            broken(
                "weak-fingerprint",
                "a fingerprint must not be made with " + hash + "; use sha-256",
                line);
          }
        });
  }

  /** RFC 4568 section 4.1. */
  private void sdes(MediaDescription media) {
    Set<Long> tags = new HashSet<>();
    each(
        media,
        Attributes.CRYPTO,
        (crypto, line) -> {
          if (!tags.add(crypto.tag())) {
            broken(
                "duplicate-attribute",
                "another a=crypto has the tag " + crypto.tag() + "; give each its own",
                line);
          }
        });
  }

  /** RFC 8841 sections 4.3 and 5.1. */
  private void sctp(MediaDescription media) {
    if (!Protocols.isDataChannel(media.protocol())
        || Protocols.isOldDataChannel(media.protocol())) {
      return;
    }
    if (media.named(Attributes.SCTP_PORT.name()).isEmpty()) {
      broken(
          "bad-data-channel",
          "this stream has no SCTP port, and there is no default; add one, such as a=sctp-port:5000",
          media.firstLine);
    }
    if (media.formats().size() > 1) {
      broken(
          "bad-data-channel",
          "an SCTP stream has exactly one format, such as webrtc-datachannel; keep one",
          media.firstLine);
    }
  }
}
