package org.sdpng.calls.capture;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.calls.message.Route;
import org.sdpng.calls.message.StartLine;

/**
 * One direction of a WebSocket (RFC 6455) that may carry SIP (RFC 7118), compressed or not (RFC
 * 7692).
 */
final class WebSocketFrames {
  private static final int FINAL = 0x80;
  private static final int COMPRESSED = 0x40;
  private static final int WINDOW = 1 << 15;
  private static final int SNIFFED = 512;

  /**
   * The header of a frame.
   *
   * @param size its own length, the masking key included
   * @param length the length of the payload
   */
  private record FrameHead(int flags, boolean masked, int size, long length) {
    /** Returns the header that some bytes begin with, or null if it is not all there. */
    static @Nullable FrameHead read(byte[] bytes, int start, int end) {
      if (end - start < 2) {
        return null;
      }
      int brief = bytes[start + 1] & 0x7F;
      int extra = brief < 126 ? 0 : brief == 126 ? 2 : 8;
      boolean masked = bytes[start + 1] < 0;
      int size = 2 + extra + (masked ? 4 : 0);
      if (end - start < size) {
        return null;
      }
      long length = extra == 0 ? brief : 0;
      for (int i = 0; i < extra; i++) {
        length = length << 8 | (bytes[start + 2 + i] & 0xFF);
      }
      return new FrameHead(bytes[start] & 0xFF, masked, size, length);
    }

    boolean isValid() {
      return (flags & 0x30) == 0 && (flags & 7) <= 2 && length >= 0 && length < 1L << 40;
    }

    byte[] payload(byte[] bytes, int start, int end) {
      byte[] payload =
          Arrays.copyOfRange(
              bytes, start + size, start + size + (int) Math.min(length, end - start - size));
      for (int i = 0; masked && i < payload.length; i++) {
        payload[i] ^= bytes[start + size - 4 + i % 4];
      }
      return payload;
    }
  }

  private final Route route;
  private final Deliveries deliveries;
  private final ByteQueue message = new ByteQueue();
  private boolean compressed;

  /** The end of the earlier messages, which a compressed one may refer to. */
  private byte[] history = new byte[0];

  WebSocketFrames(Route route, Deliveries deliveries) {
    this.route = route;
    this.deliveries = deliveries;
  }

  /** Returns whether a segment begins with a frame that begins a SIP message. */
  static boolean beginsWithSip(byte[] bytes, int start, int end) {
    FrameHead head = FrameHead.read(bytes, start, end);
    if (head == null || !head.isValid() || ((head.flags & 0x7F) != 1 && (head.flags & 0x7F) != 2)) {
      return false;
    }
    byte[] payload = head.payload(bytes, start, Math.min(end, start + SNIFFED));
    StartLine line = Deliveries.startLine(payload, 0, payload.length);
    return line != null && line.isSip();
  }

  long held() {
    return message.bytes.length + history.length;
  }

  /**
   * Reads the frame that a queue begins with, and returns its length; 0 if it is not all there, and
   * -1 if it is no frame.
   */
  long read(ByteQueue queue, Arrival arrival) {
    FrameHead head = FrameHead.read(queue.bytes, queue.start, queue.end);
    if (head == null || !head.isValid()) {
      return head == null ? 0 : -1;
    }
    long length = head.size + head.length;
    if (head.length + message.length() > deliveries.limits.get(Limit.SDP_BYTES)) {
      deliveries.omissions.overLimit(
          Limit.SDP_BYTES,
          deliveries.limits,
          "a WebSocket message was not read",
          arrival.location());
      message.drop(message.length());
      return length;
    }
    if (queue.length() < length) {
      return 0;
    }
    if (add(head, queue) && (head.flags & FINAL) != 0) {
      deliver(false, arrival);
    }
    return length;
  }

  /** Hands on what there is of the message that is being read. */
  void finish(ByteQueue queue, Arrival arrival) {
    FrameHead head = FrameHead.read(queue.bytes, queue.start, queue.end);
    if (head != null && head.isValid()) {
      add(head, queue);
    }
    deliver(true, arrival);
  }

  private boolean add(FrameHead head, ByteQueue queue) {
    int opcode = head.flags & 0xF;
    if (opcode > 2) {
      return false;
    }
    if (opcode != 0) {
      message.drop(message.length());
      compressed = (head.flags & COMPRESSED) != 0;
    }
    byte[] payload = head.payload(queue.bytes, queue.start, queue.end);
    message.add(payload, 0, payload.length);
    return true;
  }

  private void deliver(boolean cut, Arrival arrival) {
    byte[] bytes = message.take(message.length());
    if (compressed && bytes.length > 0) {
      bytes = inflated(bytes, arrival);
    }
    Packet packet = new Packet();
    packet.reset(bytes, 0, bytes.length);
    packet.cut = cut;
    packet.frame = arrival.frame();
    packet.time = arrival.time();
    deliveries.datagram(packet, route);
  }

  private byte[] inflated(byte[] packed, Arrival arrival) {
    Inflater inflater = new Inflater(true);
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    try {
      inflater.setDictionary(history);
      // RFC 7692 section 7.2.2: the sender takes these four bytes off the end.
      inflater.setInput(ByteBuffer.allocate(packed.length + 4).put(packed).putInt(0xFFFF).array());
      byte[] piece = new byte[4096];
      for (int count = inflater.inflate(piece); count > 0; count = inflater.inflate(piece)) {
        plain.write(piece, 0, count);
        if (plain.size() > deliveries.limits.get(Limit.SDP_BYTES)) {
          throw new DataFormatException();
        }
      }
    } catch (DataFormatException damaged) {
      deliveries.omissions.warning(
          "input-damaged",
          "a WebSocket message cannot be decompressed, or is too large",
          arrival.location());
      plain.reset();
    } finally {
      inflater.end();
    }
    byte[] bytes = plain.toByteArray();
    byte[] all = ByteBuffer.allocate(history.length + bytes.length).put(history).put(bytes).array();
    history = Arrays.copyOfRange(all, Math.max(0, all.length - WINDOW), all.length);
    return bytes;
  }
}
