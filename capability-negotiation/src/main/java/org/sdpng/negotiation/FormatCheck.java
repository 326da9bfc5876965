package org.sdpng.negotiation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limits;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.matching.Capability;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.ChoiceIndex;
import org.sdpng.negotiation.matching.Company;
import org.sdpng.negotiation.matching.Conflict;
import org.sdpng.negotiation.matching.Labels;
import org.sdpng.negotiation.matching.Matcher;
import org.sdpng.negotiation.matching.Purpose;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.transport.Violations;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;

/**
 * Pairs the formats of an answered stream with the offered ones, whatever their payload types. Used
 * by one thread.
 */
final class FormatCheck {
  private final MediaStream offered;
  private final MediaStream answered;
  private final Matcher checker;
  private final Matcher answerer;

  /** For each answered choice, the offered one that it stands for, in the answer's order. */
  private final Map<Choice, Choice> pairs = new LinkedHashMap<>();

  private final Map<Choice, Choice> originals = new HashMap<>();

  FormatCheck(
      MediaStream offered,
      MediaStream answered,
      Limits limits,
      Violations violations,
      Violations doubts) {
    this.offered = offered;
    this.answered = answered;
    this.checker = new Matcher(Purpose.CHECK, false, limits);
    this.answerer = new Matcher(Purpose.ANSWER, false, limits);
    List<Choice> formats = new ArrayList<>();
    Map<String, List<Choice>> byNumber = new HashMap<>();
    for (Choice choice : offered.choices()) {
      Choice format = choice.formatOnly();
      originals.put(format, choice);
      formats.add(format);
      if (choice.payloadType() != null) {
        byNumber.computeIfAbsent(choice.payloadType(), unused -> new ArrayList<>(1)).add(format);
      }
    }
    ChoiceIndex index = new ChoiceIndex(formats, checker);
    for (Choice choice : answered.choices()) {
      if (answered.isLive(choice)) {
        pair(
            choice,
            index,
            byNumber.getOrDefault(choice.payloadType(), List.of()),
            violations,
            doubts);
      }
    }
    boolean eventsAlone = !Company.hasMedia(offered.choices());
    if (pairs.isEmpty() || (!eventsAlone && !Company.hasMedia(List.copyOf(pairs.keySet())))) {
      violations.add(
          "no-common-format",
          "it is accepted, but with no codec from the offer (RFC 3264 section 6.1)");
    }
  }

  private void pair(
      Choice choice,
      ChoiceIndex index,
      List<Choice> sameNumber,
      Violations violations,
      Violations doubts) {
    Choice format = choice.formatOnly();
    if (choice.isOrphan()) {
      violations.add(
          "nothing-to-protect",
          Labels.name(choice) + " protects a payload type that the answer does not have");
      return;
    }
    // An answer may leave out the rtpmap of a number that it takes from the offer.
    Choice found =
        choice.isUnnamed() && !sameNumber.isEmpty()
            ? sameNumber.get(0)
            : firstFit(sameNumber, format);
    found = found != null ? found : firstFit(index.candidates(format), format);
    if (found != null) {
      Choice original = Objects.requireNonNull(originals.get(found));
      pairs.put(choice, original);
      if (choice.codec().sharedFeedback(original.codec().feedback()).size()
          < choice.codec().feedback().size()) {
        violations.add(
            "not-offered",
            "the answer has rtcp-fb for "
                + Labels.name(choice)
                + " that the offer does not (RFC 4585 section 4.2)");
      }
      return;
    }
    List<Conflict> conflicts =
        sameNumber.isEmpty() ? List.of() : checker.conflicts(sameNumber.get(0), format);
    if (!conflicts.isEmpty() && conflicts.get(0).kind() != Conflict.Kind.FUNDAMENTAL) {
      Conflict conflict = conflicts.get(0);
      violations.add(
          "format-changed",
          "payload type "
              + choice.payloadType()
              + " is offered with "
              + Labels.assignment(conflict.feature(), conflict.first())
              + ", and cannot be answered with "
              + Labels.assignment(conflict.feature(), conflict.second()));
    } else {
      // RFC 3264 section 6.1 lets an answer list more, though neither side can send it.
      doubts.add(
          "format-not-offered",
          "the answer lists " + Labels.of(choice) + ", which the offer does not");
    }
  }

