package org.sdpng.calls.capture;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sdpng.calls.message.Route;

/** Puts the bytes of one direction in order, once each, and tells its reader of the holes. */
final class TcpStream {
  private static final int OVERHEAD = 400;
  private static final int SEGMENT_OVERHEAD = 100;

  /** How much may pile up behind a hole before the hole is taken as final. */
  private static final int MOST_WAITING = 1 << 20;

  /**
   * How many segments of a connection that was joined midway may wait for one that begins a
   * message.
   */
  private static final int MOST_BEFORE_START = 16;

  /**
   * A sequence number further off than any window belongs to a new connection between the same
   * ports.
   */
  private static final int WIDEST_WINDOW = 1 << 26;

  private record Segment(byte[] bytes, int missing, Arrival arrival) {}

  private final Route route;
  private final int origin;
  private final Deliveries deliveries;
  private final MessageFramer framer;

  /** By their offsets from the origin. */
  private final TreeMap<Long, Segment> waiting = new TreeMap<>();

  private boolean started;
  private long first;
  private long next;
  private long waitingBytes;

  /** Takes what comes late, and lies before the place where a connection was joined. */
  private @Nullable TcpStream earlier;

  private boolean isEarlier;

  TcpStream(Route route, int origin, boolean opened, Deliveries deliveries) {
    this.route = route;
    this.origin = origin;
    this.started = opened;
    this.deliveries = deliveries;
    this.framer = new MessageFramer(route, deliveries);
  }

  boolean continuesAt(int sequence, boolean opening) {
    return opening ? sequence == origin : Math.abs(offset(sequence) - next) < WIDEST_WINDOW;
  }

  long held() {
    return OVERHEAD + waitingBytes + framer.held() + (earlier == null ? 0 : earlier.held());
  }

  boolean isWithinMessage() {
    return framer.isWithinMessage() || (framer.hasFoundMessages() && !waiting.isEmpty());
  }

  void add(int sequence, Packet packet) {
    long offset = offset(sequence);
    // A keep-alive repeats one byte, or makes one up.
    if (packet.length() + packet.missing == 0
        || (started && packet.length() == 1 && offset < next)) {
      return;
    }
    if (started && offset < first && !isEarlier) {
      if (earlier == null) {
        earlier = new TcpStream(route, sequence, false, deliveries);
        earlier.isEarlier = true;
      }
      earlier.add(sequence, packet);
    }
    if (started && offset <= next) {
      pass(offset, packet.bytes, packet.start, packet.end, packet.missing, packet.arrival());
    } else {
      Segment old = waiting.get(offset);
      if (old == null || old.bytes.length < packet.length()) {
        waiting.put(offset, new Segment(packet.copy(), packet.missing, packet.arrival()));
        waitingBytes += packet.length() + (old == null ? SEGMENT_OVERHEAD : -old.bytes.length);
      }
      if (!started
          && (waiting.size() > MOST_BEFORE_START
              || (offset == waiting.firstKey() && MessageFramer.begins(packet)))) {
        skipHole();
      }
    }
    drain();
    while (waitingBytes > MOST_WAITING) {
      skipHole();
    }
  }

  /**
   * What the other end has acknowledged will not be sent again, so a hole before it is the
   * capture's.
   */
  void acknowledged(int sequence) {
    while (!waiting.isEmpty()
        && offset(sequence) > waiting.firstKey()
        && offset(sequence)
            <= waiting.lastKey() + waiting.lastEntry().getValue().bytes.length + 1) {
      skipHole();
    }
  }

  void closed() {
    if (waiting.isEmpty()) {
      framer.closed();
    }
  }

  void finish() {
    if (earlier != null) {
      earlier.finish();
    }
    while (!waiting.isEmpty()) {
      skipHole();
    }
    framer.finish();
  }

  private long offset(int sequence) {
    return next + (sequence - (origin + (int) next));
  }

  private void skipHole() {
    Map.Entry<Long, Segment> after = waiting.firstEntry();
    if (started) {
      framer.hole(after.getKey() - next, after.getValue().arrival, false);
    } else {
      started = true;
      first = after.getKey();
    }
    next = after.getKey();
    drain();
  }

  private void drain() {
    while (started && !waiting.isEmpty() && waiting.firstKey() <= next) {
      Map.Entry<Long, Segment> entry = waiting.pollFirstEntry();
      Segment segment = entry.getValue();
      waitingBytes -= segment.bytes.length + SEGMENT_OVERHEAD;
      pass(
          entry.getKey(), segment.bytes, 0, segment.bytes.length, segment.missing, segment.arrival);
    }
  }

  private void pass(long offset, byte[] bytes, int start, int end, int missing, Arrival arrival) {
    long reach = offset + end - start;
    if (reach > next) {
      framer.accept(bytes, start + (int) (next - offset), end, arrival);
      next = reach;
    }
    if (reach + missing > next) {
      framer.hole(reach + missing - next, arrival, true);
      next = reach + missing;
    }
  }
}
