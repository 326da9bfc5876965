package org.sdpng.calls.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;

/** UTF-16 or UTF-32, as Windows programs write their logs, read as UTF-8. */
final class WideText extends InputStream {
  private final Reader reader;
  private final CharBuffer characters = CharBuffer.allocate(4096);
  private ByteBuffer bytes = ByteBuffer.allocate(0);

  private WideText(InputStream in, String encoding) {
    this.reader = new InputStreamReader(in, Charset.forName(encoding));
  }

  /** Returns a stream as UTF-8 if its first bytes show a wide encoding, and else as it is. */
  static InputStream narrowed(InputStream in, byte[] head) {
    if (head.length < 4) {
      return in;
    }
    int first = ByteBuffer.wrap(head).getInt();
    if (first == 0xFFFE0000 || isText(Integer.reverseBytes(first))) {
      return new WideText(in, "UTF-32LE");
    }
    if (first == 0xFEFF || isText(first)) {
      return new WideText(in, "UTF-32BE");
    }
    int swapped = Integer.rotateLeft(Integer.reverseBytes(first), 16);
    return beginsText(first)
        ? new WideText(in, "UTF-16BE")
        : beginsText(swapped) ? new WideText(in, "UTF-16LE") : in;
  }

  private static boolean beginsText(int units) {
    return (units >>> 16 == 0xFEFF || isText(units >>> 16)) && isText(units & 0xFFFF);
  }

  private static boolean isText(int unit) {
    return unit >= '\t' && unit < 0x7F;
  }

  @Override
  public int read() throws IOException {
    return fill() ? bytes.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, bytes.remaining());
    bytes.get(target, offset, count);
    return count;
  }

  private boolean fill() throws IOException {
    while (!bytes.hasRemaining()) {
      if (reader.read(characters) < 0) {
        return false;
      }
      // The first half of a surrogate pair waits for the second.
      int end = characters.flip().limit();
      int whole = end > 0 && Character.isHighSurrogate(characters.get(end - 1)) ? end - 1 : end;
      bytes = UTF_8.encode(characters.limit(whole));
      characters.limit(end).compact();
    }
    return true;
  }
}
