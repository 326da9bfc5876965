package org.sdpng.sdp.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;

/** Reads the words of one line's value straight from its bytes. Not thread-safe. */
public final class WordReader {
  private static final String[] NUMERALS = new String[128];

  /**
   * Words that most descriptions have, by length; sharing them saves most of a parse's allocation.
   */
  private static final String[][] COMMON = {
    {}, {"-"}, {"IN"}, {"IP4", "IP6"}, {}, {"audio", "video"}, {}, {"RTP/AVP", "0.0.0.0"}
  };

  static {
    for (int i = 0; i < NUMERALS.length; i++) {
      NUMERALS[i] = Integer.toString(i);
    }
  }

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
    int stop = start;
    while (stop < end && !SdpText.isSpace(bytes[stop])) {
      stop++;
    }
    at = SdpText.skipSpaces(bytes, stop, end);
    if (at < end && (at > stop + 1 || bytes[stop] != ' ')) {
      evenlySpaced = false;
    }
    return plain ? word(start, stop - start) : Decoding.text(bytes, start, stop, UTF_8);
  }

  /** Returns whether exactly one space stood between the words read so far. */
  public boolean evenlySpaced() {
    return evenlySpaced;
  }

  @SuppressWarnings("deprecation") // Exact for ASCII, and the quickest way to a string.
  private String word(int start, int length) {
    int numeral = numeral(start, length);
    if (numeral >= 0) {
      return NUMERALS[numeral];
    }
    if (length < COMMON.length) {
      for (String common : COMMON[length]) {
        if (matches(bytes, common, start)) {
          return common;
        }
      }
    }
    return new String(bytes, 0, start, length);
  }

  private int numeral(int start, int length) {
    if (length == 0 || length > 3 || (length > 1 && bytes[start] == '0')) {
      return -1;
    }
    int value = 0;
    for (int i = start; i < start + length; i++) {
      if (bytes[i] < '0' || bytes[i] > '9') {
        return -1;
      }
      value = 10 * value + bytes[i] - '0';
    }
    return value < NUMERALS.length ? value : -1;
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
