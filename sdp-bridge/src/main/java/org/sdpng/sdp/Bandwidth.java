package org.sdpng.sdp;

import org.jspecify.annotations.Nullable;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.FieldType;

/**
 * A {@code b=} line (RFC 8866 section 5.8). Immutable and thread-safe.
 *
 * @param type such as {@code AS} or {@code TIAS}
 * @param value kilobits a second for {@code AS} and {@code CT}; bits a second for {@code TIAS},
 *     {@code RS} and {@code RR}
 */
public record Bandwidth(String type, long value) {
  static @Nullable Bandwidth read(String text) {
    int colon = text.indexOf(':');
    String type = Words.trim(text.substring(0, Math.max(0, colon)));
    String value = Words.trim(text.substring(colon + 1));
    return Words.isWord(type) && FieldType.NUMBER.accepts(value)
        ? new Bandwidth(type, Long.parseLong(value))
        : null;
  }

  String line() {
    String text = type + ":" + value;
    return Edits.line('b', text, equals(read(text)));
  }
}
