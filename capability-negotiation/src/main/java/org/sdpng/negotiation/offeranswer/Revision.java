package org.sdpng.negotiation.offeranswer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Part;
import org.sdpng.model.Status;
import org.sdpng.negotiation.matching.Capability;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.Settings;
import org.sdpng.negotiation.streams.Header;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;
import org.sdpng.vocabulary.AttributeFeatures;
import org.sdpng.vocabulary.Elements;

/**
 * Gives a description the origin of the one before it, with a higher version exactly if it differs
 * (RFC 3264 section 8).
 */
public final class Revision {
  private Revision() {}

  static Description number(
      Description description, Header header, @Nullable Session previous, Settings settings) {
    if (previous == null) {
      return description;
    }
    Header earlier =
        previous
            .header()
            .completed(previous.description(), Local.firstAddress(previous).value().text());
    boolean same =
        earlier.about().equals(header.about())
            && earlier.timing().equals(header.timing())
            && saysTheSame(previous, Session.actual(description, settings));
    Header numbered = header.following(earlier, !same, settings.limits());
    List<Part> parts = new ArrayList<>(description.parts());
    parts.set(0, numbered.part());
    Map<String, String> root = new HashMap<>(description.attributes());
    root.computeIfPresent("version", (name, old) -> numbered.version());
    return new Description(
        description.capabilities(),
        description.definitions(),
        description.components(),
        description.constraints(),
        parts,
        root,
        description.namespaces());
  }

  /**
   * Returns whether two descriptions have the same streams and attributes, whatever their origins,
   * names and the format they were kept in.
   */
  public static boolean saysTheSame(Session one, Session other) {
    return meaning(one).equals(meaning(other));
  }

  private static List<Object> meaning(Session session) {
    List<Object> meaning = new ArrayList<>();
    meaning.add(lines(session.view().features()));
    for (MediaStream whole : session.streams()) {
      MediaStream stream = whole.actual();
      meaning.add(
          List.of(
              stream.media(),
              String.valueOf(stream.mid()),
              stream.isLive() ? stream.direction() : Status.UNUSED));
      // Transports that say the same get one number, so that each is spelt out once.
      Map<Capability, Integer> numbers = new HashMap<>();
      Map<Object, Integer> transports = new LinkedHashMap<>();
      for (Choice choice : stream.choices()) {
        if (stream.isLive() && !stream.isLive(choice)) {
          continue;
        }
        meaning.add(Arrays.asList(choice.payloadType(), choice.codec().references()));
        for (Capability part : choice.parts()) {
          meaning.add(
              part != choice.transport()
                  ? lines(all(part))
                  : numbers.computeIfAbsent(
                      part,
                      unused ->
                          transports.computeIfAbsent(
                              transport(part, stream.isLive()), spelt -> transports.size())));
        }
      }
      meaning.add(List.copyOf(transports.keySet()));
    }
    return meaning;
  }

  private static Object transport(Capability transport, boolean live) {
    return live
        ? lines(all(transport))
        : List.of(
            transport.protocol(),
            lines(
                transport.parameters().stream()
                    .filter(
                        feature ->
                            AttributeFeatures.name(feature) != null
                                && !feature.element().equals(Elements.DIRECTION))
                    .toList()));
  }

  private static List<Feature> all(Capability part) {
    List<Feature> features = part.features(false);
    for (Feature parameter : part.parameters()) {
      // Feedback for all formats has been counted with each of them.
      if (!parameter.element().equals(Elements.RTCP_FB)) {
        features.add(parameter);
      }
    }
    return features;
  }

  /** The order among lines of one kind is a preference, and counts. That among kinds does not. */
  private static Map<Feature.Key, List<String>> lines(List<Feature> features) {
    Map<Feature.Key, List<String>> lines = new HashMap<>();
    for (Feature feature : features) {
      lines
          .computeIfAbsent(feature.key(), unused -> new ArrayList<>(1))
          .add(feature.value().text() + " " + feature.attributes());
    }
    return lines;
  }
}
