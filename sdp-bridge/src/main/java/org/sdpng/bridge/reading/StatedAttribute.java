package org.sdpng.bridge.reading;

import org.jspecify.annotations.Nullable;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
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
    if (colon < 0) {
      return of(text.value(line));
    }
    int start = text.start(line) + 2;
    KnownAttribute row = Vocabulary.named(text.bytes(), start, colon);
    String name = row != null ? row.name() : text.ascii(start, colon);
    return new StatedAttribute(
        name,
        colon == text.end(line) ? null : text.ascii(colon + 1, text.end(line)),
        row != null ? row : Vocabulary.named(name));
  }

  /** Returns the row of a line's attribute if that may name a format, else null. */
  static @Nullable KnownAttribute perFormat(SdpText text, int line) {
    int colon = text.nameEnd(line);
    KnownAttribute row =
        colon < 0
            ? of(text.value(line)).row
            : Vocabulary.named(text.bytes(), text.start(line) + 2, colon);
    return row != null && row.is(Trait.PER_FORMAT) ? row : null;
  }

  /** Splits what follows {@code a=}. */
  static StatedAttribute of(String attribute) {
    int colon = attribute.indexOf(':');
    String name = colon < 0 ? attribute : attribute.substring(0, colon);
    return new StatedAttribute(
        name, colon < 0 ? null : attribute.substring(colon + 1), Vocabulary.named(name));
  }
}
