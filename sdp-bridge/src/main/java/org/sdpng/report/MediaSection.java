package org.sdpng.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.bridge.reading.ConnectionFeature;
import org.sdpng.model.Feature;
import org.sdpng.sdp.Connection;
import org.sdpng.text.Words;
import org.sdpng.view.AttributeSet;
import org.sdpng.view.ResolvedAlternative;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Vocabulary;

/**
 * The alternatives of a stream that are on one transport: what one {@code m=} section could say.
 */
final class MediaSection {
  private static final ResolvedDefinition NOWHERE =
      ResolvedDefinition.inline(Elements.RTP_UDP, List.of());

  final List<ResolvedAlternative> alternatives = new ArrayList<>();
  final Transport transport;

  /** The session's features that hold here unless it has its own. */
  final List<Feature> inherited;

  /**
   * What a report calls it if it is a potential configuration, such as {@code 2} or {@code 1.3}.
   */
  String number = "";

  List<ListedFormat> formats = List.of();

  private final Set<Object> identities = new HashSet<>();

  MediaSection(@Nullable ResolvedDefinition place, List<Feature> inherited) {
    this.transport =
        new Transport(place == null ? NOWHERE : place, new AttributeSet(inherited), null);
    this.inherited = inherited;
  }

  void add(ResolvedAlternative alternative) {
    alternatives.add(alternative);
    ListedFormat format = ListedFormat.of(alternative);
    identities.add(
        format == null ? "" : format.id().isEmpty() ? Set.copyOf(format.features()) : format.id());
  }

  /** Returns its payload types, or the formats themselves where they have none. */
  Set<Object> identities() {
    return identities;
  }

  /** Returns the transport's features, and those on a codec that SDP has one of for the stream. */
  List<Feature> features() {
    List<Feature> all = new ArrayList<>(transport.definition().features());
    all.removeIf(feature -> feature.element().equals(Elements.PAYLOAD_TYPE));
    Set<Feature.Key> stated =
        all.stream().map(Feature::key).collect(Collectors.toCollection(HashSet::new));
    for (ResolvedAlternative alternative : alternatives) {
      ListedFormat format = ListedFormat.of(alternative);
      if (format == null) {
        continue;
      }
      for (Feature feature : format.features()) {
        if (!format.isExpanded(feature)
            && !isOfFormat(feature)
            && SdpFacts.isLine(feature)
            && stated.add(feature.key())) {
          all.add(feature);
        }
      }
    }
    return all;
  }

  static boolean isOfFormat(Feature feature) {
    KnownAttribute row = Vocabulary.of(feature.element());
    return row != null && row.is(Trait.PER_FORMAT);
  }

  String protocol() {
    return transport.protocol();
  }

  boolean sharesPort(MediaSection other) {
    return transport.isRtp() == other.transport.isRtp()
        && transport.port() == other.transport.port()
        && transport.address().equals(other.transport.address());
  }

  /** Returns the transport's first feature of some elements, or null. */
  @Nullable Feature first(QName... elements) {
    return transport.definition().features().stream()
        .filter(feature -> List.of(elements).contains(feature.element()))
        .findFirst()
        .orElse(null);
  }

  int portCount() {
    Feature port = first(Elements.RTP_PORT, Elements.PORT);
    return port == null
        ? 1
        : Math.max(1, Words.number(port.attributes().getOrDefault("count", ""), 65535));
  }

  /** Returns the port's field if it is malformed, else "". */
  String malformedPort() {
    Feature port = first(Elements.MALFORMED_PORT);
    return port == null || transport.port() >= 0 ? "" : SessionFields.text(port);
  }

  @Nullable String network() {
    Feature network = first(Elements.NETWORK);
    return network == null ? null : network.value().tokens().stream().findFirst().orElse(null);
  }

  List<Connection> connections() {
    String network = network();
    return transport.addresses().stream().map(address -> connection(address, network)).toList();
  }

  static Connection connection(Feature feature, @Nullable String network) {
    String address = Words.first(feature.value().text());
    String type = ConnectionFeature.type(feature, address, network);
    int count = Words.number(feature.attributes().getOrDefault("count", ""), 65535);
    // Outside IPv6, a count can only follow a time to live.
    int ttl =
        Words.number(
            feature.attributes().getOrDefault("ttl", count < 0 || type.equals("IP6") ? "" : "1"),
            255);
    return new Connection(
        feature.attributes().getOrDefault("net", "IN"),
        type,
        address,
        ttl < 0 ? OptionalInt.empty() : OptionalInt.of(ttl),
        Math.max(1, count));
  }
}
