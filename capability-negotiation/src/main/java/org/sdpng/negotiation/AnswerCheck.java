package org.sdpng.negotiation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.internal.Findings;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;
import org.sdpng.negotiation.transport.TransportRules;
import org.sdpng.negotiation.transport.Violations;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.IpAddress;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.Protocols;

/**
 * Checks the session and the streams of one answer (RFC 3264 section 6). Used once, by one thread.
 */
final class AnswerCheck {
  private final Session offer;
  private final Session answer;
  private final Limits limits;
  private final Findings errors;
  private final Findings warnings;

  AnswerCheck(Session offer, Session answer, Limits limits) {
    this.offer = offer;
    this.answer = answer;
    this.limits = limits;
    this.errors = new Findings(limits, false);
    this.warnings = new Findings(limits, false);
  }

  Result<Agreement> run() {
    if (offer.streams().size() != answer.streams().size()) {
      errors.error(
          "stream-count",
          "the offer has "
              + offer.streams().size()
              + " streams and the answer "
              + answer.streams().size()
              + "; a refused stream keeps its place, with port 0 (RFC 3264 section 6)",
          0,
          0);
    }
    List<List<String>> offeredTimes = times(offer);
    if (!offeredTimes.isEmpty()
        && !times(answer).isEmpty()
        && !offeredTimes.equals(times(answer))) {
      errors.error(
          "timing-changed", "the answer's t= must equal the offer's (RFC 3264 section 6)", 0, 0);
    }
    checkBundles();
    List<Agreement.Stream> streams = new ArrayList<>();
    for (int i = 0; i < Math.min(offer.streams().size(), answer.streams().size()); i++) {
      streams.add(check(offer.streams().get(i), answer.streams().get(i)));
    }
    return new Result<>(new Agreement(errors.list(), streams), warnings.list());
  }

  private static List<List<String>> times(Session session) {
    return session.header().timing().stream()
        .filter(line -> line.startsWith("t="))
        .map(line -> Words.split(line.substring(2)))
        .toList();
  }

  private void checkBundles() {
    for (List<String> mids : answer.bundles()) {
      MediaStream first = mids.isEmpty() ? null : offer.stream(mids.get(0));
      for (String mid : mids) {
        MediaStream offered = offer.stream(mid);
        MediaStream answered = answer.stream(mid);
        String subject = "the answer bundles mid " + Printable.quote(mid);
        if (offered == null
            || offered.bundle() < 0
            || (first != null && first.bundle() >= 0 && first.bundle() != offered.bundle())) {
          errors.error(
              "bundle-mismatch",
              subject + ", which the offer does not have in that group (RFC 9143 section 7.3)",
              0,
              0);
        } else if (answered == null || !answered.isLive()) {
          errors.error(
              "bundle-mismatch",
              subject + ", but does not accept that stream (RFC 9143 section 7.3.3)",
              0,
              0);
        }
      }
    }
  }

