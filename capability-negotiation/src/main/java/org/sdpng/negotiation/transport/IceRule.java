package org.sdpng.negotiation.transport;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.model.Namespace;
import org.sdpng.model.Value;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.IpAddress;

/** Our own credentials and candidates, when both sides use ICE (RFC 8839 section 4.3). */
final class IceRule implements TransportRule {
  @Override
  public List<QName> governs() {
    return List.of(
        Elements.ICE_UFRAG,
        Elements.ICE_PWD,
        Elements.ICE_OPTIONS,
        Elements.CANDIDATE,
        Elements.END_OF_CANDIDATES,
        Namespace.ICE.element("remote-candidates"),
        Namespace.ICE.element("ice-mismatch"));
  }

  @Override
  public @Nullable Reason refusal(Endpoint offered, Endpoint local) {
    if (!offered.has(Elements.ICE_UFRAG)
        && !offered.isMulticast()
        && local.isPlaceholder()
        && IpAddress.isUnspecified(local.address())) {
      return Reason.of(
          "ice-required",
          "the offer does not use ICE, and without ICE the local description has no address");
    }
    return null;
  }

  @Override
  public void answer(Exchange exchange, List<Feature> answer) {
    Endpoint local = exchange.source(Elements.ICE_UFRAG);
    if (!exchange.offered().has(Elements.ICE_UFRAG)
        || !local.has(Elements.ICE_UFRAG)
        || !local.has(Elements.ICE_PWD)) {
      return;
    }
    answer.addAll(local.all(Elements.ICE_UFRAG));
    answer.addAll(local.all(Elements.ICE_PWD));
    Set<String> options = options(local);
    options.retainAll(options(exchange.offered()));
    if (!options.isEmpty()) {
      answer.add(
          new Feature(
              Elements.ICE_OPTIONS, Value.EMPTY, false, Map.of("list", String.join(" ", options))));
    }
    if (exchange.carrying()) {
      boolean multiplexed = exchange.both(Elements.RTCP_MUX);
      for (Feature candidate : local.all(Elements.CANDIDATE)) {
        if (!multiplexed || !"2".equals(candidate.attribute("component"))) {
          answer.add(candidate);
        }
      }
      answer.addAll(local.all(Elements.END_OF_CANDIDATES));
    }
  }

  @Override
  public void check(Endpoint offered, Endpoint answered, Violations violations) {
    if (offered.has(Elements.ICE_UFRAG)
        && answered.has(Elements.ICE_UFRAG) != answered.has(Elements.ICE_PWD)) {
      violations.add(
          "ice-credentials", "ICE needs both ice-ufrag and ice-pwd (RFC 8839 section 5.4)");
    }
  }

  private static Set<String> options(Endpoint endpoint) {
    Set<String> options = new LinkedHashSet<>();
    for (Feature feature : endpoint.all(Elements.ICE_OPTIONS)) {
      options.addAll(Words.split(Objects.requireNonNullElse(feature.attribute("list"), "")));
    }
    return options;
  }
}
