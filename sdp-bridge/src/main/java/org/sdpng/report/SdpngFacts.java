package org.sdpng.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Markup;
import org.sdpng.model.Namespace;
import org.sdpng.model.Part;
import org.sdpng.model.References;
import org.sdpng.model.Status;
import org.sdpng.model.Value;
import org.sdpng.text.Words;
import org.sdpng.view.AttributeSet;
import org.sdpng.view.ResolvedAlternative;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.CodecPackage;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.Secrets;
import org.sdpng.vocabulary.Vocabulary;

/** What a description says that SDP cannot, labelled by codec or element and never by a name. */
final class SdpngFacts {
  private static final String TRANSPORT = "transport";

  /** The features that are fields of an {@code m=} or {@code c=} line. */
  private static final Set<QName> FIELDS =
      Set.of(
          Elements.RTP_PORT,
          Elements.PORT,
          Elements.MALFORMED_PORT,
          Elements.PROFILE,
          Elements.PROTOCOL,
          Elements.NETWORK);

  private final ReportedSession session;
  private final ReportedStream stream;
  private final Facts facts;
  private final Set<List<?>> seen = new HashSet<>();

  /** By label, the place of each different element that has it. */
  private final Map<String, Map<Set<Feature>, Integer>> namesakes = new HashMap<>();

  private final Map<MediaSection, Set<Feature>> said = new HashMap<>();

  private SdpngFacts(ReportedSession session, ReportedStream stream) {
    this.session = session;
    this.stream = stream;
    this.facts = session.newFacts();
  }

  static Facts of(ReportedSession session) {
    Facts facts = session.newFacts();
    Description description = session.description;
    for (Definition definition : session.view.session()) {
      definition
          .attributes()
          .forEach((name, value) -> facts.add("definition " + TRANSPORT, name + "=" + value));
      for (Feature feature : definition.features()) {
        boolean line = SdpFacts.isLine(feature) || feature.element().equals(Elements.DIRECTION);
        (line ? beyond(feature, false) : tokens(feature))
            .forEach(each -> add("definition " + TRANSPORT, each, "", facts));
      }
    }
    References references = References.of(description, session.limits);
    Set<Map.Entry<String, Feature>> used =
        session.view.streams().stream()
            .flatMap(stream -> stream.alternatives().stream())
            .flatMap(alternative -> alternative.parts().stream())
            .distinct()
            .flatMap(part -> labelled(part.element(), part.features(), session))
            .collect(Collectors.toSet());
    BiConsumer<String, Definition> unused =
        (kind, definition) -> {
          List<Feature> features = references.resolve(definition).features();
          labelled(definition.element(), features, session)
              .filter(each -> !used.contains(each))
              .forEach(each -> add(kind + each.getKey(), each.getValue(), "", facts));
          String subject = kind + labels(definition.element(), features).get(0);
          definition.attributes().forEach((name, value) -> facts.add(subject, name + "=" + value));
        };
    description.capabilities().forEach(capability -> unused.accept("capability ", capability));
    session.view.spareDefinitions().forEach(definition -> unused.accept("definition ", definition));
    description
        .constraints()
        .forEach(
            constraint ->
                MarkupText.add(
                    "constraint", List.of(MarkupText.byEncoding(constraint, references)), facts));
    for (Part part : description.parts()) {
      boolean ours = SessionFields.isOurs(part) || part.type().equals(Elements.LAYOUT_PART);
      List<Markup> content =
          part.content().stream().filter(item -> !ours || item instanceof Markup.Element).toList();
      if (part.ref() != null) {
        facts.add("info " + part.type(), part.ref());
      } else if (!ours || !content.isEmpty()) {
        MarkupText.add("info " + part.type(), content, facts);
      }
    }
    Map<String, String> attributes = new TreeMap<>(description.attributes());
    attributes.keySet().removeAll(session.fields.rootOrigin().keySet());
    attributes.keySet().removeIf(name -> name.endsWith("}schemaLocation"));
    addAttributes("attribute ", attributes, facts);
    return facts;
  }

