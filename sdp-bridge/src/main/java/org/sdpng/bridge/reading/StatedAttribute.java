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
    int colon = text.isTidy(line) ? text.nameEnd(line) : -1;
    if (colon < 0) {
      return of(text.value(line));
    }
    String name = text.ascii(text.start(line) + 2, colon);
    return new StatedAttribute(
        name,
        colon == text.end(line) ? null : text.ascii(colon + 1, text.end(line)),
        Vocabulary.named(name));
  }

  /** Splits what follows {@code a=}. */
  static StatedAttribute of(String attribute) {
    int colon = attribute.indexOf(':');
    String name = colon < 0 ? attribute : attribute.substring(0, colon);
    return new StatedAttribute(
        name, colon < 0 ? null : attribute.substring(colon + 1), Vocabulary.named(name));
  }
}
