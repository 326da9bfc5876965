package org.sdpng.calls.capture;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.sdpng.Limit;
import org.sdpng.calls.message.TransportAddress;

/**
 * Puts fragmented datagrams together, in any order. Of one that stays incomplete, the beginning is
 * read.
 */
final class IpFragments {
  /** RFC 8200 section 4.5. After it, an identification may stand for another datagram. */
  private static final long PATIENCE = 60_000_000_000L;

  private static final int OVERHEAD = 128;
  private static final int REMEMBERED = 256;

  private record Key(
      TransportAddress source, TransportAddress destination, int identification, int protocol) {}

  private static final class Datagram {
    final TreeMap<Integer, byte[]> pieces = new TreeMap<>();
    final Arrival first;
    final int depth;
    Arrival last;
    int length = -1;
    int held = OVERHEAD;

    /** How far the pieces reach from the start without a hole. */
    int reach;

    Datagram(Packet packet) {
      first = packet.arrival();
      last = first;
      depth = packet.depth;
    }
  }

  private final IpLayer network;
  private final Deliveries deliveries;
  private final LinkedHashMap<Key, Datagram> open = new LinkedHashMap<>();

  /**
   * A capture on several interfaces has copies of fragments that come after their datagram is
   * whole.
   */
  private final Deque<Key> completed = new ArrayDeque<>();

  private long held;

  IpFragments(IpLayer network, Deliveries deliveries) {
    this.network = network;
    this.deliveries = deliveries;
  }

  void add(Packet packet, int protocol, int offset, boolean more) {
    while (!open.isEmpty()
        && packet.time - open.values().iterator().next().first.time() > PATIENCE) {
      giveUpOldest();
    }
    Key key = new Key(packet.source(0), packet.destination(0), packet.identification, protocol);
    Datagram datagram = open.get(key);
    if (datagram == null) {
      datagram = new Datagram(packet);
      open.put(key, datagram);
      held += datagram.held;
    }
    store(datagram, packet, offset);
    if (!more) {
      datagram.length = offset + packet.length() + packet.missing;
    }
    if (datagram.length >= 0 && datagram.reach >= datagram.length) {
      open.remove(key);
      completed.addFirst(key);
      if (completed.size() > REMEMBERED) {
        completed.removeLast();
      }
      deliver(key, datagram, false);
    }
    while (held > deliveries.limits.get(Limit.REASSEMBLY_BYTES) / 4 && !open.isEmpty()) {
      deliveries.overReassemblyLimit(packet.arrival());
      giveUpOldest();
    }
  }

  void finish() {
    while (!open.isEmpty()) {
      giveUpOldest();
    }
  }

  private void store(Datagram datagram, Packet packet, int offset) {
    byte[] old = datagram.pieces.get(offset);
    if (old == null || old.length < packet.length()) {
      datagram.pieces.put(offset, packet.copy());
      datagram.held += packet.length() + OVERHEAD;
      held += packet.length() + OVERHEAD;
    }
    datagram.last = packet.arrival();
    for (Map.Entry<Integer, byte[]> piece : datagram.pieces.tailMap(offset).entrySet()) {
      if (piece.getKey() > datagram.reach) {
        break;
      }
      datagram.reach = Math.max(datagram.reach, piece.getKey() + piece.getValue().length);
    }
  }

  private void giveUpOldest() {
    Key key = open.keySet().iterator().next();
    Datagram datagram = Objects.requireNonNull(open.remove(key));
    if (completed.contains(key)) {
      held -= datagram.held;
      return;
    }
    deliveries.omissions.warning(
        "capture-gap",
        "a fragmented datagram is not all in the capture; a filter on ports drops every fragment"
            + " but the first",
        datagram.first.location());
    deliver(key, datagram, true);
  }

  private void deliver(Key key, Datagram datagram, boolean cut) {
    held -= datagram.held;
    byte[] whole = new byte[datagram.reach];
    datagram
        .pieces
        .headMap(datagram.reach)
        .forEach(
            (offset, piece) ->
                System.arraycopy(
                    piece, 0, whole, offset, Math.min(piece.length, whole.length - offset)));
    Packet packet = new Packet();
    packet.reset(whole, 0, cut ? whole.length : datagram.length);
    packet.cut = cut;
    packet.frame = datagram.last.frame();
    packet.time = datagram.last.time();
    packet.depth = datagram.depth;
    packet.identification = key.identification;
    packet.sourceHigh = key.source.high();
    packet.sourceLow = key.source.low();
    packet.destinationHigh = key.destination.high();
    packet.destinationLow = key.destination.low();
    network.payload(key.protocol, packet);
  }
}
