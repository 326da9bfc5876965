package org.sdpng.negotiation.offeranswer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.matching.Capability;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.Labels;
import org.sdpng.negotiation.matching.Matcher;
import org.sdpng.negotiation.matching.Purpose;
import org.sdpng.negotiation.rules.ExtensionIds;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.PayloadNumbers;

/**
 * Gives out payload types for one stream, or for all the streams of a bundle, so that a number
 * never changes its meaning (RFC 3264 section 8.3.2, RFC 9143 section 9.1). Not thread-safe.
 */
final class Numbering {
  final ExtensionIds extensions = new ExtensionIds();

  private final Matcher matcher;

  /** What each number has stood for, or stands for in the offer that is being answered. */
  private final Map<String, Choice> known = new HashMap<>(0);

  /** The first format to have each number in the description that is being made. */
  private final Map<String, Choice> given = new HashMap<>();

  /** For each repair format's number, what it protects; a component may fill several streams. */
  private final Map<String, Feature> references = new HashMap<>(0);

  private final Map<String, Choice> written = new HashMap<>();

  Numbering(Limits limits) {
    this.matcher = new Matcher(Purpose.COLLAPSE, true, limits);
  }

  /**
   * Notes the numbers that the streams have used so far; what we said, and what both did, counts
   * first.
   */
  void remember(List<StreamNumbers> streams) {
    streams.forEach(stream -> stream.ours().forEach(known::putIfAbsent));
    streams.forEach(stream -> stream.theirs().forEach(known::putIfAbsent));
    streams.forEach(stream -> extensions.bind(stream.agreedIds()));
    streams.forEach(stream -> extensions.prefer(stream.usedIds()));
  }

  /** Notes the numbers of an offered stream. */
  void reserve(MediaStream offered) {
    for (Choice choice : offered.choices()) {
      if (choice.payloadType() != null) {
        known.put(choice.payloadType(), choice);
      }
    }
  }

  /**
   * Numbers the formats of an offer: as the stream did before, else as the local description does,
   * else afresh.
   */
  void offer(
      MediaStream stream,
      List<Choice> choices,
      StreamNumbers earlier,
      boolean multiplexed,
      Map<Choice, String> numbers) {
    // Each transport of a stream may have the same format under the same number.
    Map<@Nullable Transport, Set<String>> taken = new HashMap<>();
    for (int pass = 0; pass < 3; pass++) {
      for (Choice choice : choices) {
        Transport end = stream.transport(choice);
        Capability format = choice.format();
        if (end == null
            || !end.isRtp()
            || format == null
            || !Elements.isCodec(format.element())
            || numbers.containsKey(choice)) {
          continue;
        }
        Set<String> used = taken.computeIfAbsent(end, unused -> new HashSet<>());
        Predicate<String> open =
            number ->
                !used.contains(number)
                    && !(multiplexed && PayloadNumbers.clashesWithRtcp(number))
                    && isAlike(choice, number, numbers);
        String own =
            choice.payloadType() != null ? choice.payloadType() : choice.staticPayloadType();
        String number =
            switch (pass) {
              case 0 ->
                  earlier(
                      choice,
                      own,
                      earlier,
                      candidate ->
                          !used.contains(candidate)
                              && !(multiplexed && PayloadNumbers.clashesWithRtcp(candidate)));
              case 1 ->
                  own != null
                          && open.test(own)
                          && (!known.containsKey(own) || isSame(choice, known.get(own)))
                      ? own
                      : null;
              default -> spare(choice, open);
            };
        if (number == null && pass == 2) {
          throw new SdpngException(
              "payload-types-exhausted",
              "no payload type is left for " + Labels.of(choice) + "; offer fewer formats");
        }
        if (number != null) {
          numbers.put(choice, number);
          used.add(number);
          known.putIfAbsent(number, choice);
          given.putIfAbsent(number, choice);
        }
      }
    }
    for (Choice choice : choices) {
      String number = numbers.get(choice);
      Feature reference = choice.reference(numbers::get);
      if (number != null && reference != null) {
        references.putIfAbsent(number, reference);
      }
    }
  }

  /** Returns whether we have used an offered format's payload type for another. */
  boolean isRebound(Choice offered, StreamNumbers earlier) {
    Choice before = earlier.ours().get(offered.payloadType());
    return before != null && !isSame(offered, before);
  }

  /**
   * Returns a number for an offered format that has lost its own: the one that we had for it if the
   * offer leaves that free, else another; or null.
   */
  @Nullable String another(Choice offered, StreamNumbers earlier) {
    Predicate<String> open =
        number ->
            !given.containsKey(number)
                && isSame(offered, earlier.ours().getOrDefault(number, offered));
    String number =
        earlier(
            offered,
            null,
            earlier,
            candidate -> open.test(candidate) && isSame(offered, known.get(candidate)));
    number = number != null ? number : spare(offered, open);
    if (number != null) {
      known.put(number, offered);
      given.put(number, offered);
    }
    return number;
  }

  /**
   * Returns a format as the first stream of its bundle to have its number states it, as far as that
   * is ours to choose (RFC 9143 section 9.1.1).
   */
  Choice unified(Choice choice, String number) {
    Choice first = written.putIfAbsent(number, choice);
    return first == null || !Objects.equals(first.codec().encoding(), choice.codec().encoding())
        ? choice
        : choice.withFormatParameters(first.formatParameters());
  }

  private @Nullable String earlier(
      Choice choice, @Nullable String own, StreamNumbers earlier, Predicate<String> open) {
    for (Map<String, Choice> side : List.of(earlier.ours(), earlier.theirs())) {
      Predicate<String> fits =
          number ->
              open.test(number)
                  && isSame(choice, side.get(number))
                  && isSame(choice, earlier.ours().getOrDefault(number, choice));
      String found =
          own != null && fits.test(own)
              ? own
              : side.keySet().stream().filter(fits).findFirst().orElse(null);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private @Nullable String spare(Choice choice, Predicate<String> open) {
    String free = null;
    for (String number : PayloadNumbers.DYNAMIC) {
      if (known.containsKey(number) && open.test(number) && isSame(choice, known.get(number))) {
        return number;
      }
      free = free == null && !known.containsKey(number) && open.test(number) ? number : free;
    }
    return free;
  }

  /** Within one description, formats share a number only if their lines would be equal. */
  private boolean isAlike(Choice choice, String number, Map<Choice, String> numbers) {
    Choice other = given.get(number);

    return other == null
        || (isSame(choice, other)
            && choice.allParameters().equals(other.allParameters())
            && Objects.equals(
                choice.reference(numbers::get),
                references.containsKey(number)
                    ? references.get(number)
                    : other.reference(numbers::get)));
  }

  private boolean isSame(Choice choice, @Nullable Choice other) {
    if (other == null || choice.isUnnamed() || other.isUnnamed()) {
      return other != null
          && choice.isUnnamed()
          && other.isUnnamed()
          && Objects.equals(choice.payloadType(), other.payloadType());
    }
    return choice == other || matcher.first(choice.formatOnly(), other.formatOnly()) != null;
  }
}
