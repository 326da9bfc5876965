package org.sdpng.bridge.writing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.bridge.layout.Line;
import org.sdpng.bridge.layout.LineKeys;
import org.sdpng.bridge.layout.SectionLines;
import org.sdpng.model.Feature;
import org.sdpng.text.Words;
import org.sdpng.view.CapabilityLines;
import org.sdpng.view.Configuration;
import org.sdpng.view.ResolvedAlternative;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.view.ResolvedStream;
import org.sdpng.vocabulary.AttributeFeatures;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.StaticPayloadType;
import org.sdpng.vocabulary.Vocabulary;

/**
 * Writes alternatives that share an address and a port, but differ in protocol or attributes, as
 * potential configurations (RFC 5939). The least preferred stands on the {@code m=} line. Used for
 * one description, since capabilities are numbered across it.
 */
final class ConfigurationWriter {
  private final FeatureWriter writer;
  private final Losses losses;
  private int lastAttribute;
  private int lastTransport;

  ConfigurationWriter(FeatureWriter writer, Losses losses, List<SectionLines> written) {
    this.writer = writer;
    this.losses = losses;
    for (SectionLines section : written) {
      for (Line line : section.lines) {
        Feature feature =
            line.key().equals(LineKeys.CARRIED_ATTRIBUTE)
                ? AttributeFeatures.meaning(AttributeFeatures.read(line.text().substring(2)))
                : null;
        if (feature != null && feature.element().equals(CapabilityLines.ACAP.element())) {
          lastAttribute = Math.max(lastAttribute, CapabilityLines.number(feature));
        } else if (feature != null && feature.element().equals(CapabilityLines.TCAP.element())) {
          lastTransport =
              Math.max(
                  lastTransport,
                  CapabilityLines.number(feature)
                      + Words.split(feature.attributes().getOrDefault("protocols", "")).size()
                      - 1);
        }
      }
    }
  }

  /**
   * Splits a stream into one for each configuration, the most preferred first. What fits none stays
   * in the last.
   */
  static List<ResolvedStream> split(ResolvedStream stream, Limits limits) {
    List<ResolvedAlternative> all = stream.alternatives();
    int[] kinds = kinds(stream);
    Map<String, Integer> lastUse = new HashMap<>();
    for (int i = 0; i < kinds.length; i++) {
      lastUse.put(kinds[i] + " " + all.get(i).number(), i);
    }
    List<List<ResolvedAlternative>> groups = new ArrayList<>();
    Map<Integer, List<ResolvedAlternative>> open = new HashMap<>();
    Map<Integer, Integer> reached = new HashMap<>();
    List<ResolvedAlternative> rest = new ArrayList<>();
    for (int i = 0; i < kinds.length; i++) {
      String number = all.get(i).number();
      // Where the list of payload types starts again on one transport, so does a configuration.
      int rank = number == null ? i : lastUse.getOrDefault(kinds[i] + " " + number, i);
      if (kinds[i] >= 0 && rank <= reached.getOrDefault(kinds[i], Integer.MAX_VALUE)) {
        open.put(kinds[i], new ArrayList<>());
        groups.add(open.get(kinds[i]));
        limits.check(Limit.CONFIGURATIONS, groups.size() - 1L);
      }
      reached.put(kinds[i], rank);
      open.getOrDefault(kinds[i], rest).add(all.get(i));
    }
    if (groups.size() < 2) {
      return List.of(stream);
    }
    groups.get(groups.size() - 1).addAll(rest);
    return groups.stream().map(stream::withAlternatives).toList();
  }

  /**
   * Returns for each alternative a number that equal transports share, or -1 unless it is in use on
   * the first one's port.
   */
  private static int[] kinds(ResolvedStream stream) {
    Map<List<Feature>, Integer> byFeatures = new HashMap<>();
    Map<ResolvedDefinition, Integer> known = new IdentityHashMap<>();
    int[] kinds = new int[stream.alternatives().size()];
    StreamTransport first = null;
    for (int i = 0; i < kinds.length; i++) {
      ResolvedAlternative alternative = stream.alternatives().get(i);
      ResolvedDefinition place =
          alternative.isOff() || ResolvedStream.isOff(stream.status())
              ? null
              : alternative.transport();
      if (place != null && !known.containsKey(place)) {
        StreamTransport transport = new StreamTransport(place);
        first = first == null ? transport : first;
        List<Feature> features =
            place.features().stream()
                .filter(feature -> !feature.element().equals(Elements.PAYLOAD_TYPE))
                .toList();
        known.put(
            place,
            first.sharesPort(transport)
                ? byFeatures.computeIfAbsent(features, unused -> byFeatures.size())
                : -1);
      }
      kinds[i] = known.getOrDefault(place, -1);
    }
    return kinds;
  }

