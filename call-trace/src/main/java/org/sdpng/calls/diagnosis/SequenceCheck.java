package org.sdpng.calls.diagnosis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.calls.message.Body;
import org.sdpng.calls.message.Sighting;
import org.sdpng.calls.pairing.PairedOffer;
import org.sdpng.sdp.Codec;
import org.sdpng.sdp.MediaDescription;
import org.sdpng.sdp.Origin;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.text.Printable;

/**
 * Holds the exchanges of a call to the rules about their order: RFC 3264 section 8, and RFC 6337
 * sections 3 and 4.
 */
final class SequenceCheck {
  private static final int GLARE = 491;

  private final CallReport report;

  SequenceCheck(CallReport report) {
    this.report = report;
  }

  void run() {
    findGlare();
    for (PairedOffer exchange : report.call.offers) {
      if (exchange.changedFrom != null) {
        report.warning(
            "answer-changed",
            report.sender(exchange.answered())
                + " answered one offer twice, and differently ("
                + exchange.changedFrom.answered().title()
                + " at "
                + exchange.changedFrom.answered().location()
                + "); the offerer may keep to the first",
            "have it repeat its first answer, and make the change with a new offer or a new To tag",
            exchange.answered());
      } else if (exchange.answer != null && exchange.previous != null) {
        for (boolean offerer : List.of(true, false)) {
          checkVersion(exchange, offerer);
          checkPayloadTypes(exchange, offerer);
        }
      }
    }
  }

  /**
   * Returns the message in which a party to one exchange gave its description in an earlier one.
   */
  static Sighting earlier(PairedOffer exchange, boolean offerer, PairedOffer before) {
    return before.offerer.equals(exchange.offerer) == offerer ? before.offer : before.answered();
  }

  private void findGlare() {
    Map<String, PairedOffer> open = new HashMap<>();
    Set<String> reported = new HashSet<>();
    for (PairedOffer offer : report.call.offers) {
      PairedOffer other = open.get(offer.dialog);
      if (offer.offer.sip() == null
          || (other != null && other.transaction.equals(offer.transaction))) {
        continue;
      }
      Sighting reply = other == null ? null : other.reply();
      if (other != null
          && reply != null
          && !other.offerer.equals(offer.offerer)
          && Math.min(reply.order(), other.answeredAt) > offer.offeredAt) {
        reported.addAll(List.of(offer.transaction, other.transaction));
        glare(
            "offers from "
                + report.sender(other.offer)
                + " ("
                + other.offer.location()
                + ") and "
                + report.sender(offer.offer)
                + " crossed",
            offer.offer);
      }
      open.put(offer.dialog, offer);
    }
    for (PairedOffer offer : report.call.offers) {
      if (offer.failure != null
          && offer.failure.sip() != null
          && offer.failure.head().status() == GLARE
          && reported.add(offer.transaction)) {
        glare(
            "the offer from "
                + report.sender(offer.offer)
                + " ("
                + offer.offer.location()
                + ") crossed another, and got 491",
            offer.failure);
      }
    }
  }

  private void glare(String message, Sighting at) {
    report.warning(
        "glare",
        message,
        "each side should get 491 and try again after a random wait; if it recurs, let only one"
            + " side refresh the session",
        at);
  }

  /**
   * A browser adds candidates to a description without a new version, so only SIP is held to this.
   */
  private void checkVersion(PairedOffer exchange, boolean offerer) {
    Sighting now = offerer ? exchange.offer : exchange.answered();
    Sighting before = earlier(exchange, offerer, Objects.requireNonNull(exchange.previous));
    Origin origin = origin(now);
    Origin old = origin(before);
    if (now.sip() == null
        || origin == null
        || old == null
        || !origin.sessionId().equals(old.sessionId())
        || Objects.requireNonNull(now.body())
            .saysTheSameAs(Objects.requireNonNull(before.body()))) {
      return;
    }
    if (compare(origin.sessionVersion(), old.sessionVersion()) <= 0) {
      report.warning(
          "version-not-raised",
          report.sender(now)
              + " changed its description, but the version in o= went from "
              + Printable.quote(old.sessionVersion())
              + " to "
              + Printable.quote(origin.sessionVersion())
              + ", so the other side may ignore the change (RFC 3264 section 8)",
          "mend the sender, or set the other side to ignore the version",
          now);
    }
  }

  private @Nullable Origin origin(Sighting sighting) {
    SessionDescription sdp = report.sdp(sighting);
    return sdp == null
            || Objects.requireNonNull(sighting.body()).wholeness() != Body.Wholeness.WHOLE
        ? null
        : sdp.origin().orElse(null);
  }

  private static int compare(String digits, String others) {
    String one = digits.replaceFirst("^0++", "");
    String other = others.replaceFirst("^0++", "");
    return one.length() != other.length() ? one.length() - other.length() : one.compareTo(other);
  }

  private void checkPayloadTypes(PairedOffer exchange, boolean offerer) {
    Sighting now = offerer ? exchange.offer : exchange.answered();
    List<MediaDescription> streams = FlowTraffic.streams(report.sdp(now));
    for (int i = 0; i < streams.size(); i++) {
      Map<Integer, Codec> unseen = new HashMap<>();
      streams.get(i).codecs().forEach(codec -> unseen.put(codec.payloadType(), codec));
      // A stream that was disabled has ended, and its place may be used for a new one.
      for (PairedOffer before = exchange.previous;
          before != null && !unseen.isEmpty() && isLive(exchange, i) && isLive(before, i);
          before = before.previous) {
        MediaDescription old =
            FlowTraffic.streams(report.sdp(earlier(exchange, offerer, before))).get(i);
        for (Codec was :
            old.media().equals(streams.get(i).media()) ? old.codecs() : List.<Codec>of()) {
          Codec codec = unseen.remove(was.payloadType());
          if (codec != null && !Changes.name(codec).equalsIgnoreCase(Changes.name(was))) {
            report.warning(
                "payload-type-rebound",
                "stream "
                    + (i + 1)
                    + " ("
                    + old.media()
                    + "): "
                    + report.sender(now)
                    + " gave payload type "
                    + was.payloadType()
                    + " to "
                    + Changes.name(codec)
                    + ", after it stood for "
                    + Changes.name(was)
                    + " (RFC 3264 section 8.3.2)",
                "give each codec a payload type of its own for the whole call",
                now);
          }
        }
      }
    }
  }

  private boolean isLive(PairedOffer exchange, int index) {
    return Stream.of(exchange.offer, exchange.answered())
        .map(sighting -> FlowTraffic.streams(report.sdp(sighting)))
        .allMatch(streams -> index < streams.size() && !streams.get(index).isDisabled());
  }
}
