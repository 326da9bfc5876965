package org.sdpng.calls.diagnosis;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sdpng.Severity;
import org.sdpng.calls.message.Body;
import org.sdpng.calls.message.Sighting;
import org.sdpng.calls.pairing.PairedOffer;
import org.sdpng.sdp.MediaDescription;
import org.sdpng.text.Printable;
import org.sdpng.vocabulary.Secrets;

/**
 * Says what a refused offer asked for, and how that differs from what the same peer uses elsewhere.
 */
final class RefusedOffers {
  private static final int MOST_NAMED = 8;

  private RefusedOffers() {}

  static void explain(PairedOffer offer, CallReport report) {
    Sighting refusal = Objects.requireNonNull(offer.failure);
    String warning = refusal.sip() == null ? "" : Secrets.text(refusal.head().warning());
    explain(
        offer,
        refusal,
        report.message(refusal).title()
            + (warning.isEmpty() ? "" : ": " + Printable.quote(warning)),
        report);
  }

  /** Returns whether an answer disables every stream that was offered, and reports it if so. */
  static boolean refusesEveryStream(PairedOffer exchange, CallReport report) {
    List<MediaDescription> answered = FlowTraffic.streams(report.sdp(exchange.answered()));
    // What a log has lost of an answer may have been a port, or a stream that was accepted.
    boolean incomplete =
        exchange.answerBody().wholeness() != Body.Wholeness.WHOLE
            && answered.stream().filter(stream -> !stream.formats().isEmpty()).count()
                < FlowTraffic.streams(report.sdp(exchange.offer)).size();
    if (answered.isEmpty()
        || incomplete
        || !answered.stream().allMatch(MediaDescription::isDisabled)
        || live(exchange, report).isEmpty()) {
      return false;
    }
    explain(exchange, exchange.answered(), "port 0 for every stream", report);
    return true;
  }

  private static void explain(PairedOffer offer, Sighting refusal, String how, CallReport report) {
    String peer = report.sender(refusal);
    List<MediaDescription> streams = live(offer, report);
    String asked =
        streams.stream()
            .limit(MOST_NAMED)
            .map(
                stream ->
                    stream.media()
                        + " over "
                        + String.join(
                            " or ", PeerProfiles.protocols(report.sdp(offer.offer), stream))
                        + " with "
                        + list(PeerProfiles.codecs(stream).values()))
            .collect(Collectors.joining(", and "));
    StringBuilder message =
        new StringBuilder(
            peer + " turned down " + (asked.isEmpty() ? "the offer" : asked) + " (" + how + ")");
    Map<String, PeerProfiles.Profile> known = report.trace.peers.of(report.call, refusal);
    Set<String> advice = new LinkedHashSet<>();
    if (refusal.title().startsWith("415")) {
      advice.add(
          "send the description as a plain application/sdp body, neither multipart nor compressed");
    } else if (known.isEmpty()) {
      message.append("; the input does not show what it would accept");
      advice.add(
          "compare its codecs and its media encryption with these, or capture a call that it makes"
              + " or accepts");
    } else {
      streams.stream()
          .limit(MOST_NAMED)
          .forEach(stream -> compare(stream, known.get(stream.media()), peer, message, advice));
      if (advice.isEmpty()) {
        message.append(
            "; elsewhere it uses the same protocol and a codec of these, so the reason is in the"
                + " details or in its policy");
        advice.add("compare the offer with one that it accepts, using diff FILE#N FILE#M");
      }
    }
    // Another fork may have taken the call.
    boolean harmless = offer.succeeded && offer.answer == null;
    report.add(
        harmless ? Severity.NOTE : Severity.WARNING,
        "offer-refused",
        message.toString(),
        String.join("; ", advice),
        refusal,
        0);
  }

  private static void compare(
      MediaDescription stream,
      PeerProfiles.@Nullable Profile known,
      String peer,
      StringBuilder message,
      Set<String> advice) {
    if (known == null) {
      message.append("; nowhere in the input does it use ").append(stream.media());
      advice.add(
          "enable "
              + stream.media()
              + " over "
              + stream.protocol()
              + " on "
              + peer
              + ", or stop offering it");
      return;
    }
    String elsewhere = "; elsewhere (from " + known.first() + " on) its " + stream.media();
    if (!known.protocols().contains(stream.protocol())) {
      message.append(elsewhere).append(" is only over ").append(list(known.protocols()));
      advice.add(
          "offer "
              + known.protocols().iterator().next()
              + ", or let "
              + peer
              + " accept "
              + stream.protocol());
    }
    if (!known.codecs().isEmpty()
        && PeerProfiles.codecs(stream).keySet().stream().noneMatch(known.codecs()::containsKey)) {
      message.append(elsewhere).append(" is only ").append(list(known.codecs().values()));
      advice.add(
          "offer "
              + known.codecs().values().iterator().next()
              + " too, or enable an offered codec on "
              + peer);
    }
  }

  private static List<MediaDescription> live(PairedOffer offer, CallReport report) {
    return FlowTraffic.streams(report.sdp(offer.offer)).stream()
        .filter(stream -> !stream.isDisabled())
        .toList();
  }

  private static String list(Collection<String> names) {
    String first = names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
    return names.isEmpty()
        ? "no known codec"
        : names.size() > MOST_NAMED
            ? first + " and " + (names.size() - MOST_NAMED) + " more"
            : first;
  }
}
