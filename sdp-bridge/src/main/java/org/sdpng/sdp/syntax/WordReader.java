package org.sdpng.sdp.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;

/** Reads the words of one line's value straight from its bytes. Not thread-safe. */
public final class WordReader {
  private final byte[] bytes;
  private final boolean plain;
  private final int end;
  private int at;
  private boolean evenlySpaced = true;

  /** Starts at a line's value. */
  public WordReader(SdpText text, int line) {
    this(text, line, text.valueStart(line));
  }

  private WordReader(SdpText text, int line, int start) {
    bytes = text.bytes();
    plain = text.isPlain(line);
    end = text.end(line);
    at = SdpText.skipSpaces(bytes, start, end);
  }

  /**
   * Starts after the name and colon of an attribute line, or returns null if it has another name.
   */
  public static @Nullable WordReader ofAttribute(SdpText text, int line, String name) {
    byte[] bytes = text.bytes();
    int start = SdpText.skipSpaces(bytes, text.valueStart(line), text.end(line));
    int colon = start + name.length();
    return colon < text.end(line) && bytes[colon] == ':' && matches(bytes, name, start)
        ? new WordReader(text, line, colon + 1)
        : null;
  }

  /** Starts after a place in a line, or returns null if the line ends there. */
  public static @Nullable WordReader after(SdpText text, int line, int offset) {
    return offset < text.end(line) ? new WordReader(text, line, offset + 1) : null;
  }

  /** Returns all that is left, without white space at its end. */
  public String rest() {
    int stop = end;
    while (stop > at && SdpText.isSpace(bytes[stop - 1])) {
      stop--;
    }
    return plain ? word(at, stop - at) : Decoding.text(bytes, at, stop, UTF_8);
  }

  /** Returns whether a word is left. */
  public boolean hasNext() {
    return at < end;
  }

  /** Returns the next word, or the empty string when none is left. */
  public String next() {
    int start = at;
    int stop = wordEnd(start);
    stepOver(stop);
    return plain ? word(start, stop - start) : Decoding.text(bytes, start, stop, UTF_8);
  }

  /** Returns the offset of the next word. */
  public int offset() {
    return at;
  }

  /** Steps over the next word, and returns the offset of its end. */
  public int skip() {
    int stop = wordEnd(at);
    stepOver(stop);
    return stop;
  }

  /**
   * Takes the next word if it is a number up to 65535, and else returns -1 and stays where it is.
   */
  public int nextShort() {
    int value = 0;
    int stop = at;
    for (; stop < end && stop < at + 5 && bytes[stop] >= '0' && bytes[stop] <= '9'; stop++) {
      value = 10 * value + bytes[stop] - '0';
    }
    if (stop == at || value > 65535 || (stop < end && !SdpText.isSpace(bytes[stop]))) {
      return -1;
    }
    stepOver(stop);
    return value;
  }

  /** Returns whether exactly one space stood between the words read so far. */
  public boolean evenlySpaced() {
    return evenlySpaced;
  }

  private void stepOver(int stop) {
    if (stop + 1 < end && bytes[stop] == ' ' && bytes[stop + 1] > ' ') {
      at = stop + 1;
      return;
    }
    at = SdpText.skipSpaces(bytes, stop, end);
    if (at < end && (at > stop + 1 || bytes[stop] != ' ')) {
      evenlySpaced = false;
    }
  }

  /**
   * In printable ASCII, a word ends at the first byte that is not above a space, which is found
   * eight bytes at a time.
   */
  private int wordEnd(int start) {
    int stop = start;
    for (; plain && stop <= bytes.length - Long.BYTES; stop += Long.BYTES) {
      long hits =
          ((long) SdpText.EIGHT_BYTES.get(bytes, stop) - '!' * SdpText.EACH_BYTE)
              & (0x80 * SdpText.EACH_BYTE);
      if (hits != 0) {
        return stop + (Long.numberOfTrailingZeros(hits) >>> 3);
      }
    }
    while (stop < end && !SdpText.isSpace(bytes[stop])) {
      stop++;
    }
    return stop;
  }

  @SuppressWarnings("deprecation") // Exact for ASCII, and the quickest way to a string.
  private String word(int start, int length) {
    String common = CommonWords.find(bytes, start, length);
    return common != null ? common : new String(bytes, 0, start, length);
  }

  private static boolean matches(byte[] bytes, String word, int start) {
    for (int i = 0; i < word.length(); i++) {
      if (bytes[start + i] != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
