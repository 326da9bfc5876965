package org.sdpng.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.model.Namespace;
import org.sdpng.view.CapabilityLines;
import org.sdpng.view.Configuration;
import org.sdpng.view.ConfigurationLine;
import org.sdpng.view.ResolvedAlternative;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.view.ResolvedStream;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.AttributeFeatures;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.Ports;

/**
 * A stream's alternatives, sorted into its actual configuration and its potential ones (RFC 5939).
 */
final class ReportedStream {
  final ResolvedStream stream;
  final MediaSection actual;
  final boolean disabled;

  /** The configurations on the actual one's port that are preferred to it, best first. */
  final List<MediaSection> potential = new ArrayList<>();

  /** The section of each alternative that has one. SDP has no place for the others. */
  final Map<ResolvedAlternative, MediaSection> sections = new IdentityHashMap<>();

  private final @Nullable Feature directionWhenOff;

  ReportedStream(ResolvedStream stream, List<Feature> inherited, boolean controlled) {
    this.stream = stream;
    List<ResolvedAlternative> used =
        stream.alternatives().stream().filter(alternative -> !alternative.isOff()).toList();
    for (MediaSection section :
        merged(byTransport(used.isEmpty() ? stream.alternatives() : used, inherited))) {
      if (potential.isEmpty() || potential.get(0).sharesPort(section)) {
        potential.add(section);
        section.alternatives.forEach(alternative -> sections.put(alternative, section));
      }
    }
    actual =
        potential.isEmpty()
            ? new MediaSection(null, inherited)
            : potential.remove(potential.size() - 1);
    boolean bundleOnly = actual.first(Elements.BUNDLE_ONLY) != null;
    disabled =
        used.isEmpty()
            || ResolvedStream.isOff(stream.status())
            || (actual.transport.port() == 0 && Ports.isDisabled(0, bundleOnly, controlled));
    directionWhenOff = disabled ? actual.first(Elements.DIRECTION) : null;
    Map<Integer, List<MediaSection>> byLine = new HashMap<>();
    for (int i = 0; i < potential.size(); i++) {
      Configuration configuration = potential.get(i).alternatives.get(0).configuration();
      byLine
          .computeIfAbsent(
              configuration == null ? i + 1 : configuration.number(), line -> new ArrayList<>())
          .add(potential.get(i));
    }
    byLine.forEach(
        (line, choices) -> {
          for (int i = 0; i < choices.size(); i++) {
            choices.get(i).number = line + (choices.size() == 1 ? "" : "." + (i + 1));
          }
        });
  }

  /** Returns the media type, or "" if nothing tells it. */
  String media() {
    return Stream.concat(
            Stream.ofNullable(stream.media()),
            actual.alternatives.stream()
                .flatMap(alternative -> Stream.ofNullable(alternative.format()))
                .flatMap(format -> Namespace.of(format.element()).stream())
                .filter(namespace -> namespace == Namespace.AUDIO || namespace == Namespace.VIDEO)
                .map(Namespace::prefix))
        .findFirst()
        .orElse("");
  }

  MediaDirection direction(MediaSection section) {
    return MediaDirection.of(
        directionWhenOff != null
            ? directionWhenOff.value().text()
            : section.alternatives.isEmpty()
                ? stream.status()
                : stream.status(section.alternatives.get(0)));
  }

  /** Returns the configurations that its {@code pcfg} lines came to. */
  Set<Configuration> configurations() {
    Set<Configuration> all = Collections.newSetFromMap(new IdentityHashMap<>());
    stream.alternatives().stream()
        .flatMap(alternative -> Stream.ofNullable(alternative.configuration()))
        .forEach(all::add);
    return all;
  }

  /** Returns whether its alternatives say all that its {@code pcfg} lines do. */
  boolean followsItsLines() {
    long stated = 0;
    for (Feature feature : actual.transport.definition().features()) {
      if (CapabilityLines.PCFG.name().equals(AttributeFeatures.name(feature))) {
        ConfigurationLine line = ConfigurationLine.of(AttributeFeatures.meaning(feature));
        if (line == null || !line.extensions().isEmpty()) {
          return false;
        }
        stated += line.size();
      }
    }
    return stated == configurations().size();
  }

  private static List<MediaSection> byTransport(
      List<ResolvedAlternative> alternatives, List<Feature> inherited) {
    ResolvedDefinition first =
        alternatives.stream()
            .flatMap(alternative -> Stream.ofNullable(alternative.transport()))
            .findFirst()
            .orElse(null);
    Map<@Nullable ResolvedDefinition, MediaSection> sections = new LinkedHashMap<>();
    for (ResolvedAlternative alternative : alternatives) {
      ResolvedDefinition place = alternative.transport() != null ? alternative.transport() : first;
      Configuration configuration = alternative.configuration();
      boolean deletes = configuration != null && configuration.deletion().contains("s");
      sections
          .computeIfAbsent(
              place,
              key ->
                  new MediaSection(
                      place,
                      deletes
                          ? inherited.stream()
                              .filter(feature -> AttributeFeatures.name(feature) == null)
                              .toList()
                          : inherited))
          .add(alternative);
    }
    return List.copyOf(sections.values());
  }

  /**
   * A document may give each format a transport element of its own. A configuration is told from
   * that by offering again a format that the stream has already.
   */
  private static List<MediaSection> merged(List<MediaSection> sections) {
    Set<Object> seen = new HashSet<>();
    boolean repeats =
        !sections.stream().allMatch(section -> section.identities().stream().allMatch(seen::add));
    List<MediaSection> merged = new ArrayList<>();
    Map<Object, MediaSection> latest = new HashMap<>();
    for (MediaSection section : sections) {
      Transport transport = section.transport;
      Object key =
          repeats
              ? Set.copyOf(section.features())
              : List.of(transport.protocol(), transport.address(), transport.port());
      MediaSection earlier = latest.get(key);
      if (earlier != null && Collections.disjoint(earlier.identities(), section.identities())) {
        section.alternatives.forEach(earlier::add);
      } else {
        latest.put(key, section);
        merged.add(section);
      }
    }
    return merged;
  }
}
