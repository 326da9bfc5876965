package org.sdpng.calls.diagnosis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sdpng.calls.message.Sighting;
import org.sdpng.calls.model.Location;
import org.sdpng.calls.model.StreamTraffic;
import org.sdpng.calls.pairing.PairedOffer;
import org.sdpng.calls.rtp.RtpRun;
import org.sdpng.negotiation.Agreement;

/** Counts the RTP under each exchange of a call, and has it compared with what was agreed. */
final class MediaCheck {
  /** Each stream is compared with every other, because they may share an address. */
  private static final int MOST_STREAMS = 256;

  private final CallReport report;
  private final Map<PairedOffer, Agreement> agreements;
  private final OneWayCheck oneWay;
  private final boolean captured;
  private final boolean judged;
  private @Nullable Sighting expecting;
  private boolean seen;

  MediaCheck(CallReport report, Map<PairedOffer, Agreement> agreements) {
    this.report = report;
    this.agreements = agreements;
    this.oneWay = new OneWayCheck(report, agreements);
    Sighting first = report.call.sightings.get(0);
    this.captured = first.location().unit() == Location.Unit.FRAME && first.sip() != null;
    this.judged = report.trace.counter.isComplete() && !report.call.readLate;
  }

  /** Returns the streams of an exchange with their counts. */
  List<StreamTraffic> check(PairedOffer exchange, List<StreamTraffic> agreed) {
    Agreement agreement = agreements.get(exchange);
    if (agreement == null || !captured || !exchange.effective) {
      return agreed;
    }
    if (agreed.size() > MOST_STREAMS) {
      report.note(
          "not-checked",
          "an exchange has more than " + MOST_STREAMS + " streams, so its RTP is not counted",
          "",
          exchange.answered());
      return agreed;
    }
    List<StreamTraffic> streams = new ArrayList<>();
    for (int i = 0; i < agreement.streams().size(); i++) {
      Agreement.Stream stream = agreement.streams().get(i);
      FlowTraffic out = FlowTraffic.of(exchange, stream.fromOfferer(), true, report);
      FlowTraffic back = FlowTraffic.of(exchange, stream.fromAnswerer(), false, report);
      streams.add(
          agreed
              .get(i)
              .withPackets(count(out, agreement, i, true), count(back, agreement, i, false)));
      if (judged && exchange.doubt.isEmpty() && out != null && back != null) {
        oneWay.check(i, stream, out, back, true);
        oneWay.check(i, stream, back, out, false);
      }
    }
    return streams;
  }

  void finish() {
    if (expecting != null && !seen) {
      report.note(
          "no-rtp",
          "the capture has no RTP to the agreed addresses, so it cannot tell whether media flowed",
          "",
          expecting);
    } else if (expecting != null && !judged) {
      report.note(
          "not-checked",
          "some of the call could not be read in time, so its RTP is counted but not judged",
          "",
          expecting);
    }
  }

  /**
   * The streams of a bundle share an address, and their payload types tell them apart. The first
   * gets what none agreed.
   */
  private @Nullable Long count(
      @Nullable FlowTraffic traffic, Agreement agreement, int index, boolean fromOfferer) {
    if (traffic == null) {
      return null;
    }
    expecting = expecting == null ? traffic.exchange.answered() : expecting;
    seen |= !traffic.counted.isEmpty();
    Map<Integer, Integer> streamOfType = new HashMap<>();
    int first = -1;
    for (int i = 0; i < agreement.streams().size() && !traffic.counted.isEmpty(); i++) {
      Agreement.Flow flow =
          fromOfferer
              ? agreement.streams().get(i).fromOfferer()
              : agreement.streams().get(i).fromAnswerer();
      if (flow != null
          && Objects.equals(flow.address(), traffic.flow.address())
          && Objects.equals(flow.port(), traffic.flow.port())) {
        first = first < 0 ? i : first;
        for (Agreement.Format format : flow.formats()) {
          streamOfType.putIfAbsent(format.payloadType(), i);
        }
      }
    }
    long packets = 0;
    for (RtpRun run : traffic.counted) {
      for (RtpRun.PayloadCount count : run.counts()) {
        packets += streamOfType.getOrDefault(count.type(), first) == index ? count.packets() : 0;
      }
    }
    if (first == index && judged && traffic.exchange.doubt.isEmpty()) {
      PayloadCheck.run(traffic, index, streamOfType.keySet(), report);
    }
    return packets;
  }
}
