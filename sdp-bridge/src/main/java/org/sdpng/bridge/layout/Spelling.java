package org.sdpng.bridge.layout;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sdpng.sdp.syntax.SdpText;

/**
 * How a line's bytes differed from its canonical ones.
 *
 * @param edits in order, and not overlapping
 */
record Spelling(List<Edit> edits) {
  static final Spelling CANONICAL = new Spelling(List.of());

  /** These bytes stood in place of a stretch of the canonical line. */
  record Edit(int offset, int length, byte[] bytes) {}

  /**
   * Any pairing of bytes is exact. This one steps over padding, so that the edits hold none of the
   * line's values.
   */
  static Spelling between(byte[] canonical, byte[] source, int start, int end) {
    if (Arrays.equals(canonical, 0, canonical.length, source, start, end)) {
      return CANONICAL;
    }
    List<Edit> edits = new ArrayList<>();
    int at = 0;
    int from = start;
    while (at < canonical.length || from < end) {
      int editAt = at;
      int editFrom = from;
      while (at < canonical.length && from < end && !matches(canonical, at, source, from, end)) {
        if (isReplacement(canonical, at, canonical.length)
            && source[from] != ' '
            && source[from] != '\t') {
          at += 3;
          from++;
        } else if (isPadding(source[from]) && !(source[from] == '0' && isPadding(canonical[at]))) {
          from++;
        } else if (canonical[at] == ' ') {
          at++;
        } else {
          at++;
          from++;
        }
      }
      if (at == canonical.length || from == end) {
        at = canonical.length;
        from = end;
      }
      if (at > editAt || from > editFrom) {
        edits.add(new Edit(editAt, at - editAt, Arrays.copyOfRange(source, editFrom, from)));
      }
      while (at < canonical.length && from < end && matches(canonical, at, source, from, end)) {
        at++;
        from++;
      }
    }
    return new Spelling(edits);
  }

  /**
   * Returns the line as it was spelt, or null if the edits do not fit it or would make it a line of
   * another kind.
   */
  byte @Nullable [] apply(byte[] canonical) {
    ByteArrayOutputStream line = new ByteArrayOutputStream(canonical.length + 8);
    int at = 0;
    for (Edit edit : edits) {
      if (edit.offset() < at || edit.length() > canonical.length - edit.offset()) {
        return null;
      }
      line.write(canonical, at, edit.offset() - at);
      line.writeBytes(edit.bytes());
      at = edit.offset() + edit.length();
    }
    line.write(canonical, at, canonical.length - at);
    byte[] spelt = line.toByteArray();
    for (byte b : spelt) {
      if (b == '\r' || b == '\n') {
        return null;
      }
    }
    return SdpText.typeOf(spelt, 0, spelt.length) == SdpText.typeOf(canonical, 0, canonical.length)
        ? spelt
        : null;
  }

  private static boolean matches(byte[] canonical, int at, byte[] source, int from, int end) {
    return canonical[at] == source[from]
        && (source[from] >= 0
            || isReplacement(canonical, at, canonical.length) == isReplacement(source, from, end));
  }

  private static boolean isReplacement(byte[] bytes, int at, int end) {
    return at + 2 < end
        && bytes[at] == (byte) 0xEF
        && bytes[at + 1] == (byte) 0xBF
        && bytes[at + 2] == (byte) 0xBD;
  }

  private static boolean isPadding(byte b) {
    return b == ' ' || b == '\t' || b == ';' || b == '0';
  }
}
