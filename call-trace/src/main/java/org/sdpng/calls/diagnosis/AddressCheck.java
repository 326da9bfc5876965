package org.sdpng.calls.diagnosis;

import java.util.List;
import java.util.function.Function;
import org.sdpng.calls.message.Sighting;
import org.sdpng.calls.message.TransportAddress;
import org.sdpng.calls.pairing.MediaAddresses;
import org.sdpng.calls.pairing.PairedOffer;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.sdp.attribute.Attributes;

/**
 * Finds a private media address in a message that came from a public one, which is how NAT shows.
 */
final class AddressCheck {
  private final CallReport report;

  AddressCheck(CallReport report) {
    this.report = report;
  }

  void run() {
    for (PairedOffer exchange : report.call.offers) {
      if (!hasIce(exchange.offer) || (exchange.answer != null && !hasIce(exchange.answer))) {
        check(exchange, exchange.offer, hop -> hop.offer);
        if (exchange.answer != null) {
          check(exchange, exchange.answer, PairedOffer::answered);
        }
      }
    }
  }

  private void check(PairedOffer exchange, Sighting first, Function<PairedOffer, Sighting> onHop) {
    List<TransportAddress> addresses = privateAddresses(first);
    if (addresses.isEmpty()) {
      return;
    }
    for (Sighting sighting : report.call.sightings) {
      TransportAddress source = sighting.route().source();
      if (sighting.body() != first.body() || source == null || source.isPrivate()) {
        continue;
      }
      String message =
          report.sender(first)
              + " asks for media at the private address "
              + addresses.get(0).host()
              + ", in a message that came from "
              + source.host();
      if (exchange.hops.stream()
          .map(onHop)
          .anyMatch(hop -> hop.order() > first.order() && privateAddresses(hop).isEmpty())) {
        report.note(
            "private-address",
            message + "; a proxy then put a public one in its place",
            "",
            sighting);
      } else {
        report.warning(
            "private-address",
            message,
            "set its public address or STUN, use ICE, or have the other side send to where the RTP"
                + " comes from (symmetric RTP)",
            sighting);
      }
      return;
    }
  }

  private List<TransportAddress> privateAddresses(Sighting sighting) {
    return FlowTraffic.streams(report.sdp(sighting)).stream()
        .map(MediaAddresses::usual)
        .filter(address -> address != null && address.isPrivate())
        .toList();
  }

  private boolean hasIce(Sighting sighting) {
    SessionDescription sdp = report.sdp(sighting);
    return sdp != null
        && (sdp.first(Attributes.ICE_UFRAG).isPresent()
            || sdp.media().stream()
                .anyMatch(media -> media.first(Attributes.ICE_UFRAG).isPresent()));
  }
}
