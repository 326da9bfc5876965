package org.sdpng.negotiation.transport;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import javax.xml.namespace.QName;
import org.sdpng.model.Feature;
import org.sdpng.model.Namespace;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.text.Words;

/**
 * T.38: the lower version and bit rate, the offer's rate management, and the options that both have
 * (T.38 annex D).
 */
final class FaxRule implements TransportRule {
  private static final QName VERSION = Namespace.SDP.element("T38FaxVersion");
  private static final QName BIT_RATE = Namespace.SDP.element("T38MaxBitRate");
  private static final QName RATE_MANAGEMENT = Namespace.SDP.element("T38FaxRateManagement");
  private static final QName ERROR_CORRECTION = Namespace.SDP.element("T38FaxUdpEC");
  private static final List<QName> OPTIONS =
      List.of(
          Namespace.SDP.element("T38FaxFillBitRemoval"),
          Namespace.SDP.element("T38FaxTranscodingMMR"),
          Namespace.SDP.element("T38FaxTranscodingJBIG"));

  /** From the weakest to the strongest; whoever has one also has those before it. */
  private static final List<String> SCHEMES =
      List.of("t38udpnoec", "t38udpredundancy", "t38udpfec");

  @Override
  public List<QName> governs() {
    List<QName> all =
        new ArrayList<>(List.of(VERSION, BIT_RATE, RATE_MANAGEMENT, ERROR_CORRECTION));
    all.addAll(OPTIONS);
    return all;
  }

  @Override
  public void answer(Exchange exchange, List<Feature> answer) {
    Endpoint offered = exchange.offered();
    Endpoint local = exchange.local();
    if (!"t38".equals(exchange.formats().get(0).codec().encoding())) {
      return;
    }
    if (offered.has(VERSION) || local.has(VERSION)) {
      answer.add(
          Feature.of(
              VERSION,
              Integer.toString(Math.min(number(offered, VERSION, 0), number(local, VERSION, 0)))));
    }
    int rate =
        Math.min(
            number(offered, BIT_RATE, Integer.MAX_VALUE),
            number(local, BIT_RATE, Integer.MAX_VALUE));
    if (rate < Integer.MAX_VALUE) {
      answer.add(Feature.of(BIT_RATE, Integer.toString(rate)));
    }
    answer.addAll((offered.has(RATE_MANAGEMENT) ? offered : local).all(RATE_MANAGEMENT));
    if (offered.has(ERROR_CORRECTION) && local.has(ERROR_CORRECTION)) {
      answer.add(scheme(local) < scheme(offered) ? strongest(local) : strongest(offered));
    }
    for (QName option : OPTIONS) {
      if (exchange.both(option)) {
        answer.add(local.all(option).get(0));
      }
    }
  }

  @Override
  public void check(Endpoint offered, Endpoint answered, Violations violations) {
    if (number(answered, VERSION, 0) > number(offered, VERSION, 0)) {
      violations.add("fax-mismatch", "T38FaxVersion must not be above the offer's (T.38 annex D)");
    }
    if (offered.has(RATE_MANAGEMENT)
        && answered.has(RATE_MANAGEMENT)
        && !offered.text(RATE_MANAGEMENT).equalsIgnoreCase(answered.text(RATE_MANAGEMENT))) {
      violations.add("fax-mismatch", "T38FaxRateManagement must be the offer's (T.38 annex D)");
    }
  }

  private static int number(Endpoint endpoint, QName name, int otherwise) {
    int number = Words.number(endpoint.text(name), Integer.MAX_VALUE);
    return number < 0 ? otherwise : number;
  }

  private static Feature strongest(Endpoint endpoint) {
    return Collections.max(
        endpoint.all(ERROR_CORRECTION), Comparator.comparingInt(FaxRule::scheme));
  }

  private static int scheme(Endpoint endpoint) {
    return scheme(strongest(endpoint));
  }

  private static int scheme(Feature feature) {
    return SCHEMES.indexOf(feature.value().text().toLowerCase(Locale.ROOT));
  }
}
