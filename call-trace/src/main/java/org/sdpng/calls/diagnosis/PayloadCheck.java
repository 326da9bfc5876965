package org.sdpng.calls.diagnosis;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sdpng.calls.rtp.RtpRun;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.vocabulary.CodecRole;
import org.sdpng.vocabulary.StaticPayloadType;

/**
 * Finds a sender that keeps to a payload type that was not agreed. A few stray packets harm no
 * call.
 */
final class PayloadCheck {
  private static final int FEWEST_PACKETS = 25;

  /** Longer than a key press, or than a change of codec takes. */
  private static final long LONG = 1_950_000_000L;

  /** Enough if nothing that was agreed ever comes. */
  private static final long SHORT = 900_000_000L;

  private PayloadCheck() {}

  static void run(FlowTraffic traffic, int index, Set<Integer> agreed, CallReport report) {
    // Early media may come from any fork, also from one that the capture does not show.
    List<RtpRun> runs =
        traffic.certain.stream()
            .filter(
                run ->
                    run.firstFrame() < traffic.exchange.unsettledAt
                        && (run.firstFrame() > traffic.settledAt()
                            || (run.firstFrame() > traffic.exchange.answeredAt
                                && traffic.origins.contains(run.source()))))
            .toList();
    boolean anyAgreed =
        runs.stream()
            .flatMap(run -> run.counts().stream())
            .anyMatch(count -> agreed.contains(count.type()));
    for (RtpRun run : runs) {
      for (RtpRun.PayloadCount count : run.counts()) {
        boolean kept =
            count.streakPackets() >= FEWEST_PACKETS
                && count.streakNanos()
                    >= (anyAgreed || traffic.exchange.previous != null ? LONG : SHORT);
        if (kept
            && !agreed.contains(count.type())
            && !isHarmless(count.type(), traffic, index, report)) {
          blame(traffic, index, run, count.type(), report);
        }
      }
    }
  }

  /** Comfort noise is only dropped; and what both sides list, the receiver has asked for. */
  private static boolean isHarmless(int type, FlowTraffic traffic, int index, CallReport report) {
    String sent = name(type, report.sdp(traffic.sender), index);
    return StaticPayloadType.of(type)
            .map(known -> CodecRole.of(known.encoding()) == CodecRole.COMFORT_NOISE)
            .orElse(false)
        || (!sent.isEmpty()
            && sent.equalsIgnoreCase(name(type, report.sdp(traffic.receiver), index)));
  }

  private static void blame(
      FlowTraffic traffic, int index, RtpRun run, int type, CallReport report) {
    String own = name(type, report.sdp(traffic.sender), index);
    String name =
        own.isEmpty()
            ? StaticPayloadType.of(type)
                .map(known -> known.encoding() + "/" + known.clockRate())
                .orElse("")
            : own;
    String sender = report.sender(traffic.sender);
    boolean renumbered =
        traffic.flow.formats().stream()
            .anyMatch(
                format ->
                    !name.isEmpty()
                        && format.name().regionMatches(true, 0, name, 0, name.length()));
    report.error(
        "unagreed-payload-type",
        sender
            + " keeps sending payload type "
            + type
            + (name.isEmpty() ? "" : " (" + name + ")")
            + " to "
            + run.destination()
            + ", in the RTP from frame "
            + run.firstFrame()
            + " on; agreed are "
            + traffic.flow.formats().stream()
                .map(format -> format.payloadType() + " (" + format.name() + ")")
                .collect(Collectors.joining(", ")),
        renumbered
            ? "give this codec the same payload type on both sides; "
                + sender
                + " uses its own number where it must use the receiver's"
            : "leave only one agreed codec enabled on "
                + sender
                + ", and check any relay that transcodes",
        traffic.exchange.answered());
  }

  private static String name(int type, @Nullable SessionDescription sdp, int index) {
    return FlowTraffic.streams(sdp).stream()
        .skip(index)
        .limit(1)
        .flatMap(stream -> stream.codecs().stream())
        .filter(codec -> codec.payloadType() == type)
        .map(Changes::name)
        .findFirst()
        .orElse("");
  }
}
