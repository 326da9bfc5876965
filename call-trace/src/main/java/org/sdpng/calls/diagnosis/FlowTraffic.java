package org.sdpng.calls.diagnosis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.calls.message.Sighting;
import org.sdpng.calls.message.TransportAddress;
import org.sdpng.calls.pairing.MediaAddresses;
import org.sdpng.calls.pairing.PairedOffer;
import org.sdpng.calls.rtp.RtpRun;
import org.sdpng.negotiation.Agreement;
import org.sdpng.sdp.MediaDescription;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.vocabulary.Protocols;

/**
 * The RTP that went where one flow of an exchange was agreed to go, while that exchange was in
 * force.
 */
final class FlowTraffic {
  final PairedOffer exchange;
  final Agreement.Flow flow;
  final Sighting sender;
  final Sighting receiver;
  final TransportAddress agreed;

  /** The agreed address, and under ICE the receiver's candidates. */
  final Set<TransportAddress> targets = new LinkedHashSet<>();

  /** Where the sender asked for its own media, which is where it usually sends from. */
  final Set<TransportAddress> origins = new LinkedHashSet<>();

  /** The runs that are not known to be another call's or another fork's. */
  final List<RtpRun> possible = new ArrayList<>();

  /** The runs that count as this flow's. */
  final List<RtpRun> counted = new ArrayList<>();

  /** Those of them that no other call can have a share in. */
  final List<RtpRun> certain = new ArrayList<>();

  private FlowTraffic(
      PairedOffer exchange, Agreement.Flow flow, boolean fromOfferer, TransportAddress agreed) {
    this.exchange = exchange;
    this.flow = flow;
    this.sender = fromOfferer ? exchange.offer : exchange.answered();
    this.receiver = fromOfferer ? exchange.answered() : exchange.offer;
    this.agreed = agreed;
  }

  /** Returns the traffic, or null if the flow is absent, is not RTP over UDP, or goes to a name. */
  static @Nullable FlowTraffic of(
      PairedOffer exchange, Agreement.@Nullable Flow flow, boolean fromOfferer, CallReport report) {
    if (flow == null
        || flow.address() == null
        || flow.port() == null
        || flow.protocol() == null
        || !Protocols.isRtp(flow.protocol())
        || Protocols.usesTcp(flow.protocol())) {
      return null;
    }
    TransportAddress agreed = TransportAddress.of(flow.address(), flow.port());
    if (agreed == null) {
      return null;
    }
    FlowTraffic traffic = new FlowTraffic(exchange, flow, fromOfferer, agreed);
    traffic.findEnds(report);
    traffic.gather(report);
    return traffic;
  }

  /**
   * Returns the runs that began while the exchange was settled: after early media, and before a
   * party moved to change it.
   */
  List<RtpRun> settled(List<RtpRun> runs) {
    return runs.stream()
        .filter(run -> run.firstFrame() > settledAt() && run.firstFrame() < exchange.unsettledAt)
        .toList();
  }

  long settledAt() {
    return Math.max(exchange.answeredAt, exchange.confirmedAt);
  }

  private void findEnds(CallReport report) {
    targets.add(agreed);
    List<MediaDescription> receiving = streams(report.sdp(receiver));
    List<MediaDescription> sending = streams(report.sdp(sender));
    for (int i = 0; i < Math.min(receiving.size(), sending.size()); i++) {
      MediaDescription stream = receiving.get(i);
      if (agreed.equals(TransportAddress.of(MediaAddresses.address(stream), stream.port()))) {
        targets.addAll(flow.ice() ? MediaAddresses.all(stream) : Set.of());
        origins.addAll(MediaAddresses.all(sending.get(i)));
      }
    }
  }

  private void gather(CallReport report) {
    String id = report.call.id;
    for (TransportAddress target : targets) {
      // An offerer must be ready to receive at once; but at an old address the old exchange holds
      // until the answer.
      long start =
          exchange.previous != null && asksFor(exchange.previous, target, report)
              ? exchange.answeredAt
              : exchange.offeredAt;
      for (RtpRun run : report.trace.counter.to(target, start, exchange.endedAt)) {
        boolean exact = origins.contains(run.source());
        boolean ownSource = run.sourceCall().equals(id);
        boolean ownTarget = run.destinationCall().equals(id);
        if (!exact
            && (report.isOfAnotherFork(run.source(), exchange.dialog)
                || (!ownSource && report.trace.names(run.sourceCall(), target)))) {
          continue;
        }
        possible.add(run);
        if (exact || ownTarget) {
          counted.add(run);
        }
        if (exact ? ownSource || ownTarget : ownTarget) {
          certain.add(run);
        }
      }
    }
  }

  /** Returns whether a description of an exchange asks for media at an address. */
  static boolean asksFor(PairedOffer exchange, TransportAddress address, CallReport report) {
    return Stream.of(exchange.offer, exchange.answered())
        .flatMap(sighting -> streams(report.sdp(sighting)).stream())
        .anyMatch(stream -> MediaAddresses.all(stream).contains(address));
  }

  static List<MediaDescription> streams(@Nullable SessionDescription sdp) {
    return sdp == null ? List.of() : sdp.media();
  }
}
