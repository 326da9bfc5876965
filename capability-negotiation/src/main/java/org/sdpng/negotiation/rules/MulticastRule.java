package org.sdpng.negotiation.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.view.AttributeSet;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.IpAddress;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.Vocabulary;

/** Every member of a multicast group sees the stream alike (RFC 3264 section 6.2). */
public final class MulticastRule implements Rule {
  private static final KnownAttribute PTIME = Vocabulary.row("ptime");
  private static final KnownAttribute FILTER = Vocabulary.row("source-filter");

  MulticastRule() {}

  /** Returns whether the offer's value stands in an answer in place of a local line. */
  static boolean isOffered(Transport offered, Feature local) {
    if (!offered.isMulticast()) {
      return false;
    }
    QName element = local.element();
    return element.equals(FILTER.element())
        || (element.equals(PTIME.element()) && offered.has(PTIME))
        || (element.equals(Elements.BANDWIDTH) && !offered.own().all(Elements.BANDWIDTH).isEmpty());
  }

  /** Puts the offer's session-level bandwidth and senders in place of ours. */
  public static void answerSession(AttributeSet offer, List<Feature> lines) {
    List<Feature> bandwidths = offer.all(Elements.BANDWIDTH);
    if (!bandwidths.isEmpty()) {
      LineEdits.replace(lines, Elements.BANDWIDTH, bandwidths);
    }
    LineEdits.replace(lines, FILTER.element(), offer.all(FILTER));
  }

  /** Reports a session-level bandwidth that an answer to a multicast stream changed. */
  public static void checkSession(AttributeSet offer, AttributeSet answer, Violations violations) {
    checkBandwidths(offer, answer, violations);
  }

  /** Returns why a local direction cannot join a group, or null. */
  public static @Nullable Reason refusal(MediaDirection wanted, MediaDirection local) {
    return wanted == MediaDirection.INACTIVE || wanted.and(local) != MediaDirection.INACTIVE
        ? null
        : Reason.of(
            "multicast",
            "every member of the multicast group must be "
                + wanted.attribute()
                + ", and local is "
                + local.attribute());
  }

  @Override
  public List<KnownAttribute> governs() {
    return List.of();
  }

  @Override
  public boolean needsAttribute() {
    return false;
  }

  @Override
  public @Nullable Reason refusal(Transport offered, Transport local) {
    return local.isMulticast() && !offered.isMulticast()
        ? Refusals.differing(
            "multicast",
            "the stream is unicast, and the local address is a multicast group",
            "ip-addr",
            offered.address(),
            local.address())
        : null;
  }

  @Override
  public void answer(Exchange exchange, List<Feature> lines) {
    Transport offered = exchange.offered();
    if (offered.isMulticast()) {
      lines.addAll(offered.own().all(Elements.BANDWIDTH));
      lines.addAll(offered.all(PTIME));
      lines.addAll(offered.own().all(FILTER));
    }
  }

  @Override
  public void check(Received received, Violations violations) {
    Transport offered = received.offered();
    Transport answered = received.answered();
    if (!offered.isMulticast()) {
      if (answered.isMulticast()) {
        violations.error(
            "multicast-changed",
            "c=",
            "a unicast stream must be answered with a unicast address (RFC 3264 section 6.1)");
      }
      return;
    }
    if (!Objects.equals(IpAddress.read(offered.address()), IpAddress.read(answered.address()))
        || (offered.port() > 0 && offered.port() != answered.port())) {
      violations.error(
          "multicast-changed",
          null,
          "a multicast stream must keep the offer's address and port (RFC 3264 section 6.2)");
    }
    if (offered.has(PTIME) && !offered.text(PTIME).equals(answered.text(PTIME))) {
      violations.broken(
          "multicast-changed",
          PTIME.line(),
          "a multicast stream must keep the offer's ptime (RFC 3264 section 6.2)");
    }
    checkBandwidths(offered.own(), answered.own(), violations);
  }

  private static void checkBandwidths(
      AttributeSet offer, AttributeSet answer, Violations violations) {
    if (!new HashSet<>(answer.all(Elements.BANDWIDTH)).containsAll(offer.all(Elements.BANDWIDTH))) {
      violations.broken(
          "multicast-changed",
          "b=",
          "a multicast stream must keep the offer's bandwidth (RFC 3264 section 6.2)");
    }
  }
}
