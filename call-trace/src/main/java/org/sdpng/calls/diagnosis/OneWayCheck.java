package org.sdpng.calls.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.calls.message.TransportAddress;
import org.sdpng.calls.pairing.PairedOffer;
import org.sdpng.calls.rtp.RtpCounter;
import org.sdpng.calls.rtp.RtpRun;
import org.sdpng.negotiation.Agreement;
import org.sdpng.vocabulary.IpAddress;

/** Finds a stream in which RTP flowed one way, and none came back although it should. */
final class OneWayCheck {
  /** Two seconds of packets span one interval less. */
  private static final long LONG_ENOUGH = 1_950_000_000L;

  private static final int FEWEST_PACKETS = 10;

  /** Other media, such as text, is sent only when there is something to say. */
  private static final Set<String> STEADY = Set.of("audio", "video");

  private final CallReport report;
  private final Map<PairedOffer, Agreement> agreements;
  private final Set<List<Object>> reported = new HashSet<>();

  OneWayCheck(CallReport report, Map<PairedOffer, Agreement> agreements) {
    this.report = report;
    this.agreements = agreements;
  }

  /**
   * Checks one direction of a stream against the other.
   *
   * @param fromOfferer whether the flow that is tested for flowing is the offerer's
   */
  void check(
      int index,
      Agreement.Stream stream,
      FlowTraffic flowing,
      FlowTraffic silent,
      boolean fromOfferer) {
    List<RtpRun> runs = flowing.settled(flowing.certain);
    if (runs.isEmpty()
        || !STEADY.contains(String.valueOf(stream.media()))
        || IpAddress.isMulticast(String.valueOf(silent.flow.address()))
        || hasArrived(silent)) {
      return;
    }
    long packets = runs.stream().mapToLong(RtpRun::packets).sum();
    long span =
        runs.stream().mapToLong(RtpRun::lastTime).max().orElseThrow()
            - runs.stream().mapToLong(RtpRun::firstTime).min().orElseThrow();
    if (packets < FEWEST_PACKETS
        || span < LONG_ENOUGH
        || arrivedOnAnotherHop(index, flowing, fromOfferer)) {
      return;
    }
    PairedOffer exchange = flowing.exchange;
    String subject = "stream " + (index + 1) + " (" + stream.media() + "): ";
    String mute = report.sender(silent.sender);
    String deaf = report.sender(silent.receiver);
    TransportAddress source = runs.get(0).source();
    boolean answeredAtSource =
        runs.stream()
            .anyMatch(
                run ->
                    !report
                            .trace
                            .counter
                            .to(run.source(), silent.settledAt(), exchange.endedAt)
                            .isEmpty()
                        && !isStale(run.source(), exchange));
    if (answeredAtSource) {
      if (!silent.flow.ice()) {
        report.note(
            "media-latched",
            subject
                + "RTP for "
                + deaf
                + " went to "
                + source
                + ", where its own comes from, and not to the agreed "
                + silent.agreed
                + "; that is usual with NAT, and media flowed both ways",
            "",
            exchange.answered());
      }
    } else if (reported.add(List.of(exchange.hops.get(0), flowing.agreed, fromOfferer))
        && isNearestToCause(index, flowing, fromOfferer)) {
      RtpRun stray = elsewhere(silent, source);
      report.error(
          "one-way-media",
          subject
              + "no RTP reached "
              + deaf
              + " at "
              + silent.agreed
              + ", while "
              + packets
              + " packets went from it to "
              + flowing.agreed
              + " (from frame "
              + runs.get(0).firstFrame()
              + " on)"
              + (stray == null
                  ? ""
                  : "; "
                      + stray.source()
                      + " sent to "
                      + stray.destination()
                      + " instead (frame "
                      + stray.firstFrame()
                      + ")"),
          advice(silent, stray, mute, deaf),
          exchange.answered());
    }
  }

  private static boolean hasArrived(FlowTraffic traffic) {
    return traffic.possible.stream().anyMatch(run -> run.lastFrame() > traffic.settledAt());
  }