  private @Nullable Choice firstFit(List<Choice> candidates, Choice format) {
    for (Choice candidate : candidates) {
      if (fits(candidate, format)) {
        return candidate;
      }
    }
    return null;
  }

  private boolean fits(Choice offer, Choice answer) {
    if (checker.first(offer, answer) == null) {
      return false;
    }
    return offer.protects().isEmpty()
        || answer.protects().isEmpty()
        || fits(offer.protects().get(0), answer.protects().get(0));
  }

  /** Returns the offerer's end of the first common format, or of the stream if none is common. */
  @Nullable Endpoint offeredEndpoint() {
    if (pairs.isEmpty()) {
      return offered.endpoint();
    }
    Map.Entry<Choice, Choice> first = pairs.entrySet().iterator().next();
    Endpoint answer = answered.endpoint(first.getKey());
    // One format may be offered over several transports, of which the answer took one.
    for (Choice choice : offered.choices()) {
      Endpoint endpoint = offered.endpoint(choice);
      if (endpoint != null
          && answer != null
          && Objects.equals(choice.source().name(), first.getKey().source().name())
          && endpoint.transport().allowsProtocol(answer.protocol())) {
        return endpoint;
      }
    }
    return offered.choices().stream()
        .map(offered::endpoint)
        .filter(
            endpoint ->
                endpoint != null
                    && answer != null
                    && endpoint.transport().allowsProtocol(answer.protocol()))
        .findFirst()
        .orElse(offered.endpoint(first.getValue()));
  }

  /** Returns the answerer's end, likewise. */
  @Nullable Endpoint answeredEndpoint() {
    return pairs.isEmpty()
        ? answered.endpoint()
        : answered.endpoint(pairs.keySet().iterator().next());
  }

  /** Returns what the offerer may send: the answer's order and payload types. */
  List<Agreement.Format> towardAnswerer() {
    List<Agreement.Format> formats = new ArrayList<>();
    pairs.forEach(
        (answer, offer) -> formats.add(format(offer, answer.isUnnamed() ? offer : answer)));
    return formats;
  }

  /** Returns what the answerer may send: the offer's order and payload types. */
  List<Agreement.Format> towardOfferer() {
    Map<Choice, Choice> answers = new HashMap<>();
    pairs.forEach((answer, offer) -> answers.putIfAbsent(offer, answer));
    List<Agreement.Format> formats = new ArrayList<>();
    for (Choice offer : offered.choices()) {
      Choice answer = answers.get(offer);
      if (answer != null) {
        formats.add(format(answer, offer));
      }
    }
    return formats;
  }

  private Agreement.Format format(Choice sender, Choice receiver) {
    // What the receiver would answer to the sender is just what the sender has to keep to.
    Choice common =
        Objects.requireNonNullElse(
            answerer.first(sender.formatOnly(), receiver.formatOnly()), sender);
    Map<String, String> parameters = new HashMap<>(common.codec().written());
    Capability format = receiver.format();
    List<Feature> own = new ArrayList<>(format == null ? List.of() : format.parameters());
    Optional.ofNullable(receiver.reference(Choice::payloadType)).ifPresent(own::add);
    for (Feature feature : own) {
      String name = Objects.requireNonNullElse(feature.attribute("name"), "");
      if (feature.element().equals(Elements.FMTP) && !name.startsWith("sprop-")) {
        parameters.put(
            name, Objects.requireNonNullElse(feature.attribute("text"), feature.value().text()));
      }
    }
    String stated =
        receiver.payloadType() != null ? receiver.payloadType() : receiver.staticPayloadType();
    int number = stated == null ? -1 : Words.number(stated, Integer.MAX_VALUE);
    return new Agreement.Format(Labels.name(common), number < 0 ? null : number, parameters);
  }
}
