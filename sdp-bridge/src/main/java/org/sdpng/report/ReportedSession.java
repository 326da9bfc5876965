package org.sdpng.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.bridge.Bridge;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.view.Name;
import org.sdpng.view.PotentialConfigurations;
import org.sdpng.view.ResolvedAlternative;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.view.ResolvedSession;
import org.sdpng.view.ResolvedStream;
import org.sdpng.view.Source;
import org.sdpng.vocabulary.AttributeFeatures;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.Groups;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Vocabulary;

/** The resolved view of a description, arranged as both reports need it. Used by one thread. */
final class ReportedSession {
  final Description description;
  final Limits limits;
  final ResolvedSession view;
  final SessionFields fields;
  final List<Feature> features = new ArrayList<>();
  final List<ReportedStream> streams = new ArrayList<>();

  private long work;

  ReportedSession(Description description, Limits limits) {
    this.description = description;
    this.limits = limits;
    ResolvedSession stated = ResolvedSession.of(description, limits);
    List<Feature> all = new ArrayList<>(stated.features());
    stated.streams().stream()
        .flatMap(ReportedSession::transports)
        .distinct()
        .forEach(place -> all.addAll(place.features()));
    fields =
        new SessionFields(description, all.stream().filter(SessionFields::isMisplaced), limits);
    view = PotentialConfigurations.expand(stated, limits);
    features.addAll(fields.features);
    features.addAll(view.features());
    boolean controlled =
        Stream.concat(features.stream(), all.stream())
            .anyMatch(feature -> feature.element().equals(Elements.CONTROL));
    List<Feature> inherited = features.stream().filter(ReportedSession::isInherited).toList();
    for (ResolvedStream stream : view.streams()) {
      count(inherited.size());
      transports(stream).forEach(place -> count(inherited.size() + place.features().size()));
      stream.alternatives().stream()
          .flatMap(alternative -> Stream.ofNullable(alternative.format()))
          .forEach(format -> count(format.features().size()));
      ReportedStream sorted = new ReportedStream(stream, inherited, controlled);
      limits.check(Limit.CONFIGURATIONS, sorted.potential.size());
      count(
          (long) sorted.potential.size()
              * (sorted.actual.transport.own().size() + sorted.actual.alternatives.size()));
      streams.add(sorted);
    }
    listFormats(
        Stream.concat(
                streams.stream().map(stream -> stream.actual),
                streams.stream().flatMap(stream -> stream.potential.stream()))
            .toList());
  }

  /** Returns whether a feature of the session holds for each stream that has none like it. */
  static boolean isInherited(Feature feature) {
    String name = AttributeFeatures.name(feature);
    return feature.element().equals(Elements.ADDRESS)
        || (name != null && Vocabulary.is(name, Trait.INHERITED));
  }

  Facts newFacts() {
    return new Facts(() -> count(2));
  }

  /** References and inheritance let a small document stand for a huge one. Counts half elements. */
  void count(long more) {
    work += more;
    limits.check(Limit.XML_ELEMENTS, work / 2);
  }

  private static Stream<ResolvedDefinition> transports(ResolvedStream stream) {
    return stream.alternatives().stream()
        .flatMap(alternative -> Stream.ofNullable(alternative.transport()))
        .distinct();
  }

  private void listFormats(List<MediaSection> sections) {
    boolean open = false;
    for (MediaSection section : sections) {
      section.formats = formats(section.alternatives);
      Map<String, ListedFormat> byId = new HashMap<>();
      for (ListedFormat format : section.formats) {
        open |= format.isOpen() || !byId.computeIfAbsent(format.id(), id -> format).equals(format);
      }
    }
    if (open) {
      List<ResolvedStream> settled = settled(sections);
      for (int i = 0; i < sections.size(); i++) {
        sections.get(i).formats = formats(settled.get(i).alternatives());
      }
    }
  }

  private static List<ListedFormat> formats(List<ResolvedAlternative> alternatives) {
    return alternatives.stream()
        .flatMap(alternative -> Stream.ofNullable(ListedFormat.of(alternative)))
        .toList();
  }

  /**
   * Where a document leaves payload types open or has token sets, only the bridge knows which
   * formats that comes to. So it is asked to translate the formats alone, with their bundles.
   */
  private List<ResolvedStream> settled(List<MediaSection> sections) {
    List<ResolvedStream> bare = new ArrayList<>();
    for (MediaSection section : sections) {
      ResolvedDefinition place =
          ResolvedDefinition.inline(
              section.transport.definition().element(),
              Stream.ofNullable(section.first(Elements.MID)).toList());
      List<ResolvedAlternative> alternatives =
          new ArrayList<>(List.of(ResolvedAlternative.of(null, null, List.of(place), null)));
      for (ResolvedAlternative alternative : section.alternatives) {
        ResolvedDefinition format = alternative.format();
        alternatives.add(
            ResolvedAlternative.of(
                null,
                null,
                format == null ? List.of(place) : List.of(format, place),
                alternative.number()));
      }
      bare.add(new ResolvedStream(null, null, null, Map.of(), alternatives));
    }
    List<Feature> bundles = features.stream().filter(Groups::isBundle).toList();
    Description formats =
        ResolvedSession.of(new Name.Given("session"), bundles, bare, Source.NONE)
            .describe(Description.builder().build());
    Bridge bridge = Bridge.standard().withLimits(limits).withCanonical(true);
    return ResolvedSession.of(bridge.toSdpng(bridge.toSdp(formats).value()).value(), limits)
        .streams();
  }
}
