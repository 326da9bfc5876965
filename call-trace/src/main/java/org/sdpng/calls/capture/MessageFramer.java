package org.sdpng.calls.capture;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.calls.message.HeaderFields;
import org.sdpng.calls.message.MimeParts;
import org.sdpng.calls.message.Route;
import org.sdpng.calls.message.StartLine;

/**
 * Cuts one direction of a TCP connection into messages. Wherever it does not know its place, at the
 * start or after a hole, it searches for the next start line or WebSocket frame.
 */
final class MessageFramer {
  private static final int LONGEST_HEAD = 1 << 17;
  private static final int LONGEST_LINE = 4096;
  private static final int SIP_TLS_PORT = 5061;

  private final Route route;
  private final Deliveries deliveries;
  private final ByteQueue queue = new ByteQueue();
  private Arrival arrival = new Arrival(0, 0);

  /** The message that is being read: its first line, and its fields once they are complete. */
  private @Nullable StartLine line;

  private @Nullable HeaderFields fields;
  private @Nullable ChunkedBody chunks;
  private @Nullable WebSocketFrames frames;

  /** How far the queue has been searched for the end of a line or a head. */
  private int searched;

  private long toSkip;
  private boolean inStep;
  private boolean found;
  private boolean encrypted;

  MessageFramer(Route route, Deliveries deliveries) {
    this.route = route;
    this.deliveries = deliveries;
  }

  /** Returns whether a segment begins with something that tells what the connection carries. */
  static boolean begins(Packet packet) {
    return Deliveries.startLine(packet.bytes, packet.start, packet.end) != null
        || WebSocketFrames.beginsWithSip(packet.bytes, packet.start, packet.end)
        || isTls(packet.bytes, packet.start, packet.end);
  }

  long held() {
    return queue.bytes.length
        + (chunks == null ? 0 : chunks.size())
        + (frames == null ? 0 : frames.held());
  }

  boolean isWithinMessage() {
    return line != null || (frames != null && queue.length() > 0);
  }

  boolean hasFoundMessages() {
    return found;
  }

  void accept(byte[] bytes, int start, int end, Arrival when) {
    if (encrypted) {
      return;
    }
    arrival = queue.length() == 0 && line == null ? when : arrival.orLater(when);
    if (!found && isTls(bytes, start, end)) {
      reportTls();
      return;
    }
    if (line == null
        && frames == null
        && toSkip == 0
        && WebSocketFrames.beginsWithSip(bytes, start, end)) {
      clear();
      frames = new WebSocketFrames(route, deliveries);
      found = true;
    }
    int skipped = (int) Math.min(toSkip, end - start);
    toSkip -= skipped;
    queue.add(bytes, start + skipped, end);
    boolean progress = true;
    while (progress && queue.length() > 0) {
      progress = step();
    }
  }

  /** Notes that some bytes are not in the capture. */
  void hole(long length, Arrival when, boolean snapped) {
    if (length <= toSkip) {
      toSkip -= length;
      return;
    }
    if (snapped && found) {
      deliveries.snapped(when);
    } else if (found) {
      deliveries.omissions.warning(
          "capture-gap",
          "the capture lacks TCP segments before this frame, so messages may be missing",
          when.location());
    }
    finish();
  }

  /** Ends a body that only the end of the connection delimits. */
  void closed() {
    if (fields != null && chunks == null && fields.number("content-length") < 0) {
      deliver(queue.take(queue.length()), false);
    }
  }

  /** Hands on what there is of the message that is being read, and loses its place. */
  void finish() {
    closed();
    if (frames != null) {
      frames.finish(queue, arrival);
    } else if (fields != null) {
      deliver(chunks == null ? queue.take(queue.length()) : chunks.content(), true);
    } else if (line != null) {
      deliveries.headOnly(line, queue.bytes, queue.start, queue.end, true, route, arrival);
    }
    clear();
  }

  private void clear() {
    queue.drop(queue.length());
    line = null;
    frames = null;
    searched = 0;
    toSkip = 0;
    inStep = false;
  }

  /** Uses some of the queue, and returns false if more has to come first. */
  private boolean step() {
    if (frames != null) {
      long used = frames.read(queue, arrival);
      if (used < 0) {
        finish();
      } else {
        skip(used);
      }
      return used > 0;
    }
    if (line == null) {
      return findStart();
    }
    return fields == null ? readHead(line) : readBody(line, fields);
  }