  static Facts of(ReportedSession session, ReportedStream stream) {
    SdpngFacts found = new SdpngFacts(session, stream);
    String status = stream.stream.status();
    if (status != null
        && !status.equals(Status.ACTIVE)
        && !status.equals(Status.UNUSED)
        && MediaDirection.named(status) == null) {
      found.facts.add("status", status);
    }
    addAttributes("attribute ", stream.stream.attributes(), found.facts);
    List<String> order = new ArrayList<>();
    for (ResolvedAlternative alternative : stream.stream.alternatives()) {
      MediaSection section = stream.sections.get(alternative);
      found.alternative(alternative, section);
      String name = section == null ? null : section == stream.actual ? "actual" : section.number;
      if (name != null && (order.isEmpty() || !order.get(order.size() - 1).equals(name))) {
        order.add(name);
      }
    }
    if (order.size() > stream.potential.size() + 1) {
      found.facts.add("configurations take turns", String.join(", ", order));
    }
    return found.facts;
  }

  private void alternative(ResolvedAlternative alternative, @Nullable MediaSection section) {
    addAttributes("alternative's ", alternative.attributes(), facts);
    String status = Objects.toString(alternative.status(), Status.ACTIVE);
    MediaSection home = section != null ? section : stream.actual;
    boolean usual =
        status.equals(stream.stream.status())
            || status.equals(stream.direction(home).status())
            || (status.equals(Status.ACTIVE)
                && (stream.disabled
                    || MediaDirection.of(stream.stream.status(alternative))
                        == stream.direction(home)));
    String prefix = usual ? "" : status + " ";
    ListedFormat listed = section != null && usual ? ListedFormat.of(alternative) : null;
    for (ResolvedDefinition part : alternative.parts()) {
      boolean place = part == alternative.transport();
      ListedFormat format = part == alternative.format() ? listed : null;
      if (seen.add(List.of(part, place ? "" : prefix, home, format != null))) {
        for (String label : labels(part.element(), part.features())) {
          part(part, label, place ? label : prefix + label, home, place, format);
        }
      }
      if (section == null && !place) {
        String where = where(alternative);
        session.count(part.features().size());
        labels(part.element(), part.features()).forEach(label -> facts.add(prefix + label, where));
      }
    }
  }

  /** Adds what a section's lines leave unsaid of its transport, of a format, or of another part. */
  private void part(
      ResolvedDefinition part,
      String label,
      String subject,
      MediaSection home,
      boolean place,
      @Nullable ListedFormat format) {
    session.count(part.features().size());
    Set<Feature> lines = said.computeIfAbsent(home, key -> Set.copyOf(key.features()));
    List<Feature> features = features(part.element(), part.features(), label);
    Map<Set<Feature>, Integer> places = namesakes.computeIfAbsent(subject, key -> new HashMap<>());
    int number = places.computeIfAbsent(Set.copyOf(features), key -> places.size() + 1);
    String suffix = number == 1 ? "" : " (in no. " + number + ")";
    part.own()
        .attributes()
        .forEach((name, value) -> facts.add(subject, name + "=" + value + suffix));
    for (Feature feature : new LinkedHashSet<>(features)) {
      boolean expanded =
          format != null && format.isExpanded(feature) && !(feature.value() instanceof Value.Range);
      boolean written =
          place
              ? lines.contains(feature) && isWritten(feature, home)
              : format != null
                  && (MediaSection.isOfFormat(feature) || lines.contains(feature))
                  && SdpFacts.isLine(feature);
      // A potential configuration can say that an attribute is optional.
      Feature marked = home == stream.actual ? feature : feature.withOptional(false);
      (expanded || written ? beyond(marked, expanded) : tokens(feature))
          .forEach(each -> add(subject, each, suffix, facts));
    }
  }

  private boolean isWritten(Feature feature, MediaSection section) {
    QName element = feature.element();
    if (element.equals(Elements.NETWORK)) {
      String network = Words.first(feature.value().text());
      return section.transport.addresses().stream()
          .limit(1)
          .allMatch(first -> MediaSection.connection(first, network).addressType().equals(network));
    } else if (element.equals(Elements.RTP_PORT) || element.equals(Elements.PORT)) {
      return stream.disabled ? section.transport.port() == 0 : section.transport.port() >= 0;
    }
    return element.equals(Elements.DIRECTION)
        ? stream.disabled
        : FIELDS.contains(element) || SdpFacts.isLine(feature);
  }

