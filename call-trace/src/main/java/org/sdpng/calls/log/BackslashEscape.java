package org.sdpng.calls.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** The escapes that JSON and the string literals of most languages share. */
final class BackslashEscape {
  private BackslashEscape() {}

  /** Returns a text with one level of escapes taken off. */
  static String decodeAll(CharSequence text) {
    StringBuilder plain = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      at = decode(text, at, plain);
    }
    return plain.toString();
  }

  /**
   * Adds the character or the escape at an offset as bytes of UTF-8, and returns the offset after
   * it.
   */
  static int decode(CharSequence text, int at, StringBuilder plain) {
    char second = text.charAt(at) == '\\' && at + 1 < text.length() ? text.charAt(at + 1) : 0;
    int simple = "rntbf\"'`/\\".indexOf(second);
    if (simple >= 0) {
      plain.append("\r\n\t\b\f\"'`/\\".charAt(simple));
      return at + 2;
    }
    int unit = second == 'x' ? hex(text, at + 2, 2) : second == 'u' ? hex(text, at + 2, 4) : -1;
    if (unit < 0) {
      plain.append(text.charAt(at));
      return at + 1;
    }
    if (second == 'x') {
      plain.append((char) unit);
      return at + 4;
    }
    char low = (char) Math.max(0, hex(text, at + 8, 4));
    boolean pair = Character.isSurrogatePair((char) unit, low) && text.charAt(at + 6) == '\\';
    String character =
        pair ? String.valueOf(new char[] {(char) unit, low}) : String.valueOf((char) unit);
    plain.append(new String(character.getBytes(UTF_8), ISO_8859_1));
    return at + (pair ? 12 : 6);
  }

  /** Returns the number that some hexadecimal digits spell, or -1. */
  static int hex(CharSequence text, int start, int digits) {
    for (int i = start; i < start + digits; i++) {
      if (i >= text.length() || !HexFormat.isHexDigit(text.charAt(i))) {
        return -1;
      }
    }
    return HexFormat.fromHexDigits(text, start, start + digits);
  }
}
