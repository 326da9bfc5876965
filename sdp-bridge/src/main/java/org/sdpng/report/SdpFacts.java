package org.sdpng.report;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.sdpng.bridge.layout.LineKeys;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.sdp.Codec;
import org.sdpng.sdp.Connection;
import org.sdpng.text.Words;
import org.sdpng.view.CapabilityLines;
import org.sdpng.vocabulary.AttributeFeatures;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.KnownParameters;
import org.sdpng.vocabulary.ParameterType;
import org.sdpng.vocabulary.Secrets;
import org.sdpng.vocabulary.Vocabulary;

/** What a description says that SDP can say too: its values in effect, each in one spelling. */
final class SdpFacts {
  private static final KnownAttribute CHARSET = Vocabulary.row("charset");
  private static final Set<QName> LINES =
      Set.of(Elements.ADDRESS, Elements.TITLE, Elements.BANDWIDTH, Elements.KEY, Elements.LINE);
  private static final Set<ParameterType> IN_ANY_CASE =
      EnumSet.of(ParameterType.NUMBER, ParameterType.WORD, ParameterType.HEX);

  private SdpFacts() {}

  /** Returns whether a feature is a line of SDP. */
  static boolean isLine(Feature feature) {
    return LINES.contains(feature.element())
        ? !(feature.value() instanceof Value.Range)
        : !AttributeLine.of(feature).isEmpty();
  }

  static Facts of(ReportedSession session) {
    Facts facts = session.newFacts();
    Set<String> addresses = new HashSet<>(Set.of("127.0.0.1"));
    session.streams.forEach(
        stream -> addresses.add(AttributeLine.address(stream.actual.transport.address())));
    session.fields.addTo(facts, addresses);
    for (Feature feature : session.features) {
      if (session.streams.isEmpty() && feature.element().equals(Elements.ADDRESS)) {
        facts.addLine("address", spell(MediaSection.connection(feature, null)));
      } else if (session.streams.isEmpty() && feature.element().equals(Elements.DIRECTION)) {
        facts.add("a=" + feature.value().text(), "present");
      } else if (session.streams.isEmpty() || !ReportedSession.isInherited(feature)) {
        line(feature, Set.of(), facts);
      }
    }
    capabilities(session.features, session.streams, facts);
    repeats(session.features, facts);
    return facts;
  }

  /** Returns the facts of one configuration of a stream. */
  static Facts of(ReportedSession session, ReportedStream stream, MediaSection section) {
    Facts facts = session.newFacts();
    fields(stream, section, facts);
    Set<String> ids = new LinkedHashSet<>();
    for (ListedFormat format : section.formats) {
      Codec codec = format.codec();
      String label =
          format.id()
              + (codec == null
                  ? ""
                  : " "
                      + codec.encoding().toUpperCase(Locale.ROOT)
                      + "/"
                      + codec.clockRate()
                      + (codec.channels() == 1 ? "" : "/" + codec.channels()));
      facts.addLine("formats", label.toLowerCase(Locale.ROOT), () -> Secrets.text(label), false);
      if (ids.add(format.id())) {
        format(format, codec == null ? format.id() : codec.encoding(), facts.format(format.id()));
      }
    }
    facts.addOrder("format order", ids.stream());
    List<Feature> own = section.features();
    Set<String> stated = own.stream().map(SdpFacts::key).collect(Collectors.toSet());
    // A configuration may add what the stream has already.
    (section == stream.actual
            ? own.stream()
            : own.stream().map(feature -> feature.withOptional(false)).distinct())
        .forEach(feature -> line(feature, ids, facts));
    section.inherited.stream()
        .filter(feature -> !stated.contains(key(feature)))
        .forEach(feature -> line(feature, ids, facts));
    if (section == stream.actual) {
      repeats(own, facts);
    }
    // The suites stand in order of preference (RFC 4568 section 5.1.1).
    facts.addOrder(
        "suite order",
        section.transport.own().all(Vocabulary.row("crypto")).stream()
            .map(line -> line.attributes().getOrDefault("tag", "")));
    if (section != stream.actual) {
      Set<Feature> usual = unmarked(stream.actual).collect(Collectors.toSet());
      Stream.concat(
              own.stream(), section.formats.stream().flatMap(format -> format.features().stream()))
          .filter(feature -> feature.optional() && !usual.contains(feature.withOptional(false)))
          .flatMap(feature -> AttributeLine.of(feature).stream())
          .forEach(line -> facts.add("optional", line.name() + line.compared(), line::subject));
    }
    return facts;
  }

