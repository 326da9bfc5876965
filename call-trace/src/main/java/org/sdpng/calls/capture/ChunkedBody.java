package org.sdpng.calls.capture;

import java.io.ByteArrayOutputStream;

/** A body in HTTP's chunked coding (RFC 9112 section 7.1). */
final class ChunkedBody {
  private final ByteArrayOutputStream content = new ByteArrayOutputStream();
  private int due;
  private boolean damaged;

  /** Uses what it can of a queue, and returns whether the body has ended. */
  boolean read(ByteQueue queue) {
    while (queue.length() > 0) {
      if (due > 0) {
        int count = Math.min(due, queue.length());
        content.writeBytes(queue.take(count));
        due -= count;
        continue;
      }
      int end = queue.lineEnd(0);
      if (end < 0) {
        return false;
      }
      String size = queue.text(end).split(";", 2)[0].strip();
      queue.drop(end);
      if (!size.isEmpty()) {
        damaged = !size.matches("0*+\\p{XDigit}{0,7}");
        due = damaged ? 0 : Integer.parseInt(size, 16);
        if (due == 0) {
          return true;
        }
      }
    }
    return false;
  }

  boolean isDamaged() {
    return damaged;
  }

  int size() {
    return content.size();
  }

  byte[] content() {
    return content.toByteArray();
  }
}
