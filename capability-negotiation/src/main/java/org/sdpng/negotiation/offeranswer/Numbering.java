package org.sdpng.negotiation.offeranswer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.matching.Capability;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.Labels;
import org.sdpng.negotiation.matching.Matcher;
import org.sdpng.negotiation.matching.Purpose;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.transport.ExtensionRule;
import org.sdpng.vocabulary.Elements;

/**
 * Gives out payload types and extension ids for one stream, or for all the streams of a bundle, so
 * that a number never changes its meaning (RFC 3264 section 8.3.2, RFC 9143 section 9.1). Not
 * thread-safe.
 */
final class Numbering {
  private static final int FIRST_DYNAMIC = 96;
  private static final int LAST_DYNAMIC = 127;

  /** RFC 5761 section 4 rules out 64 to 95, which could be taken for RTCP. */
  private static final int FIRST_SPARE = 35;

  private static final int LAST_SPARE = 63;
  private static final int RESERVED_EXTENSION_ID = 15;

  private final Matcher matcher;
  private final Map<String, Choice> payloadTypes = new HashMap<>();
  private final Map<String, Integer> extensionIds = new HashMap<>();
  private final Set<Integer> takenIds = new HashSet<>();
  private int spareId = 1;

  Numbering(Limits limits) {
    this.matcher = new Matcher(Purpose.COLLAPSE, true, limits);
  }

  /** Notes the numbers that a stream has used so far. */
  void remember(Map<String, Choice> types, @Nullable Endpoint endpoint) {
    types.forEach(payloadTypes::putIfAbsent);
    for (Feature extension :
        endpoint == null ? List.<Feature>of() : endpoint.all(Elements.EXTMAP)) {
      extensionIds.putIfAbsent(ExtensionRule.identity(extension), ExtensionRule.id(extension));
      takenIds.add(ExtensionRule.id(extension));
    }
  }

  /**
   * Numbers a stream's formats: as the stream did before, else as the local description does, else
   * afresh.
   */
  Map<Choice, String> number(
      MediaStream stream, List<Choice> choices, Map<String, Choice> earlier) {
    Map<Choice, String> numbers = new HashMap<>();
    Set<String> used = new HashSet<>();
    for (int pass = 0; pass < 3; pass++) {
      for (Choice choice : choices) {
        Endpoint endpoint = stream.endpoint(choice);
        Capability format = choice.format();
        if (endpoint == null
            || !endpoint.isRtp()
            || format == null
            || !Elements.isCodec(format.element())
            || numbers.containsKey(choice)) {
          continue;
        }
        String own =
            choice.payloadType() != null ? choice.payloadType() : choice.staticPayloadType();
        String number =
            switch (pass) {
              case 0 -> earlier(choice, own, earlier, used);
              case 1 ->
                  own != null
                          && !used.contains(own)
                          && (!payloadTypes.containsKey(own)
                              || isSame(choice, payloadTypes.get(own)))
                      ? own
                      : null;
              default -> spare(choice, used);
            };
        if (number != null) {
          numbers.put(choice, number);
          used.add(number);
          payloadTypes.putIfAbsent(number, choice);
        }
      }
    }
    return numbers;
  }

  /** Returns a local extension under the id that the session knows it by. */
  Feature number(Feature extension) {
    int id =
        extensionIds.computeIfAbsent(
            ExtensionRule.identity(extension),
            unused -> {
              int free = ExtensionRule.id(extension);
              while (free < 1 || free == RESERVED_EXTENSION_ID || !takenIds.add(free)) {
                free = spareId++;
              }
              return free;
            });
    return extension.withAttribute("id", Integer.toString(id));
  }

  private @Nullable String earlier(
      Choice choice, @Nullable String own, Map<String, Choice> earlier, Set<String> used) {
    if (own != null && !used.contains(own) && isSame(choice, earlier.get(own))) {
      return own;
    }
    for (Map.Entry<String, Choice> entry : earlier.entrySet()) {
      if (!used.contains(entry.getKey()) && isSame(choice, entry.getValue())) {
        return entry.getKey();
      }
    }
    return null;
  }

  private String spare(Choice choice, Set<String> used) {
    int[] range =
        IntStream.concat(
                IntStream.rangeClosed(FIRST_DYNAMIC, LAST_DYNAMIC),
                IntStream.rangeClosed(FIRST_SPARE, LAST_SPARE))
            .toArray();
    String free = null;
    for (int type : range) {
      String number = Integer.toString(type);
      if (!used.contains(number) && isSame(choice, payloadTypes.get(number))) {
        return number;
      }
      free = free == null && !payloadTypes.containsKey(number) ? number : free;
    }
    if (free == null) {
      throw new SdpngException(
          "payload-types-exhausted",
          "no payload type is left for " + Labels.of(choice) + "; offer fewer formats");
    }
    return free;
  }

  private boolean isSame(Choice choice, @Nullable Choice other) {
    if (other == null || choice.isUnnamed() || other.isUnnamed()) {
      return other != null
          && choice.isUnnamed()
          && other.isUnnamed()
          && Objects.equals(choice.payloadType(), other.payloadType());
    }
    return matcher.first(choice.formatOnly(), other.formatOnly()) != null;
  }
}
