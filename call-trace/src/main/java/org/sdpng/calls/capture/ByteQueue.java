package org.sdpng.calls.capture;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The bytes of a stream that have come, and are not yet used. It holds no memory while it is empty.
 */
final class ByteQueue {
  private static final byte[] NONE = new byte[0];

  byte[] bytes = NONE;
  int start;
  int end;

  int length() {
    return end - start;
  }

  int u8(int offset) {
    return bytes[start + offset] & 0xFF;
  }

  void add(byte[] more, int from, int to) {
    int count = to - from;
    if (end + count > bytes.length) {
      bytes = Arrays.copyOfRange(bytes, start, end + Math.max(count, length()));
      end -= start;
      start = 0;
    }
    System.arraycopy(more, from, bytes, end, count);
    end += count;
  }

  /** Returns the offset after the first line feed from an offset on, or -1. */
  int lineEnd(int from) {
    for (int at = start + from; at < end; at++) {
      if (bytes[at] == '\n') {
        return at + 1 - start;
      }
    }
    return -1;
  }

  String text(int count) {
    return new String(bytes, start, count, StandardCharsets.ISO_8859_1);
  }

  byte[] take(int count) {
    byte[] taken = Arrays.copyOfRange(bytes, start, start + count);
    drop(count);
    return taken;
  }

  void drop(int count) {
    start += count;
    if (start == end) {
      bytes = NONE;
      start = 0;
      end = 0;
    }
  }
}