  /** Where a proxy rewrites only one description, the sender obeys another hop's version of it. */
  private boolean arrivedOnAnotherHop(int index, FlowTraffic flowing, boolean fromOfferer) {
    for (PairedOffer hop : flowing.exchange.hops) {
      FlowTraffic same = traffic(hop, index, fromOfferer);
      FlowTraffic back = traffic(hop, index, !fromOfferer);
      if (hop != flowing.exchange
          && same != null
          && back != null
          && same.agreed.equals(flowing.agreed)
          && hasArrived(back)) {
        return true;
      }
    }
    return false;
  }

  /** A relay passes silence on, so only the leg on which it begins is blamed. */
  private boolean isNearestToCause(int index, FlowTraffic flowing, boolean fromOfferer) {
    for (PairedOffer hop : flowing.exchange.hops) {
      FlowTraffic same = traffic(hop, index, fromOfferer);
      FlowTraffic back = traffic(hop, index, !fromOfferer);
      boolean nearer =
          fromOfferer ? hop.depth > flowing.exchange.depth : hop.depth < flowing.exchange.depth;
      if (nearer
          && same != null
          && back != null
          && !same.agreed.equals(flowing.agreed)
          && !hasArrived(back)
          && same.settled(same.certain).stream()
              .anyMatch(
                  run ->
                      run.lastTime() - run.firstTime() >= LONG_ENOUGH
                          && run.packets() >= FEWEST_PACKETS
                          && report
                              .trace
                              .counter
                              .to(run.source(), same.settledAt(), hop.endedAt)
                              .isEmpty())) {
        return false;
      }
    }
    return true;
  }

  private @Nullable FlowTraffic traffic(PairedOffer hop, int index, boolean fromOfferer) {
    Agreement agreement = agreements.get(hop);
    if (agreement == null || index >= agreement.streams().size()) {
      return null;
    }
    Agreement.Stream stream = agreement.streams().get(index);
    return FlowTraffic.of(
        hop, fromOfferer ? stream.fromOfferer() : stream.fromAnswerer(), fromOfferer, report);
  }

  /**
   * Returns whether an address is one that an earlier exchange agreed, and this one has moved away
   * from.
   */
  private boolean isStale(TransportAddress address, PairedOffer exchange) {
    return exchange.previous != null
        && FlowTraffic.asksFor(exchange.previous, address, report)
        && !FlowTraffic.asksFor(exchange, address, report);
  }

  /** Returns the most RTP that the silent party sent to some other place, or null. */
  private @Nullable RtpRun elsewhere(FlowTraffic silent, TransportAddress heardFrom) {
    RtpCounter counter = report.trace.counter;
    long start = silent.settledAt();
    long end = silent.exchange.endedAt;
    List<RtpRun> runs = new ArrayList<>();
    for (TransportAddress origin : silent.origins) {
      counter.from(origin, start, end).stream()
          .filter(
              run ->
                  run.sourceCall().equals(report.call.id)
                      && (run.destinationCall().isEmpty()
                          || run.destinationCall().equals(report.call.id)))
          .forEach(runs::add);
      for (TransportAddress host : List.of(silent.agreed, heardFrom)) {
        counter.unclaimedTo(host, start, end).stream()
            .filter(run -> run.source().withoutPort().equals(origin.withoutPort()))
            .forEach(runs::add);
      }
    }
    return runs.stream()
        .filter(run -> run.packets() >= FEWEST_PACKETS)
        .max(Comparator.comparingLong(RtpRun::packets))
        .orElse(null);
  }

  private String advice(FlowTraffic silent, @Nullable RtpRun stray, String mute, String deaf) {
    if (stray != null) {
      return isStale(stray.destination(), silent.exchange)
          ? mute + " still sends to the old address; avoid moving the media, or put a relay between"
          : "check what "
              + mute
              + " takes the address from: a NAT setting, or a router that rewrites SIP";
    }
    if (silent.agreed.isPrivate()
        && !silent.origins.stream().allMatch(TransportAddress::isPrivate)) {
      return "make " + deaf + " give its public address, or turn on symmetric RTP on " + mute;
    }
    return "capture at "
        + mute
        + " to see whether it sends; if it does, open UDP port "
        + silent.agreed.port()
        + " in the firewalls between";
  }
}
