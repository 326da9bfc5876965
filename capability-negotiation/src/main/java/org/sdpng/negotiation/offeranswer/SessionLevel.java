package org.sdpng.negotiation.offeranswer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javax.xml.namespace.QName;
import org.sdpng.model.Feature;
import org.sdpng.model.Namespace;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;
import org.sdpng.negotiation.transport.TransportRules;
import org.sdpng.vocabulary.Elements;

/** The session-level features of an offer or answer. */
final class SessionLevel {
  /** These stay at session level only when no stream takes them, and would then mislead. */
  private static final Set<QName> INHERITED =
      Set.of(
          Elements.ICE_UFRAG,
          Elements.ICE_PWD,
          Elements.ICE_OPTIONS,
          Elements.FINGERPRINT,
          Elements.SETUP,
          Elements.EXTMAP,
          Elements.CRYPTO,
          Elements.ADDRESS);

  private SessionLevel() {}

  static List<Feature> answer(
      Session offer, Local local, List<Outcome> outcomes, List<List<String>> bundles) {
    List<Feature> features = new ArrayList<>();
    for (List<String> mids : bundles) {
      if (!mids.isEmpty()) {
        features.add(Session.group("BUNDLE", mids));
      }
    }
    boolean multicast = false;
    boolean ice = false;
    for (Outcome outcome : outcomes) {
      Endpoint endpoint = outcome.refusal() == null ? outcome.offered().endpoint() : null;
      multicast |= endpoint != null && endpoint.isMulticast();
      ice |= endpoint != null && endpoint.has(Elements.ICE_UFRAG);
    }
    Set<String> groupings = new HashSet<>();
    for (Feature feature : local.session.features()) {
      QName name = feature.element();
      if (name.equals(Elements.GROUP)) {
        groupings.add(feature.value().text());
      } else if (isOwn(feature)
          && (ice || !Namespace.ICE.has(name))
          && (!name.equals(Elements.EXTMAP_MIXED) || offer.has(name))) {
        features.add(feature);
      }
    }
    for (Feature feature : offer.features()) {
      if (multicast && feature.element().equals(Elements.SOURCE_FILTER)) {
        features.add(feature);
      } else if (feature.element().equals(Elements.GROUP)
          && !Session.isBundle(feature)
          && groupings.contains(feature.value().text())) {
        // RFC 5888 section 9.2: a grouping that we know comes back without the refused streams.
        addGroup(
            feature,
            features,
            mid -> {
              MediaStream stream = offer.stream(mid);
              return stream != null && outcomes.get(stream.position()).refusal() == null
                  ? List.of(mid)
                  : List.of();
            });
      }
    }
    if (outcomes.isEmpty()) {
      features.add(local.address);
    }
    return features;
  }

  /**
   * Returns an offer's features; {@code mids} gives the streams in use that a local mid has become.
   */
  static List<Feature> offer(Local local, boolean anyStream, Function<String, List<String>> mids) {
    List<Feature> features = new ArrayList<>();
    for (Feature feature : local.session.features()) {
      if (feature.element().equals(Elements.GROUP)) {
        addGroup(feature, features, mids);
      } else if (isOwn(feature)) {
        features.add(feature);
      }
    }
    if (!anyStream) {
      features.add(local.address);
    }
    return features;
  }

  private static boolean isOwn(Feature feature) {
    return !INHERITED.contains(feature.element()) && TransportRules.isCarriedOver(feature);
  }

  private static void addGroup(
      Feature group, List<Feature> features, Function<String, List<String>> mids) {
    Set<String> members = new LinkedHashSet<>();
    for (String mid : Session.mids(group)) {
      members.addAll(mids.apply(mid));
    }
    if (!members.isEmpty()) {
      features.add(Session.group(group.value().text(), members));
    }
  }
}
