package org.sdpng.calls.capture;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import org.sdpng.Limit;
import org.sdpng.calls.message.Route;

/** SCTP (RFC 9260), in which each user message is one SIP message (RFC 4168). */
final class SctpLayer {
  private static final int DATA = 0;
  private static final int BEGINNING = 2;
  private static final int ENDING = 1;
  private static final int OVERHEAD = 128;

  /** More pieces than a message of signalling has. */
  private static final int MOST_PIECES = 256;

  private record Key(Route route, int sequence) {}

  private record Piece(int flags, byte[] bytes, boolean cut, Arrival arrival) {}

  private final Deliveries deliveries;
  private final LinkedHashMap<Key, Piece> pieces = new LinkedHashMap<>();
  private final Packet message = new Packet();
  private long held;

  SctpLayer(Deliveries deliveries) {
    this.deliveries = deliveries;
  }

  void accept(Packet packet) {
    Route route = packet.route();
    packet.skip(12);
    while (packet.u16(2) >= 4) {
      int length = packet.u16(2);
      if (packet.u8(0) == DATA && length > 16 && packet.length() > 16) {
        byte[] bytes =
            Arrays.copyOfRange(
                packet.bytes, packet.start + 16, packet.start + Math.min(length, packet.length()));
        add(
            new Key(route, packet.i32(4)),
            new Piece(packet.u8(1), bytes, length > packet.length(), packet.arrival()));
      }
      packet.skip((length + 3) & ~3);
    }
  }

  void finish() {
    while (!pieces.isEmpty()) {
      giveUpOldest();
    }
  }

  private void add(Key key, Piece piece) {
    if (pieces.putIfAbsent(key, piece) == null) {
      held += piece.bytes.length + OVERHEAD;
    }
    int before = distance(key, -1, BEGINNING);
    if (before >= 0 && distance(key, 1, ENDING) >= 0) {
      deliver(new Key(key.route, key.sequence - before));
    }
    while (held > deliveries.limits.get(Limit.REASSEMBLY_BYTES) / 4) {
      deliveries.overReassemblyLimit(piece.arrival);
      giveUpOldest();
    }
  }

  /**
   * Returns how many steps away the nearest piece with a flag is, or -1 if there is a hole before
   * it.
   */
  private int distance(Key from, int step, int flag) {
    for (int steps = 0; steps < MOST_PIECES; steps++) {
      Piece piece = pieces.get(new Key(from.route, from.sequence + steps * step));
      if (piece == null || (piece.flags & flag) != 0) {
        return piece == null ? -1 : steps;
      }
    }
    return -1;
  }

  private void giveUpOldest() {
    deliver(pieces.keySet().iterator().next());
  }

  /** Takes out the pieces from one on, to the end of their message or to a hole. */
  private void deliver(Key first) {
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    Piece piece = pieces.remove(first);
    boolean begun = piece != null && (piece.flags & BEGINNING) != 0;
    boolean cut = false;
    boolean ended = false;
    Arrival last = new Arrival(0, 0);
    for (int next = first.sequence + 1; piece != null; next++) {
      held -= piece.bytes.length + OVERHEAD;
      whole.write(piece.bytes, 0, cut ? 0 : piece.bytes.length);
      cut |= piece.cut;
      last = last.orLater(piece.arrival);
      ended = (piece.flags & ENDING) != 0;
      piece = ended ? null : pieces.remove(new Key(first.route, next));
    }
    if (begun) {
      message.reset(whole.toByteArray(), 0, whole.size());
      message.cut = cut || !ended;
      message.frame = last.frame();
      message.time = last.time();
      deliveries.datagram(message, first.route);
    }
  }
}
