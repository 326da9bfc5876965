package org.sdpng.vocabulary;

import org.sdpng.text.Words;

/** What one field of an attribute may hold. Each has a twin among the schemas' simple types. */
public enum FieldType {
  /** Any one word. */
  TOKEN,
  /** One of the words that the grammar lists. */
  CHOICE,
  /** Up to 18 digits, so that it fits a {@code long}. */
  NUMBER,
  /** A number from 0 to 65535. */
  SHORT,
  /** Digits, perhaps with a fraction. */
  DECIMAL,
  /** The rest of the line, as it is. */
  TEXT,
  /** The rest of the line, as words. */
  LIST,
  /** The image sets of RFC 6236: words in brackets, or a star. */
  SETS;

  /** Returns whether a value is of this type. No type is empty. */
  public boolean accepts(String value) {
    return switch (this) {
      case TOKEN, CHOICE -> Words.isWord(value);
      case NUMBER -> value.length() <= 18 && Words.isDigits(value);
      case SHORT -> value.length() <= 5 && Words.number(value, 65535) >= 0;
      case DECIMAL -> isDecimal(value);
      case TEXT, LIST, SETS -> !value.isEmpty();
    };
  }

  private static boolean isDecimal(String value) {
    int point = value.indexOf('.');
    return point < 0
        ? Words.isDigits(value)
        : Words.isDigits(value.substring(0, point)) && Words.isDigits(value.substring(point + 1));
  }
}