  /**
   * Returns what is left of a feature that SDP states: further tokens, its status, foreign fields.
   */
  private static Stream<Feature> beyond(Feature feature, boolean expanded) {
    KnownAttribute row = Vocabulary.of(feature.element());
    Set<String> fields = new HashSet<>(feature.attributes().keySet());
    fields.removeIf(
        name ->
            row == null
                ? !name.startsWith("{")
                : name.equals(KnownAttribute.FIRST)
                    || row.grammar().fields().stream()
                        .anyMatch(field -> field.name().equals(name)));
    boolean all = expanded || feature.element().equals(Elements.RTCP_FB);
    return tokens(feature)
        .skip(feature.optional() || !fields.isEmpty() ? 0 : all ? Long.MAX_VALUE : 1);
  }

  private String where(ResolvedAlternative alternative) {
    ResolvedDefinition place = alternative.transport();
    session.count(place == null ? 0 : place.features().size());
    Transport transport = place == null ? null : new Transport(place, AttributeSet.NONE, null);
    return (transport == null
            ? "on no transport"
            : "over "
                + transport.protocol()
                + (transport.address().isEmpty() ? "" : " at " + transport.address())
                + (transport.port() < 0 ? "" : " port " + transport.port()))
        + (alternative.number() == null ? "" : " as payload type " + alternative.number());
  }

  /** Returns each token of each feature, with each of the element's labels. */
  private static Stream<Map.Entry<String, Feature>> labelled(
      QName element, List<Feature> features, ReportedSession session) {
    return labels(element, features).stream()
        .flatMap(
            label ->
                features(element, features, label).stream()
                    .flatMap(SdpngFacts::tokens)
                    .map(feature -> Map.entry(label, feature)))
        .peek(each -> session.count(1));
  }

  private static List<String> labels(QName element, List<Feature> features) {
    return features.stream()
        .filter(feature -> isEncoding(feature) || feature.element().equals(Elements.FMT))
        .map(
            feature ->
                feature.value().tokens().stream()
                    .map(name -> name.toUpperCase(Locale.ROOT))
                    .toList())
        .filter(names -> !names.isEmpty())
        .findFirst()
        .orElse(List.of(Elements.isTransport(element) ? TRANSPORT : MarkupText.name(element)));
  }

  /** A foreign element with no features says something by being there, so it stands for itself. */
  private static List<Feature> features(QName element, List<Feature> features, String label) {
    return features.isEmpty() && Namespace.of(element).isEmpty()
        ? List.of(Feature.of(element, Value.EMPTY))
        : features.stream()
            .filter(feature -> !feature.element().equals(Elements.PAYLOAD_TYPE))
            .map(feature -> isEncoding(feature) ? feature.withValue(Value.of(label)) : feature)
            .toList();
  }

  private static boolean isEncoding(Feature feature) {
    return feature.element().equals(CodecPackage.of(feature.element()).encoding());
  }

  private static Stream<Feature> tokens(Feature feature) {
    List<String> tokens = feature.value().tokens();
    return tokens.isEmpty()
        ? Stream.of(feature)
        : tokens.stream().map(token -> feature.withValue(new Value.Token(token)));
  }

  private static void addAttributes(String prefix, Map<String, String> attributes, Facts facts) {
    attributes.forEach(
        (name, value) ->
            facts.add(
                prefix + name,
                value,
                () -> Secrets.formatParameter(name.substring(name.indexOf('}') + 1), value)));
  }

  private static void add(String subject, Feature feature, String suffix, Facts facts) {
    facts.add(subject, spell(feature) + suffix, () -> spell(Secrets.feature(feature)) + suffix);
  }

  private static String spell(Feature feature) {
    String text = feature.value().text();
    return MarkupText.name(feature.element())
        + MarkupText.attributes(feature.attributes())
        + (text.isEmpty() ? "" : "=" + text)
        + (feature.optional() ? " (optional)" : "");
  }
}
