package org.sdpng.negotiation.checking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limits;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.format.FormatRule;
import org.sdpng.negotiation.matching.Capability;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.ChoiceIndex;
import org.sdpng.negotiation.matching.Conflict;
import org.sdpng.negotiation.matching.KeptCodecs;
import org.sdpng.negotiation.matching.Labels;
import org.sdpng.negotiation.matching.Matcher;
import org.sdpng.negotiation.matching.Purpose;
import org.sdpng.negotiation.media.AgreedCodec;
import org.sdpng.negotiation.parameters.ParameterRule;
import org.sdpng.negotiation.rules.Violations;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.Elements;

/**
 * Pairs the formats of an answered stream with the offered ones, whatever their payload types.
 * Immutable and thread-safe once made.
 */
final class FormatCheck {
  private static final Feature REPORT_INTERVAL = Feature.of(Elements.RTCP_FB, "trr-int");

  private final MediaStream offered;
  private final MediaStream answered;
  private final Matcher checker;
  private final Matcher tolerant;
  private final Matcher answerer;

  /** For each answered choice, the offered one that it stands for, in the answer's order. */
  private final Map<Choice, Choice> pairs = new LinkedHashMap<>();

  private final Map<Choice, Choice> originals = new HashMap<>();
  private final Map<String, List<Choice>> byNumber = new HashMap<>();
  private final Set<String> unofferedFeedback = new LinkedHashSet<>();

  /** Whether a fault has been reported that explains why no codec is common. */
  private boolean explained;

