package org.sdpng.calls.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.calls.message.HeaderFields;
import org.sdpng.calls.message.Label;
import org.sdpng.calls.message.MimeParts;
import org.sdpng.calls.message.Omissions;
import org.sdpng.calls.message.Route;
import org.sdpng.calls.message.Sighting;
import org.sdpng.calls.message.SipHead;
import org.sdpng.calls.message.StartLine;

/** Where every transport brings its messages, and its reasons for having none. */
final class Deliveries {
  final Limits limits;
  final Omissions omissions;

  private final Consumer<Sighting> sightings;

  Deliveries(Limits limits, Consumer<Sighting> sightings, Omissions omissions) {
    this.limits = limits;
    this.sightings = sightings;
    this.omissions = omissions;
  }

  /** Returns the start line that some bytes begin with, or null. */
  static @Nullable StartLine startLine(byte[] bytes, int start, int end) {
    if (end - start < 12 || bytes[start] < 'A' || bytes[start] > 'Z') {
      return null;
    }
    int stop = start;
    while (stop < end && (bytes[stop] & 0xFF) >= ' ') {
      stop++;
    }
    StartLine line = StartLine.find(new String(bytes, start, stop - start, ISO_8859_1));
    return line != null && line.start() == 0 ? line : null;
  }

  /** Reads a unit that holds one message or none: a datagram, or a message of SCTP or WebSocket. */
  void datagram(Packet packet, Route route) {
    while (packet.u8(0) == '\r' || packet.u8(0) == '\n') {
      packet.skip(1);
    }
    StartLine line = startLine(packet.bytes, packet.start, packet.end);
    if (packet.missing > 0 && (line != null || isRequestBeginning(packet))) {
      snapped(packet.arrival());
    }
    if (line == null) {
      return;
    }
    int body = MimeParts.bodyStart(packet.bytes, packet.start, packet.end);
    if (body < 0) {
      headOnly(line, packet.bytes, packet.start, packet.end, packet.cut, route, packet.arrival());
      return;
    }
    HeaderFields fields = HeaderFields.read(packet.bytes, packet.start, body);
    long length = fields.number("content-length");
    // RFC 3261 section 18.3: bytes beyond the stated length are discarded.
    int end = length >= 0 && length < packet.end - body ? body + (int) length : packet.end;
    long missing = Math.max(0, length - (end - body));
    message(
        line,
        fields,
        Arrays.copyOfRange(packet.bytes, body, end),
        packet.cut && length != end - body,
        missing,
        route,
        packet.arrival());
  }

  /** Hands on a message that stops before the empty line. Half a header field is left out. */
  void headOnly(
      StartLine line, byte[] bytes, int start, int end, boolean cut, Route route, Arrival arrival) {
    int stop = end;
    while (cut && stop > start && bytes[stop - 1] != '\n') {
      stop--;
    }
    message(line, HeaderFields.read(bytes, start, stop), new byte[0], cut, 0, route, arrival);
  }

  void message(
      StartLine line,
      HeaderFields fields,
      byte[] content,
      boolean cut,
      long missing,
      Route route,
      Arrival arrival) {
    MimeParts parts = new MimeParts(fields, content, cut, missing, limits);
    SipHead sip = SipHead.of(line, fields);
    if (parts.isUnreadable()) {
      omissions.warning(
          "input-damaged",
          "the body of a message cannot be decompressed or decoded, or is too large",
          arrival.location());
    } else if (cut && line.isSip()) {
      omissions.warning(
          "message-incomplete",
          "only the beginning of a SIP message is in the capture",
          arrival.location());
    }
    Label label =
        sip != null ? Label.NONE : Label.of(line, line.isSip() ? "" : connection(line, route));
    if (sip != null || !parts.bodies().isEmpty() || label.role() == Label.Role.REFUSAL) {
      boolean unseen = parts.bodies().isEmpty() && (cut || missing > 0 || parts.isUnreadable());
      sightings.accept(
          new Sighting(
              arrival.location(),
              arrival.frame(),
              arrival.time(),
              route,
              Sighting.title(line, sip),
              sip,
              label,
              parts.bodies(),
              unseen));
    }
  }

  void snapped(Arrival arrival) {
    omissions.warning(
        "short-snap-length",
        "only the beginning of a packet was captured; capture whole packets, as with tcpdump -s 0",
        arrival.location());
  }

  void overReassemblyLimit(Arrival arrival) {
    omissions.overLimit(
        Limit.REASSEMBLY_BYTES,
        limits,
        "pieces of a message were given up before the rest could come",
        arrival.location());
  }

  private static boolean isRequestBeginning(Packet packet) {
    return new String(packet.bytes, packet.start, Math.min(packet.length(), 16), ISO_8859_1)
        .matches("(?s)[A-Z]{3,9} (?:sip|tel).*");
  }

  private static String connection(StartLine line, Route route) {
    Route asked = line.status() == 0 ? route : route.reversed();
    return line.protocol().toLowerCase(Locale.ROOT)
        + "-"
        + asked.source()
        + "-"
        + asked.destination();
  }
}
