package org.sdpng.negotiation.transport;

import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.vocabulary.Elements;

/**
 * Our own address and port, or the group's when the stream is multicast (RFC 3264 sections 6.1 and
 * 6.2).
 */
final class AddressRule implements TransportRule {
  private static final List<QName> PLACE =
      List.of(Elements.RTP_PORT, Elements.PORT, Elements.ADDRESS, Elements.RTCP_PORT);

  /** What every member of a multicast group must see alike, where the offer states it. */
  private static final List<QName> GROUP_WIDE =
      List.of(Elements.BANDWIDTH, Elements.PTIME, Elements.SOURCE_FILTER);

  @Override
  public List<QName> governs() {
    List<QName> all = new ArrayList<>(PLACE);
    all.addAll(GROUP_WIDE);
    all.add(Elements.BUNDLE_ONLY);
    return all;
  }

  @Override
  public @Nullable Reason refusal(Endpoint offered, Endpoint local) {
    if (local.isMulticast() && !offered.isMulticast()) {
      return TransportRules.differing(
          "multicast",
          "the stream is unicast, and the local address is a multicast group",
          "ip-addr",
          offered.address(),
          local.address());
    }
    return null;
  }

  @Override
  public void answer(Exchange exchange, List<Feature> answer) {
    Endpoint offered = exchange.offered();
    Endpoint local = exchange.local();
    boolean multicast = offered.isMulticast();
    Endpoint place = exchange.carrier();
    if (multicast) {
      place = offered;
    } else if (!exchange.carrying() && local.isPlaceholder()) {
      place = local;
    }
    Feature port = place.first(offered.isRtp() ? Elements.RTP_PORT : Elements.PORT);
    answer.add(port != null ? port : offered.portFeature(place.port()));
    answer.addAll(place.all(Elements.ADDRESS));
    if (offered.isRtp()) {
      answer.addAll(place.all(Elements.RTCP_PORT));
    }
    for (QName name : GROUP_WIDE) {
      boolean theirs = multicast && (offered.has(name) || name.equals(Elements.SOURCE_FILTER));
      answer.addAll((theirs ? offered : local).all(name));
    }
  }

  @Override
  public void check(Endpoint offered, Endpoint answered, Violations violations) {
    if (offered.isMulticast()
        && (!offered.address().equalsIgnoreCase(answered.address())
            || (offered.port() > 0 && offered.port() != answered.port()))) {
      violations.add(
          "multicast-changed",
          "a multicast stream must keep the offer's address and port (RFC 3264 section 6.2)");
    } else if (!offered.isMulticast() && answered.isMulticast()) {
      violations.add(
          "multicast-changed",
          "a unicast stream must be answered with a unicast address (RFC 3264 section 6.1)");
    }
  }
}
