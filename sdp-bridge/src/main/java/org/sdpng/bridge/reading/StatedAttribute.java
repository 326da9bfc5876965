package org.sdpng.bridge.reading;

import org.jspecify.annotations.Nullable;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Vocabulary;

/**
 * An attribute as it is stated.
 *
 * @param value all that follows the colon, or null if there is none
 * @param row what the vocabulary knows of it, or null
 */
record StatedAttribute(String name, @Nullable String value, @Nullable KnownAttribute row) {
  static StatedAttribute of(SdpText text, int line) {
    int colon = text.nameEnd(line);
    return of(text, line, colon, row(text, line, colon));
  }

  /** Reads a line whose {@link SdpText#nameEnd} and {@link #row} are at hand. */
  static StatedAttribute of(SdpText text, int line, int colon, @Nullable KnownAttribute row) {
    if (colon < 0) {
      return of(text.value(line));
    }
    String name = row != null ? row.name() : text.ascii(text.start(line) + 2, colon);
    return new StatedAttribute(
        name,
        colon == text.end(line) ? null : text.ascii(colon + 1, text.end(line)),
        row != null ? row : Vocabulary.named(name));
  }

  /**
   * Returns the row of a line's attribute, or null. In a tidy line the name's case must be right.
   */
  static @Nullable KnownAttribute row(SdpText text, int line, int colon) {
    return colon < 0
        ? of(text.value(line)).row
        : Vocabulary.named(text.bytes(), text.start(line) + 2, colon);
  }

  /** Splits what follows {@code a=}. */
  static StatedAttribute of(String attribute) {
    int colon = attribute.indexOf(':');
    String name = colon < 0 ? attribute : attribute.substring(0, colon);
    return new StatedAttribute(
        name, colon < 0 ? null : attribute.substring(colon + 1), Vocabulary.named(name));
  }
}