  FormatCheck(MediaStream offered, MediaStream answered, Limits limits, Violations violations) {
    this.offered = offered;
    this.answered = answered;
    this.checker = new Matcher(Purpose.CHECK, false, limits);
    this.tolerant = new Matcher(Purpose.TOLERATE, false, limits);
    this.answerer = new Matcher(Purpose.ANSWER, false, limits);
    List<Choice> formats = new ArrayList<>();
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
        pair(choice, index, violations);
      }
    }
    for (String kind : unofferedFeedback) {
      violations.brokenInWebRtc(
          "not-offered",
          "a=rtcp-fb",
          "the answer has rtcp-fb "
              + Printable.quote(kind)
              + ", which the offer does not (RFC 4585 section 4.2)");
    }
    if (!hasCodec() && !explained) {
      violations.error(
          "no-common-format",
          null,
          "it is accepted, but with no codec from the offer (RFC 3264 section 6.1)");
    }
  }

  private boolean hasCodec() {
    return !pairs.isEmpty()
        && (!KeptCodecs.hasMedia(offered.choices())
            || KeptCodecs.hasMedia(List.copyOf(pairs.keySet())));
  }

  private void pair(Choice choice, ChoiceIndex index, Violations violations) {
    Choice format = choice.formatOnly();
    String line = "a=fmtp:" + choice.payloadType();
    List<Choice> sameNumber = byNumber.getOrDefault(choice.payloadType(), List.of());
    if (choice.isOrphan()) {
      violations.brokenInWebRtc(
          "nothing-to-protect",
          line,
          Labels.name(choice) + " protects a payload type that the answer does not have");
      return;
    }
    if (choice.isUnnamed() && !sameNumber.isEmpty()) {
      if (!sameNumber.get(0).isUnnamed()) {
        violations.brokenInWebRtc(
            "missing-rtpmap",
            null,
            "the answer has no rtpmap for payload type "
                + choice.payloadType()
                + " (RFC 3264 section 6.1)");
      }
      accept(choice, sameNumber.get(0), violations);
      return;
    }
    Choice found = firstFit(sameNumber, format, checker);
    found = found != null ? found : firstFit(index.candidates(format), format, checker);
    if (found != null) {
      accept(choice, found, violations);
      return;
    }
    Choice near = firstFit(sameNumber, format, tolerant);
    near = near != null ? near : firstFit(index.candidates(format), format, tolerant);
    Choice meant = near != null ? near : sameNumber.isEmpty() ? null : sameNumber.get(0);
    List<Conflict> conflicts = meant == null ? List.of() : checker.conflicts(meant, format);
    if (!conflicts.isEmpty() && conflicts.get(0).kind() != Conflict.Kind.FUNDAMENTAL) {
      Conflict conflict = conflicts.get(0);
      String message =
          "payload type "
              + choice.payloadType()
              + " is offered with "
              + Labels.assignment(conflict.feature(), conflict.first())
              + ", and cannot be answered with "
              + Labels.assignment(conflict.feature(), conflict.second());
      // The offerer sends the answer's first codec, so only a change to that one stops the call.
      if (near == null
          && !hasCodec()
          && (choice.codec().role() == FormatRule.Role.MEDIA
              || !KeptCodecs.hasMedia(offered.choices()))) {
        explained = true;
        violations.error("format-changed", line, message);
      } else {
        violations.broken("format-changed", line, message);
      }
    } else if (near == null) {
      reportUnoffered(choice, violations);
    }
    if (near != null) {
      accept(choice, near, violations);
    }
  }

  private void reportUnoffered(Choice choice, Violations violations) {
    Transport end = offered.transport();
    String message = "the answer lists " + Labels.of(choice) + ", which the offer does not";
    if (end != null && end.isMulticast()) {
      violations.broken(
          "multicast-changed",
          null,
          message + "; a multicast answer lists only offered formats (RFC 3264 section 6.2)");
    } else {
      // RFC 3264 section 6.1 lets an answer list more, though neither side can send it.
      violations.warning("format-not-offered", "a=rtpmap:" + choice.payloadType(), message);
    }
  }

  private void accept(Choice choice, Choice format, Violations violations) {
    Choice original = Objects.requireNonNull(originals.get(format));
    pairs.put(choice, original);
    if (!offered.isLive(original)) {
      violations.broken(
          "unused-stream-accepted",
          null,
          Labels.name(choice)
              + " is only available in the offer, and so cannot be in use (draft section 5.3)");
    }
    Set<Feature> known =
        choice.codec().feedback().isEmpty() ? Set.of() : new HashSet<>(original.codec().feedback());
    for (Feature kind : choice.codec().feedback()) {
      // Each side states its own interval between reports.
      if (!known.contains(kind)
          && !(kind.value().equals(REPORT_INTERVAL.value())
              && known.stream().anyMatch(other -> other.value().equals(kind.value())))) {
        unofferedFeedback.add(words(kind));
      }
    }
  }

  private static String words(Feature feedback) {
    return (feedback.value().text() + " " + feedback.attributes().getOrDefault("parameter", ""))
        .trim();
  }

  private @Nullable Choice firstFit(List<Choice> candidates, Choice format, Matcher matcher) {
    for (Choice candidate : candidates) {
      if (fits(candidate, format, matcher)) {
        return candidate;
      }
    }
    return null;
  }

  private boolean fits(Choice offer, Choice answer, Matcher matcher) {
    return matcher.first(offer, answer) != null
        && (offer.protects().isEmpty()
            || answer.protects().isEmpty()
            || answer.protects().get(0).isUnnamed()
            || fits(offer.protects().get(0), answer.protects().get(0), tolerant));
  }

  /** Returns the offerer's end of the first common format, or of the stream if none is common. */
  @Nullable Transport offeredTransport() {
    Transport answer = answeredTransport();
    if (pairs.isEmpty() || answer == null || offered.transports().size() < 2) {
      return offered.transport();
    }
    // One format may be offered over several transports, of which the answer took one.
    Map.Entry<Choice, Choice> first = pairs.entrySet().iterator().next();
    Stream<Choice> namesakes =
        offered.choices().stream()
            .filter(
                choice -> Objects.equals(choice.source().name(), first.getKey().source().name()));
    return Stream.concat(
            Stream.concat(namesakes, Stream.of(first.getValue())), offered.choices().stream())
        .flatMap(choice -> Stream.ofNullable(offered.transport(choice)))
        .filter(end -> end.allowsProtocol(answer.protocol()))
        .findFirst()
        .orElse(offered.transport(first.getValue()));
  }

  /** Returns the answerer's end, likewise. */
  @Nullable Transport answeredTransport() {
    return pairs.isEmpty()
        ? answered.transport()
        : answered.transport(pairs.keySet().iterator().next());
  }

  /** Returns whether the sides have any format in common. */
  boolean isEmpty() {
    return pairs.isEmpty();
  }

  /** Returns what the offerer may send: the answer's order and payload types. */
  List<AgreedCodec> towardAnswerer() {
    List<AgreedCodec> formats = new ArrayList<>();
    pairs.forEach(
        (answer, offer) -> formats.add(codec(offer, answer.isUnnamed() ? offer : answer)));
    return List.copyOf(formats);
  }

  /** Returns what the answerer may send: the offer's order and payload types. */
  List<AgreedCodec> towardOfferer() {
    Map<Choice, Choice> answers = new HashMap<>();
    pairs.forEach((answer, offer) -> answers.putIfAbsent(offer, answer));
    List<AgreedCodec> formats = new ArrayList<>();
    for (Choice offer : offered.choices()) {
      Choice answer = answers.get(offer);
      if (answer != null) {
        formats.add(codec(answer.isUnnamed() ? offer : answer, offer));
      }
    }
    return List.copyOf(formats);
  }

  private AgreedCodec codec(Choice sender, Choice receiver) {
    // What the receiver would answer to the sender is just what the sender has to keep to.
    Choice common = answerer.first(sender.formatOnly(), receiver.formatOnly());
    common =
        common != null
            ? common
            : Objects.requireNonNullElse(
                answerer.first(receiver.formatOnly(), sender.formatOnly()), sender);
    Map<String, String> parameters = new HashMap<>(common.codec().written());
    parameters.replaceAll((name, value) -> value.equals(ParameterRule.PRESENT) ? "" : value);
    List<Feature> own = new ArrayList<>(receiver.formatParameters());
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
    String name = Labels.name(common);
    return new AgreedCodec(
        name,
        number < 0 ? OptionalInt.empty() : OptionalInt.of(number),
        text(common, "encoding", text(common, "fmt", name)),
        Math.max(0, Words.number(text(common, "sampling", ""), Integer.MAX_VALUE)),
        Math.max(1, Words.number(text(common, "channels", ""), Integer.MAX_VALUE)),
        common.codec().role(),
        parameters,
        common.codec().feedback().stream().map(FormatCheck::words).toList());
  }

  private static String text(Choice choice, String feature, String otherwise) {
    Capability format = choice.format();
    return Objects.requireNonNullElse(format == null ? null : format.single(feature), otherwise);
  }
}