  /**
   * Adds the lines of RFC 5939 that the configurations of some streams leave unsaid. The numbers
   * count only while a line that names them cannot be followed.
   */
  static void capabilities(List<Feature> features, List<ReportedStream> streams, Facts facts) {
    boolean followed = streams.stream().allMatch(ReportedStream::followsItsLines);
    Set<Integer> named = new HashSet<>();
    streams.forEach(
        stream ->
            stream
                .configurations()
                .forEach(each -> each.attributes().forEach(added -> named.add(added.number()))));
    boolean configured = streams.stream().anyMatch(stream -> !stream.configurations().isEmpty());
    for (Feature feature : features.stream().filter(CapabilityLines::isPotential).toList()) {
      Feature meaning = AttributeFeatures.meaning(feature);
      KnownAttribute row = followed ? Vocabulary.of(meaning.element()) : null;
      for (AttributeLine line : AttributeLine.of(feature)) {
        if (row == CapabilityLines.ACAP
            ? !named.remove(CapabilityLines.number(meaning))
            : row == CapabilityLines.TCAP && !configured) {
          facts.addLine(
              line.subject(),
              rest(line.compared()),
              () -> rest(line.shown()) + " (in no configuration)",
              false);
        } else if (row == null
            || !configured
            || !(meaning.attribute("number") != null
                || line.value().equalsIgnoreCase(CapabilityLines.BASE_OPTION))) {
          attribute(line, facts);
        }
      }
    }
  }

  /** Adds the repeats of lines that otherwise count only by their effect. */
  private static void repeats(List<Feature> features, Facts facts) {
    Set<AttributeLine> seen = new HashSet<>();
    for (Feature feature : features) {
      for (AttributeLine line : AttributeLine.of(feature)) {
        if (("*".equals(line.format()) || line.name().equals(CapabilityLines.TCAP.name()))
            && !seen.add(line)) {
          facts.addLine(line.subject(), line.compared(), () -> line.shown() + " (repeated)", false);
        }
      }
    }
  }

  /** Adds a line that is malformed, out of place or of an unknown type. */
  static void otherLine(String text, Facts facts) {
    String line = String.join(" ", Words.split(text));
    if (!line.matches("[a-zA-Z]=.*")) {
      facts.addLine("other line", line, () -> "(text that is no SDP line)", false);
    } else if (line.length() > 2) {
      String tight = line.substring(0, 2) + Words.trim(line.substring(2));
      facts.addLine("other line", tight, () -> Secrets.line(tight), false);
    }
  }

  private static void fields(ReportedStream stream, MediaSection section, Facts facts) {
    int number = section.transport.port();
    String port =
        number < 0
            ? section.malformedPort()
            : (stream.disabled ? 0 : number)
                + (section.portCount() > 1 ? "/" + section.portCount() : "");
    field("media", stream.media(), "application", facts);
    field("port", port, "0", facts);
    field("protocol", section.protocol(), "udp", facts);
    String addresses =
        section.connections().stream().map(SdpFacts::spell).collect(Collectors.joining(", "));
    if (addresses.isEmpty() && "IP6".equals(section.network())) {
      facts.addInAnyCase("address", "IP6");
      facts.leaveOpen("address", "ip6 ::"::equals);
    } else {
      field("address", addresses, "ip4 0.0.0.0", facts);
    }
    if (!stream.disabled) {
      facts.add("direction", stream.direction(section).attribute());
    } else if (section.formats.isEmpty()) {
      facts.leaveOpen("formats", any -> true);
    }
  }

  private static void field(String subject, String value, String placeholder, Facts facts) {
    if (value.isEmpty()) {
      facts.leaveOpen(subject, placeholder::equals);
    } else {
      facts.addInAnyCase(subject, value);
    }
  }

