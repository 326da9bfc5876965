package org.sdpng.negotiation.transport;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.vocabulary.Elements;

/** The table of transport rules. */
public final class TransportRules {
  private static final List<TransportRule> RULES =
      List.of(
          new AddressRule(),
          new IceRule(),
          new DtlsRule(),
          new SdesRule(),
          new RtcpRule(),
          new ExtensionRule(),
          new SourceRule(),
          new SimulcastRule(),
          new DataChannelRule(),
          new FaxRule());

  /** What a new description states in its own way, or not at all. */
  private static final Set<QName> RESTATED =
      Set.of(
          Elements.MID,
          Elements.DIRECTION,
          Elements.MALFORMED_PORT,
          Elements.KEY,
          Elements.LINE,
          Elements.RTCP_FB);

  /**
   * Attributes that the bridge only carries when they are orphans or repeats, which would mislead
   * in a new description.
   */
  private static final Set<String> STRAY =
      Set.of(
          "rtpmap",
          "fmtp",
          "rtcp-fb",
          "imageattr",
          "mid",
          "sendrecv",
          "sendonly",
          "recvonly",
          "inactive",
          "setup");

  private static final Set<QName> GOVERNED = governed();

  private TransportRules() {}

  private static Set<QName> governed() {
    Set<QName> governed = new HashSet<>();
    for (TransportRule rule : RULES) {
      governed.addAll(rule.governs());
    }
    return governed;
  }

  /** Returns whether a feature of the local description may go into an offer or answer. */
  public static boolean isCarriedOver(Feature feature) {
    return !RESTATED.contains(feature.element())
        && !(feature.element().equals(Elements.ATTRIBUTE)
            && STRAY.contains(Objects.requireNonNullElse(feature.attribute("name"), "")));
  }

  /** Returns why a local endpoint cannot serve an offered one, or null if it can. */
  public static @Nullable Reason refusal(Endpoint offered, Endpoint local) {
    for (TransportRule rule : RULES) {
      Reason reason = rule.refusal(offered, local);
      if (reason != null) {
        return reason;
      }
    }
    return null;
  }

  /** Returns the transport parameters of an accepted stream, without its mid. */
  public static List<Feature> answer(Exchange exchange) {
    List<Feature> own = exchange.local().transport().parameters();
    List<Feature> answer = new ArrayList<>(own.size() + 2);
    for (TransportRule rule : RULES) {
      rule.answer(exchange, answer);
    }
    for (Feature feature : own) {
      if (!GOVERNED.contains(feature.element()) && isCarriedOver(feature)) {
        answer.add(feature);
      }
    }
    return answer;
  }

  /** Reports what the transport of a received answer does wrong. */
  public static void check(Endpoint offered, Endpoint answered, Violations violations) {
    for (TransportRule rule : RULES) {
      rule.check(offered, answered, violations);
    }
  }

  static Reason differing(
      String code,
      String message,
      String feature,
      @Nullable String offered,
      @Nullable String local) {
    return new Reason(
        code,
        message,
        feature,
        List.of(new Reason.PartyValue("offer", offered), new Reason.PartyValue("local", local)));
  }
}
