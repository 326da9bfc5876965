package org.sdpng.calls.capture;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A window on a capture file, in which records are read where they lie. */
final class CaptureInput {
  /** Far more than any program puts in one record. */
  static final int LONGEST_RECORD = 16 << 20;

  /** The file does not go on as its format says. */
  static final class Damage extends Exception {
    private static final long serialVersionUID = 1L;

    Damage(String what) {
      super(what, null, false, false);
    }
  }

  private final InputStream in;
  private ByteBuffer window = ByteBuffer.allocate(1 << 16);
  private int start;
  private int end;

  CaptureInput(InputStream in) {
    this.in = in;
  }

  boolean hasMore() throws IOException {
    return fill(1);
  }

  /** Makes some bytes available from the current place. */
  void require(int count) throws IOException {
    if (!fill(count)) {
      throw new EOFException();
    }
  }

  void skip(int count) {
    start += count;
  }

  /** Takes the byte order in which a magic number at an offset begins with a given byte. */
  void orderBy(int offset, int highByte) {
    window.order(
        (window.get(start + offset) & 0xFF) == highByte
            ? ByteOrder.BIG_ENDIAN
            : ByteOrder.LITTLE_ENDIAN);
  }

  int u8(int offset) {
    return window.get(start + offset) & 0xFF;
  }

  int u16(int offset) {
    return window.getShort(start + offset) & 0xFFFF;
  }

  long u32(int offset) {
    return Integer.toUnsignedLong(window.getInt(start + offset));
  }

  long i64(int offset) {
    return window.getLong(start + offset);
  }

  /** Makes the next frame of some bytes at an offset. */
  void frame(Packet packet, int offset, int length, long time) {
    packet.reset(window.array(), start + offset, length);
    packet.frame++;
    packet.time = time;
    packet.depth = 0;
  }

  private boolean fill(int count) throws IOException {
    if (end - start >= count) {
      return true;
    }
    byte[] old = window.array();
    if (count > old.length) {
      window = ByteBuffer.allocate(count).order(window.order());
    }
    System.arraycopy(old, start, window.array(), 0, end - start);
    end -= start;
    start = 0;
    while (end < count) {
      int read = in.read(window.array(), end, window.capacity() - end);
      if (read < 0) {
        return false;
      }
      end += read;
    }
    return true;
  }
}
