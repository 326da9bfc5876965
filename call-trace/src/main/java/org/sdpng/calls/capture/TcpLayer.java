package org.sdpng.calls.capture;

import java.util.LinkedHashMap;
import java.util.Objects;
import org.sdpng.Limit;
import org.sdpng.calls.message.Route;

/**
 * Keeps a {@link TcpStream} for each direction of each connection, within the limit on reassembly.
 */
final class TcpLayer {
  private static final int SYN = 2;
  private static final int FIN_OR_RESET = 5;
  private static final int ACK = 16;

  private final Deliveries deliveries;

  /** In the order in which they last had data. */
  private final LinkedHashMap<Route, TcpStream> streams = new LinkedHashMap<>();

  private long held;

  TcpLayer(Deliveries deliveries) {
    this.deliveries = deliveries;
  }

  void accept(Packet packet) {
    if (packet.length() < 20) {
      return;
    }
    Route route = packet.route();
    int sequence = packet.i32(4);
    int flags = packet.u8(13);
    TcpStream opposite = (flags & ACK) == 0 ? null : streams.get(route.reversed());
    if (opposite != null) {
      held -= opposite.held();
      opposite.acknowledged(packet.i32(8));
      held += opposite.held();
    }
    packet.skip(Math.max(20, (packet.u8(12) >> 4) * 4));
    if (packet.length() + packet.missing == 0 && (flags & (SYN | FIN_OR_RESET)) == 0) {
      return;
    }
    TcpStream stream = streams.remove(route);
    held -= stream == null ? 0 : stream.held();
    int first = (flags & SYN) == 0 ? sequence : sequence + 1;
    if (stream != null && !stream.continuesAt(first, (flags & SYN) != 0)) {
      stream.finish();
      stream = null;
    }
    if (stream == null) {
      stream = new TcpStream(route, first, (flags & SYN) != 0, deliveries);
    }
    stream.add(first, packet);
    if ((flags & FIN_OR_RESET) != 0) {
      stream.closed();
    }
    streams.put(route, stream);
    held += stream.held();
    makeRoom(packet);
  }

  void finish() {
    streams.values().forEach(TcpStream::finish);
  }

  private void makeRoom(Packet packet) {
    while (held > deliveries.limits.get(Limit.REASSEMBLY_BYTES) / 2 && !streams.isEmpty()) {
      TcpStream oldest = Objects.requireNonNull(streams.remove(streams.keySet().iterator().next()));
      held -= oldest.held();
      if (oldest.isWithinMessage()) {
        deliveries.overReassemblyLimit(packet.arrival());
      }
      oldest.finish();
    }
  }
}