  private boolean findStart() {
    if (inStep && queue.u8(0) == '$') {
      // RFC 2326 section 10.12: RTSP puts packets of media between its messages.
      if (queue.length() >= 4) {
        skip(4 + (queue.u8(2) << 8 | queue.u8(3)));
        return true;
      }
      return false;
    }
    int end = queue.lineEnd(searched);
    if (end < 0) {
      queue.drop(Math.max(0, queue.length() - LONGEST_LINE));
      searched = queue.length();
      return false;
    }
    searched = 0;
    String text = queue.text(end).stripTrailing();
    StartLine start = StartLine.find(text);
    if (start != null && start.end() == text.length()) {
      line = start;
      found = true;
      queue.drop(start.start());
    } else {
      inStep &= text.isEmpty();
      queue.drop(end);
    }
    return true;
  }

  private boolean readHead(StartLine start) {
    int body = MimeParts.bodyStart(queue.bytes, queue.start + searched, queue.end);
    if (body < 0) {
      for (int end = queue.lineEnd(searched); end >= 0; end = queue.lineEnd(searched)) {
        searched = end;
      }
      if (queue.length() > LONGEST_HEAD) {
        finish();
      }
      return false;
    }
    HeaderFields head = HeaderFields.read(queue.bytes, queue.start, body);
    queue.drop(body - queue.start);
    searched = 0;
    fields = head;
    long length = head.number("content-length");
    boolean typed = !head.get("content-type").isEmpty();
    boolean chunked = head.begins("transfer-encoding", "chunked");
    boolean wanted = MimeParts.mayHoldDescription(head) && (typed || start.isSip());
    if (!wanted
        || length == 0
        || (length < 0 && !typed)
        || length > deliveries.limits.get(Limit.SDP_BYTES)) {
      if (wanted
          && length > 0
          && (start.isSip() || head.begins("content-type", "application/sdp"))) {
        overLimit();
      }
      deliver(new byte[0], wanted && length > 0);
      // A response to HEAD states a length and has no body, so the bodies of HTTP are searched
      // through instead.
      skip(start.protocol().equals("HTTP") ? 0 : Math.max(0, length));
      inStep = length <= 0 || !start.protocol().equals("HTTP");
      if (head.begins("upgrade", "websocket") && (start.status() == 0 || start.status() == 101)) {
        frames = new WebSocketFrames(route, deliveries);
      }
    } else if (chunked) {
      chunks = new ChunkedBody();
    }
    return true;
  }

  private boolean readBody(StartLine start, HeaderFields head) {
    long length = head.number("content-length");
    if (chunks != null) {
      if (chunks.read(queue)) {
        deliver(chunks.content(), chunks.isDamaged());
        return true;
      }
    } else if (length >= 0 ? queue.length() >= length : !start.protocol().equals("HTTP")) {
      // SIP and RTSP must state a length. Where one does not, its body is what came with it.
      deliver(queue.take(length >= 0 ? (int) length : queue.length()), false);
      return true;
    }
    if (queue.length() + (chunks == null ? 0L : chunks.size())
        > deliveries.limits.get(Limit.SDP_BYTES)) {
      overLimit();
      deliver(new byte[0], true);
      clear();
    }
    return false;
  }

  private void deliver(byte[] content, boolean cut) {
    deliveries.message(
        Objects.requireNonNull(line),
        Objects.requireNonNull(fields),
        content,
        cut,
        0,
        route,
        arrival);
    line = null;
    fields = null;
    chunks = null;
    inStep = true;
  }

  private void skip(long count) {
    int here = (int) Math.min(count, queue.length());
    queue.drop(here);
    toSkip = count - here;
  }

  private void overLimit() {
    deliveries.omissions.overLimit(
        Limit.SDP_BYTES,
        deliveries.limits,
        "the body of a message was not read",
        arrival.location());
  }

  private void reportTls() {
    encrypted = true;
    clear();
    String advice = "; capture without TLS, or read the log of one of its ends";
    if (Stream.of(route.source(), route.destination())
        .anyMatch(end -> end != null && end.port() == SIP_TLS_PORT)) {
      deliveries.omissions.warning(
          "encrypted-traffic",
          "TLS hides the messages of a SIP connection" + advice,
          arrival.location());
    } else {
      deliveries.omissions.note(
          "encrypted-traffic", "TLS hides what a connection carries" + advice, arrival.location());
    }
  }

  /** RFC 8446 section 5.1: a content type, and a version that begins with 3. */
  private static boolean isTls(byte[] bytes, int start, int end) {
    return end - start >= 5
        && bytes[start] >= 20
        && bytes[start] <= 23
        && bytes[start + 1] == 3
        && (bytes[start + 2] & 0xFF) <= 4;
  }
}
