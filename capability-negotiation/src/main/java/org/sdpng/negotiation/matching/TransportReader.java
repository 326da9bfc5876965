package org.sdpng.negotiation.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.sdpng.Limits;
import org.sdpng.model.Feature;
import org.sdpng.model.Namespace;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.IpAddress;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.TransportField;

/**
 * What the RTP and SDP packages know about a transport: only its network and protocol are
 * negotiable.
 */
final class TransportReader {
  private static final Term PLAIN_RTP =
      Term.of(Feature.of(Elements.PROFILE, Protocols.PLAIN_RTP), false, true);

  private TransportReader() {}

  static Capability read(
      ResolvedDefinition transport, Predicate<Feature> negotiable, Limits limits) {
    List<Feature> features = transport.features();
    List<Term> terms = new ArrayList<>(2);
    List<Feature> parameters = new ArrayList<>(features.size());
    Feature network = null;
    Feature address = null;
    boolean protocol = false;
    boolean ice = false;
    for (int i = 0; i < features.size(); i++) {
      Feature feature = features.get(i);
      switch (TransportField.of(feature.element())) {
        case NETWORK -> network = feature;
        case PROTOCOL -> {
          protocol = true;
          terms.add(Term.of(feature, feature.optional(), true));
        }
        case PAYLOAD_TYPE -> {}
        case ADDRESS -> {
          parameters.add(feature);
          address = address == null ? feature : address;
        }
        case PORT, MALFORMED_PORT, MID -> parameters.add(feature);
        case OTHER -> {
          if (!ChoiceReader.isParameter(feature.element()) && negotiable.test(feature)) {
            terms.add(Term.of(feature, feature.optional(), false));
          } else {
            parameters.add(feature);
            ice |= Namespace.ICE.has(feature.element());
          }
        }
      }
    }
    String host = address == null ? "" : address.value().text();
    String family = network == null ? IpAddress.family(host) : null;
    if (family != null) {
      network = Feature.of(Elements.NETWORK, family);
    }
    if (!protocol && transport.element().equals(Elements.RTP_UDP)) {
      terms.add(0, PLAIN_RTP);
    }
    if (network != null) {
      // Under ICE the candidates settle the network, and an unspecified address is only a
      // placeholder.
      terms.add(
          0, Term.of(network, network.optional() || ice || IpAddress.isUnspecified(host), true));
    }
    return new Capability(
        transport, ChoiceReader.pool(terms, limits), parameters, PayloadFormat.NONE);
  }
}