  private static void format(ListedFormat format, String owner, Facts facts) {
    Map<String, ParameterType> known =
        KnownParameters.all().getOrDefault(owner.toLowerCase(Locale.ROOT), Map.of());
    for (String parameter : format.parameters()) {
      String[] parts = parameter.split("=", 2);
      String name = parts[0].toLowerCase(Locale.ROOT);
      if (parts.length == 1 || parts[1].isEmpty()) {
        facts.addLine("parameter", name, () -> ListedFormat.shown(parameter).name(), false);
      } else {
        String value =
            IN_ANY_CASE.contains(known.get(name)) ? parts[1].toLowerCase(Locale.ROOT) : parts[1];
        String shown = known.containsKey(name) ? name : ListedFormat.shown(parameter).name();
        facts.addLine(
            "parameter " + shown,
            name + "=" + value,
            () -> ListedFormat.shown(parameter).value(),
            true);
      }
    }
    format.features().stream()
        .filter(MediaSection::isOfFormat)
        .flatMap(feature -> AttributeLine.of(feature).stream())
        .forEach(
            line ->
                facts.addLine(
                    line.subject(), rest(line.compared()), () -> rest(line.shown()), false));
  }

  private static void line(Feature feature, Set<String> formats, Facts facts) {
    QName element = feature.element();
    String text = SessionFields.text(feature);
    if (element.equals(Elements.TITLE) && !text.isEmpty()) {
      facts.addLine("information", text);
    } else if (element.equals(Elements.BANDWIDTH) && isLine(feature)) {
      String amount = Words.first(text).replaceFirst("^0+(?=.)", "");
      facts.addLine(
          "bandwidth " + feature.attributes().getOrDefault("name", "").toUpperCase(Locale.ROOT),
          amount,
          () -> amount,
          true);
    } else if (element.equals(Elements.KEY)) {
      facts.addLine(
          "key", feature.value().text() + ":" + text, () -> AttributeLine.KEY_HIDDEN, true);
    } else if (element.equals(Elements.LINE) && !SessionFields.isMisplaced(feature)) {
      otherLine(text, facts);
    } else if (!CapabilityLines.isPotential(feature) && !element.equals(CHARSET.element())) {
      for (AttributeLine line : AttributeLine.of(feature)) {
        // An rtpmap or fmtp that no format took is a second one, or names none of the stream's.
        boolean stray =
            line.name().equals(Vocabulary.RTPMAP.name())
                || line.name().equals(Vocabulary.FMTP.name());
        String format = stray ? null : line.format();
        Set<String> named =
            "*".equals(format)
                ? formats
                : formats.contains(Objects.toString(format, ""))
                    ? Collections.singleton(format)
                    : Set.of();
        named.forEach(
            id ->
                facts
                    .format(id)
                    .add(line.subject(), rest(line.compared()), () -> rest(line.shown())));
        if (named.isEmpty()) {
          attribute(line, facts);
        }
      }
    }
  }

  private static void attribute(AttributeLine line, Facts facts) {
    facts.addLine(
        line.subject(),
        line.compared(),
        () -> line.shown().isEmpty() ? "present" : line.shown(),
        Vocabulary.is(line.name(), Trait.SINGLE));
  }

  private static Stream<Feature> unmarked(MediaSection section) {
    return Stream.concat(
            section.transport.definition().features().stream(),
            section.formats.stream().flatMap(format -> format.features().stream()))
        .map(feature -> feature.withOptional(false));
  }

  /** Returns what a stream's own feature has in common with the session's that it replaces. */
  private static String key(Feature feature) {
    KnownAttribute row = Vocabulary.of(feature.element());
    return row != null
        ? LineKeys.ofAttribute(row, feature)
        : Objects.toString(AttributeFeatures.name(feature), "");
  }

  private static String rest(String text) {
    return Words.trim(text.substring(Words.first(text).length()));
  }

  private static String spell(Connection connection) {
    return (connection.networkType().equalsIgnoreCase("IN") ? "" : connection.networkType() + " ")
        + connection.addressType()
        + " "
        + AttributeLine.address(connection.address())
        + (connection.ttl().isPresent() ? " ttl " + connection.ttl().getAsInt() : "")
        + (connection.count() > 1 ? " count " + connection.count() : "");
  }
}