  private Agreement.Stream check(MediaStream offered, MediaStream answered) {
    String place =
        "stream "
            + (offered.position() + 1)
            + (offered.media().isEmpty() ? "" : " (" + offered.media() + ")")
            + ": ";
    Violations violations = (code, message) -> errors.error(code, place + message, 0, 0);
    Agreement.Stream refused =
        new Agreement.Stream(offered.name(), offered.component().media(), false, null, null);
    if (!offered.media().isEmpty()
        && !answered.media().isEmpty()
        && !offered.media().equals(answered.media())) {
      violations.add(
          "media-changed",
          "the answer has "
              + Printable.quote(answered.media())
              + " in its place (RFC 3264 section 6)");
      return refused;
    }
    if (offered.mid() != null && answered.mid() != null && !offered.mid().equals(answered.mid())) {
      violations.add(
          "mid-changed",
          "the mid "
              + Printable.quote(offered.mid())
              + " became "
              + Printable.quote(answered.mid())
              + " (RFC 5888 section 9.1)");
    }
    if (!answered.isLive()) {
      return refused;
    }
    if (!offered.isLive()) {
      violations.add(
          "unused-stream-accepted",
          "it is offered with port 0, and must be answered with port 0 (RFC 3264 section 8.2)");
      return refused;
    }
    if (offered.isBundleOnly() && answered.bundle() < 0) {
      violations.add(
          "bundle-mismatch",
          "it is bundle-only, and can be accepted only into its group (RFC 9143 section 7.3.2)");
    }
    Violations doubts = (code, message) -> warnings.warning(code, place + message, 0, 0);
    FormatCheck formats = new FormatCheck(offered, answered, limits, violations, doubts);
    Endpoint theirs = formats.offeredEndpoint();
    Endpoint ours = formats.answeredEndpoint();
    if (theirs != null && ours != null) {
      checkTransport(theirs, ours, violations, doubts);
    }
    boolean multicast = theirs != null && theirs.isMulticast();
    MediaDirection wanted = offered.direction();
    MediaDirection given = answered.direction();
    if (multicast ? given != wanted : wanted.reversed().and(given) != given) {
      violations.add(
          "direction-mismatch",
          wanted.attribute()
              + " cannot be answered with "
              + given.attribute()
              + " (RFC 3264 section "
              + (multicast ? "6.2)" : "6.1)"));
    }
    // A bundle's media all go to the stream that the answer names first.
    MediaStream tagged = answer.firstOfBundle(answered);
    MediaStream taggedInOffer = tagged == answered ? null : offer.stream(tagged.position());
    Endpoint offerer = taggedInOffer == null ? theirs : taggedInOffer.endpoint();
    Endpoint answerer = taggedInOffer == null ? ours : tagged.endpoint();
    boolean ice =
        offerer != null
            && answerer != null
            && offerer.has(Elements.ICE_UFRAG)
            && answerer.has(Elements.ICE_UFRAG);
    String protocol = ours == null ? null : ours.protocol();
    return new Agreement.Stream(
        offered.name(),
        offered.component().media(),
        true,
        wanted.sends() && (multicast || given.receives())
            ? flow(protocol, answerer, ice, formats.towardAnswerer())
            : null,
        given.sends() && (multicast || wanted.receives())
            ? flow(protocol, offerer, ice, formats.towardOfferer())
            : null);
  }

  private static void checkTransport(
      Endpoint offered, Endpoint answered, Violations violations, Violations doubts) {
    if (!offered.transport().allowsProtocol(answered.protocol())) {
      boolean security =
          Protocols.isEncrypted(offered.protocol()) != Protocols.isEncrypted(answered.protocol());
      violations.add(
          security ? "security-changed" : "protocol-changed",
          "the protocol "
              + Printable.quote(offered.protocol())
              + " became "
              + Printable.quote(answered.protocol())
              + (security
                  ? "; a stream is encrypted on both sides or on neither"
                  : "; an answer keeps the offer's"));
    }
    TransportRules.check(offered, answered, violations);
    String theirs = IpAddress.family(offered.address());
    String ours = IpAddress.family(answered.address());
    boolean settled =
        !offered.has(Elements.ICE_UFRAG)
            && !IpAddress.isUnspecified(offered.address())
            && !IpAddress.isUnspecified(answered.address());
    if (answered.address().isEmpty()) {
      doubts.add("no-address", "the answer gives no address to send to");
    } else if (settled && theirs != null && ours != null && !theirs.equals(ours)) {
      doubts.add(
          "network-changed",
          "the offer's address is "
              + theirs
              + " and the answer's is "
              + ours
              + " (RFC 6157 section 4.1)");
    }
    Set<String> offeredKeys =
        offered.all(Elements.CRYPTO).stream()
            .map(line -> line.attribute("key"))
            .collect(Collectors.toSet());
    if (answered.all(Elements.CRYPTO).stream()
        .anyMatch(line -> offeredKeys.contains(line.attribute("key")))) {
      doubts.add(
          "key-reused",
          "the answer uses the offerer's key, which breaks SRTP's secrecy (RFC 4568 section 7.1.2)");
    }
  }

  private static Agreement.@Nullable Flow flow(
      @Nullable String protocol,
      @Nullable Endpoint receiver,
      boolean ice,
      List<Agreement.Format> formats) {
    // RFC 3264 section 8.4: nothing is sent to 0.0.0.0.
    if (formats.isEmpty()
        || (receiver != null && !ice && IpAddress.isUnspecified(receiver.address()))) {
      return null;
    }
    String address = receiver == null || receiver.address().isEmpty() ? null : receiver.address();
    return new Agreement.Flow(
        protocol,
        address,
        receiver == null || receiver.port() < 0 ? null : receiver.port(),
        ice,
        formats);
  }
}
