package org.sdpng.negotiation.transport;

import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.vocabulary.Elements;

/** Multiplexed and reduced-size RTCP, when both sides have them (RFC 5761, RFC 8858, RFC 5506). */
final class RtcpRule implements TransportRule {
  private static final List<QName> FLAGS = List.of(Elements.RTCP_MUX, Elements.RTCP_RSIZE);

  @Override
  public List<QName> governs() {
    return List.of(Elements.RTCP_MUX, Elements.RTCP_MUX_ONLY, Elements.RTCP_RSIZE);
  }

  @Override
  public @Nullable Reason refusal(Endpoint offered, Endpoint local) {
    if (offered.flag(Elements.RTCP_MUX_ONLY) && !local.flag(Elements.RTCP_MUX)) {
      return TransportRules.differing(
          "rtcp-mux-required",
          "the offer has rtcp-mux-only, and local has no rtcp-mux",
          "rtcp-mux",
          "only",
          null);
    }
    if (local.flag(Elements.RTCP_MUX_ONLY) && !offered.flag(Elements.RTCP_MUX)) {
      return TransportRules.differing(
          "rtcp-mux-required",
          "local has rtcp-mux-only, and the offer has no rtcp-mux",
          "rtcp-mux",
          null,
          "only");
    }
    return null;
  }

  @Override
  public void answer(Exchange exchange, List<Feature> answer) {
    for (QName flag : FLAGS) {
      if (exchange.both(flag)
          || (flag.equals(Elements.RTCP_MUX) && exchange.offered().flag(Elements.RTCP_MUX_ONLY))) {
        answer.add(exchange.local().all(flag).get(0));
      }
    }
  }

  @Override
  public void check(Endpoint offered, Endpoint answered, Violations violations) {
    boolean only = offered.flag(Elements.RTCP_MUX_ONLY);
    for (QName flag : FLAGS) {
      if (answered.flag(flag)
          && !answered.inherits(flag)
          && !offered.flag(flag)
          && !(only && flag.equals(Elements.RTCP_MUX))) {
        violations.add(
            "not-offered", "the answer has " + flag.getLocalPart() + ", which the offer does not");
      }
    }
    if (only && !answered.flag(Elements.RTCP_MUX)) {
      violations.add(
          "rtcp-mux-missing",
          "the offer has rtcp-mux-only, so the answer must have rtcp-mux (RFC 8858 section 4.3)");
    }
  }
}
