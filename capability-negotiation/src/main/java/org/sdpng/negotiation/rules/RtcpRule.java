package org.sdpng.negotiation.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.text.Words;
import org.sdpng.view.AttributeSet;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.PayloadNumbers;
import org.sdpng.vocabulary.Ports;
import org.sdpng.vocabulary.Vocabulary;

/**
 * Where RTCP goes, and whether it may be reduced (RFC 3605, RFC 5761, RFC 8858, RFC 5506, RFC 9143
 * section 9.3).
 */
public final class RtcpRule implements Rule {
  /** The port of RTCP. */
  public static final KnownAttribute PORT = Vocabulary.row("rtcp");

  static final KnownAttribute MUX = Vocabulary.row("rtcp-mux");
  private static final KnownAttribute ONLY = Vocabulary.row("rtcp-mux-only");
  private static final KnownAttribute REDUCED = Vocabulary.row("rtcp-rsize");

  RtcpRule() {}

  /** Returns whether an end can have RTCP on its RTP port. */
  public static boolean offersMux(Transport end) {
    return end.flag(MUX) || end.flag(ONLY);
  }

  /**
   * Returns whether RTCP must share the RTP port, so that some payload types cannot be used at all.
   */
  public static boolean needsMux(Transport offered, Transport local) {
    return offered.flag(ONLY) || local.flag(ONLY) || RuleTable.isWebRtc(offered);
  }

  /** Returns whether our answer multiplexes. Whoever bundles RTP can (RFC 9143 section 9.3). */
  static boolean multiplexes(Exchange exchange) {
    if (exchange.own().bundling().isShared()) {
      return true;
    }
    if (!offersMux(exchange.offered()) || !offersMux(exchange.local())) {
      return false;
    }
    for (Choice format : exchange.own().formats()) {
      if (PayloadNumbers.clashesWithRtcp(format.payloadType())) {
        return false;
      }
    }
    return true;
  }

  @Override
  public List<KnownAttribute> governs() {
    return List.of(PORT, MUX, ONLY, REDUCED);
  }

  @Override
  public boolean needsAttribute() {
    return false;
  }

  @Override
  public @Nullable Reason refusal(Transport offered, Transport local) {
    if (offered.isRtp() && offersMux(offered) != offersMux(local) && needsMux(offered, local)) {
      return offersMux(offered)
          ? Refusals.differing(
              "rtcp-mux-required",
              (offered.flag(ONLY) ? "the offer has rtcp-mux-only" : "WebRTC needs rtcp-mux")
                  + ", and local has no rtcp-mux",
              "rtcp-mux",
              "only",
              null)
          : Refusals.differing(
              "rtcp-mux-required",
              "local has rtcp-mux-only, and the offer has no rtcp-mux",
              "rtcp-mux",
              null,
              "only");
    }
    return null;
  }

  @Override
  public void offer(OwnSection own, List<Feature> lines) {
    Transport local = own.local();
    if (!local.isRtp() || own.bundling().isShared() || own.bundling() == Bundling.BUNDLE_ONLY) {
      LineEdits.remove(lines, PORT);
    }
    if (local.isRtp() && (own.bundling() != Bundling.NONE || offersMux(local))) {
      LineEdits.set(lines, MUX, "true");
    }
  }

  @Override
  public void answer(Exchange exchange, List<Feature> lines) {
    Transport offered = exchange.offered();
    if (!offered.isRtp()) {
      return;
    }
    boolean multiplexed = multiplexes(exchange);
    Transport place = offered.isMulticast() ? offered : exchange.carrier();
    Feature port = place.first(PORT);
    // RFC 5761 section 5.1.1: without multiplexing, RTCP cannot have the port of RTP.
    if (port != null
        && !exchange.own().bundling().isShared()
        && (multiplexed || !isOnRtpPort(port, place))) {
      lines.add(port);
    }
    if (multiplexed) {
      lines.add(LineEdits.flag(MUX));
    }
    if (exchange.own().bundling() == Bundling.TAGGED && offered.flag(ONLY)) {
      lines.add(LineEdits.flag(ONLY));
    }
    if (exchange.both(REDUCED)) {
      lines.add(LineEdits.flag(REDUCED));
    }
  }

  @Override
  public void refuse(Transport shown, AttributeSet webRtc, List<Feature> lines) {
    if (shown.isRtp() && webRtc.size() > 0) {
      lines.add(LineEdits.flag(MUX));
    }
  }

  @Override
  public void check(Received received, Violations violations) {
    Transport offered = received.offered();
    Transport answered = received.answered();
    if (!offered.isRtp()) {
      return;
    }
    if (answered.own().has(MUX) && answered.flag(MUX) && !offersMux(offered)) {
      violations.brokenInWebRtc(
          "not-offered",
          MUX.line(),
          "the answer has rtcp-mux, which the offer does not (RFC 5761 section 5.1.1)");
    }
    if (answered.own().has(REDUCED) && answered.flag(REDUCED) && !offered.flag(REDUCED)) {
      violations.broken(
          "not-offered",
          REDUCED.line(),
          "the answer has rtcp-rsize, which the offer does not (RFC 5506 section 5)");
    }
    if (answered.flag(MUX)) {
      for (Choice format : offersMux(offered) ? received.formats() : List.<Choice>of()) {
        if (PayloadNumbers.clashesWithRtcp(format.payloadType())) {
          violations.brokenInWebRtc(
              "rtcp-mux-clash",
              "m=",
              "with rtcp-mux, payload type "
                  + format.payloadType()
                  + " can be taken for RTCP (RFC 5761 section 4)");
        }
      }
      return;
    }
    // A member that leans on the first stream of its group has the same fault, not another.
    if (!received.carries() && received.carrier().isRtp()) {
      return;
    }
    Feature port = answered.first(PORT);
    if (offered.flag(ONLY)) {
      violations.error(
          "rtcp-mux-missing",
          null,
          "the offer has rtcp-mux-only, so the answer must have rtcp-mux (RFC 8858 section 4.3)");
    } else if (received.bundled()) {
      violations.brokenInWebRtc(
          "rtcp-mux-missing", null, "bundled RTP needs rtcp-mux (RFC 9143 section 9.3.1.2)");
    } else if (RuleTable.isWebRtc(offered)) {
      violations.error(
          "rtcp-mux-missing",
          null,
          "the answer has no rtcp-mux, which WebRTC endpoints require (RFC 8829 section 4.1.1)");
    } else if (port != null && isOnRtpPort(port, answered) && answered.port() != Ports.DISCARD) {
      violations.broken(
          "rtcp-mux-missing",
          PORT.line(),
          "RTCP has the port of RTP, but the answer has no rtcp-mux (RFC 5761 section 5.1.1)");
    }
  }

  private static boolean isOnRtpPort(Feature port, Transport end) {
    return Words.number(port.value().text(), 65535) == end.port()
        && port.attributes().getOrDefault("address", end.address()).equals(end.address());
  }
}
