package org.sdpng.negotiation.offeranswer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.sdpng.vocabulary.Elements;

/**
 * Gives a description the origin of the one before it, with a higher version exactly if it differs
 * (RFC 3264 section 8).
 */
final class Revision {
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
            && meaning(previous).equals(meaning(Session.remote(description, settings)));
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
   * Returns what a description says, free of names, of the order of attributes, and of the format
   * it was kept in.
   */
  private static List<Object> meaning(Session session) {
    List<Object> meaning = new ArrayList<>();
    meaning.add(lines(session.features()));
    for (MediaStream stream : session.streams()) {
      meaning.add(
          List.of(
              stream.media(),
              String.valueOf(stream.mid()),
              stream.isLive() ? stream.direction() : Status.UNUSED));
      Set<String> lastTransport = null;
      Capability lastRead = null;
      for (Choice choice : stream.choices()) {
        if (stream.isLive() && !stream.isLive(choice)) {
          continue;
        }
        meaning.add(Arrays.asList(choice.payloadType(), choice.codec().references()));
        for (Capability part : choice.parts()) {
          if (part != choice.transport()) {
            meaning.add(lines(all(part)));
          } else if (part != lastRead) {
            lastRead = part;
            Set<String> transport = stream.isLive() ? lines(all(part)) : Set.of(part.protocol());
            meaning.add(transport.equals(lastTransport) ? List.of() : transport);
            lastTransport = transport;
          } else {
            meaning.add(List.of());
          }
        }
      }
    }
    return meaning;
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

  private static Set<String> lines(List<Feature> features) {
    Set<String> lines = new HashSet<>();
    for (Feature feature : features) {
      lines.add(feature.element() + " " + feature.value().text() + " " + feature.attributes());
    }
    return lines;
  }
}
