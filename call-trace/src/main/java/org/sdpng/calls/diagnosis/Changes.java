package org.sdpng.calls.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.calls.message.TransportAddress;
import org.sdpng.calls.pairing.MediaAddresses;
import org.sdpng.calls.pairing.PairedOffer;
import org.sdpng.negotiation.Agreement;
import org.sdpng.sdp.Codec;
import org.sdpng.sdp.MediaDescription;
import org.sdpng.text.Printable;
import org.sdpng.vocabulary.CodecRole;
import org.sdpng.vocabulary.IpAddress;
import org.sdpng.vocabulary.MediaDirection;

/** Says what an exchange changed since the one before it. */
final class Changes {
  private final PairedOffer exchange;
  private final PairedOffer before;
  private final CallReport report;
  private final List<String> changes = new ArrayList<>();

  private Changes(PairedOffer exchange, PairedOffer before, CallReport report) {
    this.exchange = exchange;
    this.before = before;
    this.report = report;
  }

  static List<String> of(
      PairedOffer exchange, Map<PairedOffer, Agreement> agreements, CallReport report) {
    PairedOffer before = exchange.previous;
    Agreement now = agreements.get(exchange);
    Agreement old = agreements.get(before);
    if (before == null || now == null || old == null || old.streams().isEmpty()) {
      return List.of();
    }
    Changes changes = new Changes(exchange, before, report);
    for (int i = 0; i < now.streams().size(); i++) {
      changes.compare(
          i, now.streams().get(i), i < old.streams().size() ? old.streams().get(i) : null);
    }
    return changes.changes.stream().map(Printable::of).toList();
  }

  static String name(Codec codec) {
    return codec.encoding()
        + "/"
        + codec.clockRate()
        + (codec.channels() > 1 ? "/" + codec.channels() : "");
  }

  private void compare(int index, Agreement.Stream now, Agreement.@Nullable Stream old) {
    String subject = "stream " + (index + 1) + " (" + now.media() + ")";
    if (old == null || !old.accepted() || !now.accepted()) {
      if (now.accepted() || (old != null && old.accepted())) {
        changes.add(subject + (now.accepted() ? " is added" : " is removed"));
      }
      return;
    }
    if (!Objects.equals(now.media(), old.media())) {
      changes.add(subject + " takes the place of " + old.media());
      return;
    }
    List<MediaDescription> offered = streams(index, true);
    List<MediaDescription> answered = streams(index, false);
    if (offered.size() < 2 || answered.size() < 2) {
      return;
    }
    compareDirections(subject, now, old, offered.get(0));
    String codec = codec(answered.get(0));
    String oldCodec = codec(FlowTraffic.streams(report.sdp(before.answered())).get(index));
    if (!codec.equalsIgnoreCase(oldCodec)) {
      changes.add(subject + " changes its first codec from " + oldCodec + " to " + codec);
    }
    if (!answered.get(0).protocol().equals(answered.get(1).protocol())) {
      changes.add(
          subject
              + " changes from "
              + answered.get(1).protocol()
              + " to "
              + answered.get(0).protocol());
    }
    compareAddresses(subject, report.sender(exchange.offer), offered);
    compareAddresses(subject, report.receiver(exchange.offer), answered);
  }

  /** Returns one party's stream now and before. */
  private List<MediaDescription> streams(int index, boolean offerer) {
    return Stream.of(
            offerer ? exchange.offer : exchange.answered(),
            SequenceCheck.earlier(exchange, offerer, before))
        .flatMap(
            sighting -> FlowTraffic.streams(report.sdp(sighting)).stream().skip(index).limit(1))
        .toList();
  }

  private void compareDirections(
      String subject, Agreement.Stream now, Agreement.Stream old, MediaDescription offered) {
    boolean sameOfferer = exchange.offerer.equals(before.offerer);
    boolean sends = now.fromOfferer() != null;
    boolean receives = now.fromAnswerer() != null;
    boolean sent = (sameOfferer ? old.fromOfferer() : old.fromAnswerer()) != null;
    boolean received = (sameOfferer ? old.fromAnswerer() : old.fromOfferer()) != null;
    String offerer = report.sender(exchange.offer);
    boolean holding =
        !MediaDirection.of(offered.direction().toString()).receives()
            || IpAddress.isUnspecified(MediaAddresses.address(offered));
    if (sends == sent && receives == received) {
      return;
    }
    if (received && holding) {
      changes.add(subject + " is put on hold by " + offerer);
    } else if (sends && receives) {
      changes.add(subject + " is resumed");
    } else {
      changes.add(
          subject
              + (sends || receives
                  ? " now flows only from " + (sends ? offerer : report.receiver(exchange.offer))
                  : " stops flowing"));
    }
  }

  private void compareAddresses(String subject, String party, List<MediaDescription> streams) {
    TransportAddress now = MediaAddresses.usual(streams.get(0));
    TransportAddress old = MediaAddresses.usual(streams.get(1));
    if (now != null && old != null && !now.equals(old)) {
      changes.add(subject + " of " + party + " moves from " + old + " to " + now);
    }
  }

  private static String codec(MediaDescription stream) {
    return stream.codecs().stream()
        .filter(codec -> CodecRole.of(codec.encoding()) == CodecRole.MEDIA)
        .map(Changes::name)
        .findFirst()
        .orElse("none");
  }
}
