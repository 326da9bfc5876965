package org.sdpng.negotiation.transport;

import java.util.List;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.Protocols;

/**
 * Our own SCTP port, in the offer's form: {@code sctp-port} (RFC 8841 section 10.3) or the older
 * {@code sctpmap}.
 */
final class DataChannelRule implements TransportRule {
  private static final String USUAL_PORT = "5000";

  @Override
  public List<QName> governs() {
    return List.of(Elements.SCTP_PORT, Elements.SCTPMAP);
  }

  @Override
  public void answer(Exchange exchange, List<Feature> answer) {
    Endpoint offered = exchange.offered();
    Endpoint local = exchange.local();
    if (!Protocols.isDataChannel(offered.protocol())) {
      return;
    }
    String stated =
        local.text(local.has(Elements.SCTP_PORT) ? Elements.SCTP_PORT : Elements.SCTPMAP);
    String port = stated.isEmpty() ? USUAL_PORT : stated;
    if (offered.has(Elements.SCTPMAP) && !offered.has(Elements.SCTP_PORT)) {
      Feature map =
          Objects.requireNonNullElse(
              local.first(Elements.SCTPMAP), offered.all(Elements.SCTPMAP).get(0));
      answer.add(map.withValue(Value.of(port)));
    } else {
      // Port 0 closes the association, and the answer must say so too.
      answer.add(
          Feature.of(
              Elements.SCTP_PORT, offered.text(Elements.SCTP_PORT).equals("0") ? "0" : port));
    }
  }

  @Override
  public void check(Endpoint offered, Endpoint answered, Violations violations) {
    if (offered.has(Elements.SCTP_PORT)
        && !answered.has(Elements.SCTP_PORT)
        && Protocols.isDataChannel(offered.protocol())) {
      violations.add(
          "sctp-port-missing",
          "an accepted data channel needs an sctp-port (RFC 8841 section 10.3)");
    }
  }
}
