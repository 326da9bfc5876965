package org.sdpng.text;

import java.util.HexFormat;

/** Makes text from an input safe to show on a terminal. */
public final class Printable {
  private static final int QUOTED_LENGTH = 60;

  private Printable() {}

  /** Spells control characters, and those that reorder or break a line, as escapes. */
  public static String of(String text) {
    StringBuilder result = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isUnsafe(c)) {
        if (result == null) {
          result = new StringBuilder().append(text, 0, i);
        }
        result.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(c));
      } else if (result != null) {
        result.append(c);
      }
    }
    return result == null ? text : result.toString();
  }

  /** Puts a value in quotes for a message, shortened when it is long. */
  public static String quote(String value) {
    if (value.length() <= QUOTED_LENGTH) {
      return "'" + value + "'";
    }
    int end =
        Character.isLowSurrogate(value.charAt(QUOTED_LENGTH)) ? QUOTED_LENGTH - 1 : QUOTED_LENGTH;
    return "'" + value.substring(0, end) + "...'";
  }

  private static boolean isUnsafe(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
