package org.sdpng.calls.diagnosis;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.Severity;
import org.sdpng.calls.message.Body;
import org.sdpng.calls.message.Sighting;
import org.sdpng.calls.message.SipHead;
import org.sdpng.calls.message.TransportAddress;
import org.sdpng.calls.model.Finding;
import org.sdpng.calls.model.Location;
import org.sdpng.calls.model.TracedMessage;
import org.sdpng.calls.pairing.Conversation;
import org.sdpng.calls.pairing.MediaAddresses;
import org.sdpng.calls.pairing.PairedOffer;
import org.sdpng.sdp.MediaDescription;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.vocabulary.Secrets;

/** The messages of one call as a user sees them, and the findings so far. */
final class CallReport {
  final Conversation call;
  final TraceDiagnosis trace;

  private final Map<Sighting, TracedMessage> messages = new IdentityHashMap<>();
  private final Map<String, Finding> findings = new LinkedHashMap<>();
  private final Map<TransportAddress, Set<String>> answeringDialogs = new HashMap<>();

  CallReport(Conversation call, TraceDiagnosis trace) {
    this.call = call;
    this.trace = trace;
    boolean routed =
        call.sightings.stream()
            .map(Sighting::route)
            .allMatch(
                route ->
                    route.source() != null
                        && route.destination() != null
                        && !route.source().equals(route.destination()));
    for (Sighting sighting : call.sightings) {
      List<String> ends =
          routed
              ? List.of(
                  String.valueOf(sighting.route().source()),
                  String.valueOf(sighting.route().destination()))
              : List.of(sender(sighting), receiver(sighting));
      Body body = sighting.body();
      messages.put(
          sighting,
          new TracedMessage(
              messages.size(),
              sighting.location(),
              sighting.time() == 0 ? null : Instant.EPOCH.plusNanos(sighting.time()),
              ends.get(0),
              ends.get(1),
              title(sighting),
              body == null ? null : trace.numbered(body)));
    }
  }

  String sender(Sighting sighting) {
    return call.parties(sighting).get(0);
  }

  String receiver(Sighting sighting) {
    return call.parties(sighting).get(1);
  }

  TracedMessage message(Sighting sighting) {
    return Objects.requireNonNull(messages.get(sighting));
  }

  List<TracedMessage> messages() {
    return call.sightings.stream().map(this::message).toList();
  }

  /**
   * Returns the description of a message, or null if it has none, or one that is cut or cannot be
   * read.
   */
  @Nullable SessionDescription sdp(Sighting sighting) {
    Body body = sighting.body();
    return body == null || body.wholeness() == Body.Wholeness.CUT ? null : body.sdp(trace.limits);
  }

  /** Returns whether an answer outside some dialog asks for media at an address. */
  boolean isOfAnotherFork(TransportAddress address, String dialog) {
    if (answeringDialogs.isEmpty()) {
      for (PairedOffer offer : call.offers) {
        for (MediaDescription stream :
            FlowTraffic.streams(offer.answer == null ? null : sdp(offer.answer))) {
          MediaAddresses.all(stream)
              .forEach(
                  own ->
                      answeringDialogs
                          .computeIfAbsent(own, key -> new HashSet<>())
                          .add(offer.dialog));
        }
      }
    }
    Set<String> dialogs = answeringDialogs.getOrDefault(address, Set.of());
    return dialogs.size() > (dialogs.contains(dialog) ? 1 : 0);
  }

  void error(String code, String message, String advice, Sighting at) {
    add(Severity.ERROR, code, message, advice, at, 0);
  }

  void warning(String code, String message, String advice, Sighting at) {
    add(Severity.WARNING, code, message, advice, at, 0);
  }

  void note(String code, String message, String advice, Sighting at) {
    add(Severity.NOTE, code, message, advice, at, 0);
  }

  /**
   * Adds a finding, unless the same words have been said of the call already.
   *
   * @param line its line in the log, or 0
   */
  Finding add(
      Severity severity, String code, String message, String advice, Sighting at, int line) {
    // A description that comes again has the lines of its first appearance.
    boolean exact = at.location().unit() == Location.Unit.LINE && line >= at.location().number();
    Finding finding =
        new Finding(
            severity,
            code,
            message,
            advice,
            exact ? new Location(Location.Unit.LINE, line) : at.location(),
            message(at));
    findings.putIfAbsent(severity + code + message, finding);
    return finding;
  }

  boolean hasError() {
    return findings.values().stream().anyMatch(finding -> finding.severity() == Severity.ERROR);
  }

  List<Finding> findings() {
    List<Severity> order = List.of(Severity.ERROR, Severity.WARNING, Severity.NOTE);
    return findings.values().stream()
        .sorted(
            Comparator.comparingInt((Finding finding) -> order.indexOf(finding.severity()))
                .thenComparingInt(finding -> finding.subject().index()))
        .toList();
  }

  private String title(Sighting sighting) {
    SipHead head = sighting.sip();
    if (head != null && !head.isRequest() && !head.method().equals("INVITE")) {
      return Secrets.text(sighting.title()) + " (" + head.method() + ")";
    }
    if (!sighting.title().isEmpty()) {
      return head != null && head.isRequest() ? sighting.title() : Secrets.text(sighting.title());
    }
    if (call.offers.stream().anyMatch(offer -> offer.answer == sighting)) {
      return "answer";
    }
    return call.offers.stream().anyMatch(offer -> offer.offer == sighting)
        ? "offer"
        : "description";
  }
}
