package org.sdpng.negotiation.offeranswer;

import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.negotiation.transport.SourceRule;
import org.sdpng.negotiation.transport.TransportRules;
import org.sdpng.vocabulary.Elements;

/** The transport parameters of one stream in an offer. */
final class OfferedTransport {
  /** What the streams of an agreed bundle state alike. */
  private static final List<QName> SHARED =
      List.of(
          Elements.ICE_UFRAG,
          Elements.ICE_PWD,
          Elements.ICE_OPTIONS,
          Elements.FINGERPRINT,
          Elements.TLS_ID,
          Elements.ADDRESS,
          Elements.RTCP_PORT);

  private OfferedTransport() {}

  /**
   * Returns a local end's parameters; {@code carrier} is the end that it shares with its bundle, or
   * null.
   */
  static List<Feature> of(
      Slot slot, Endpoint own, @Nullable Endpoint carrier, Numbering numbering) {
    List<Feature> features = new ArrayList<>();
    for (Feature feature : own.transport().parameters()) {
      QName name = feature.element();
      if (name.equals(Elements.EXTMAP)) {
        features.add(numbering.number(feature));
      } else if (name.equals(Elements.SETUP)
          && own.has(Elements.FINGERPRINT)
          && !own.protocol().regionMatches(true, 0, "TCP/TLS/", 0, 8)) {
        // RFC 8842 sections 5.2 and 5.5: the answerer picks the DTLS role.
        features.add(Feature.of(Elements.SETUP, "actpass"));
      } else if (TransportRules.isCarriedOver(feature)
          && (slot.firstUse() || !SourceRule.SOURCES.contains(name))) {
        features.add(feature);
      }
    }
    if (carrier != null && carrier.port() > 0) {
      share(own, carrier, features);
    }
    if (slot.mid() != null) {
      features.add(Feature.of(Elements.MID, slot.mid()));
    }
    return features;
  }

  private static void share(Endpoint own, Endpoint carrier, List<Feature> features) {
    boolean moves = !own.isPlaceholder();
    for (QName name : SHARED) {
      boolean place = name.equals(Elements.ADDRESS) || name.equals(Elements.RTCP_PORT);
      if ((moves || !place)
          && !own.all(name).equals(carrier.all(name))
          && (own.isRtp() || !name.equals(Elements.RTCP_PORT))) {
        features.removeIf(feature -> feature.element().equals(name));
        features.addAll(carrier.all(name));
      }
    }
    Feature port = own.portFeature(carrier.port());
    features.replaceAll(
        feature -> moves && feature.element().equals(port.element()) ? port : feature);
    features.removeIf(
        feature ->
            feature.element().equals(Elements.BUNDLE_ONLY)
                || feature.element().equals(Elements.CANDIDATE)
                || feature.element().equals(Elements.END_OF_CANDIDATES));
  }
}