  /** Adds to a stream's lines those that offer its other configurations. */
  void write(String label, SectionLines actual, List<SectionLines> potential) {
    Map<String, Integer> protocols = new LinkedHashMap<>();
    Map<String, Integer> attributes = new LinkedHashMap<>();
    List<String> configurations = new ArrayList<>();
    List<String> fields = Words.split(actual.lines.get(0).text());
    Set<String> stated = attributes(actual, true);
    int taken = 0;
    for (Line line : actual.lines) {
      boolean earlier = line.text().startsWith("a=" + CapabilityLines.PCFG.name() + ":");
      taken =
          Math.max(
              taken,
              earlier
                  ? CapabilityLines.number(
                      AttributeFeatures.meaning(AttributeFeatures.read(line.text().substring(2))))
                  : 0);
    }
    for (SectionLines section : potential) {
      List<String> own = Words.split(section.lines.get(0).text());
      Set<String> wanted = attributes(section, true);
      reportDifferences(label, actual, section, wanted);
      // Added lines come first, so one that only repeats the actual configuration needs no
      // deletion.
      boolean deletes = !wanted.containsAll(stated);
      List<Integer> mandatory = new ArrayList<>();
      List<Integer> optional = new ArrayList<>();
      for (String line : attributes(section, false)) {
        String name = line.substring(2).split(":", 2)[0];
        String format =
            Vocabulary.is(name, Trait.PER_FORMAT)
                ? Words.first(line.substring(name.length() + 3))
                : "*";
        if ((deletes || !stated.contains(line))
            && (format.equals("*") || fields.lastIndexOf(format) > 2)) {
          // What is stated again after a deletion binds no more than it did on the m= line.
          boolean loose =
              writer.optional.contains(line)
                  || stated.contains(line)
                  || (deletes && !format.equals("*"));
          (loose ? optional : mandatory)
              .add(attributes.computeIfAbsent(line.substring(2), unused -> ++lastAttribute));
        }
      }
      int transport =
          own.get(2).equals(fields.get(2))
              ? 0
              : protocols.computeIfAbsent(own.get(2), unused -> ++lastTransport);
      configurations.add(
          (++taken + " " + Configuration.lists(transport, deletes ? "-m" : "", mandatory, optional))
              .trim());
    }
    if (!protocols.isEmpty()) {
      add(
          CapabilityLines.TCAP,
          protocols.values().iterator().next() + " " + String.join(" ", protocols.keySet()),
          actual);
    }
    attributes.forEach((line, number) -> add(CapabilityLines.ACAP, number + " " + line, actual));
    configurations.forEach(line -> add(CapabilityLines.PCFG, line, actual));
  }

  /**
   * A configuration can change neither the formats of the {@code m=} line, nor any line that is no
   * attribute.
   */
  private void reportDifferences(
      String label, SectionLines actual, SectionLines other, Set<String> wanted) {
    List<String> own = Words.split(other.lines.get(0).text());
    List<String> listed = Words.split(actual.lines.get(0).text());
    List<String> formats = own.subList(3, own.size());
    List<String> possible = new ArrayList<>(listed.subList(3, listed.size()));
    // A dynamic payload type that loses its rtpmap means nothing any more.
    possible.removeIf(
        format ->
            !formats.contains(format)
                && Protocols.isRtp(own.get(2))
                && StaticPayloadType.of(Words.number(format, 127)).isEmpty()
                && wanted.stream().noneMatch(line -> line.startsWith("a=rtpmap:" + format + " ")));
    if (!formats.equals(possible)) {
      losses.report(
          "a potential configuration has the formats of its m= line, so those of "
              + label
              + " over "
              + own.get(2)
              + " become "
              + String.join(" ", possible));
    }
    if (!others(actual).equals(others(other))) {
      losses.report(
          "a potential configuration changes only attributes, so "
              + label
              + " over "
              + own.get(2)
              + " gets the other lines of the least preferred alternative");
    }
  }

  private void add(KnownAttribute row, String value, SectionLines section) {
    writer.add(Line.of(LineKeys.CARRIED_ATTRIBUTE, "a=" + row.name() + ":" + value), section.lines);
  }

  private static Set<String> attributes(SectionLines section, boolean implied) {
    Set<String> lines = new LinkedHashSet<>();
    for (Line line : section.lines) {
      boolean direction = line.key().equals(LineKeys.DIRECTION);
      if (line.type() == 'a' && (line.kind() == Line.Kind.STATED || (implied && direction))) {
        lines.add(line.text());
      }
    }
    return lines;
  }

  private static List<String> others(SectionLines section) {
    return section.lines.stream()
        .filter(line -> line.type() != 'a' && line.type() != 'm')
        .map(Line::text)
        .toList();
  }
}
