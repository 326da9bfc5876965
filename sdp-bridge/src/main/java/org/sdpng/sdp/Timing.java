package org.sdpng.sdp;

import org.jspecify.annotations.Nullable;
import org.sdpng.sdp.syntax.FieldType;
import org.sdpng.sdp.syntax.WordReader;

/**
 * A {@code t=} line (RFC 8866 section 5.9). Immutable and thread-safe.
 *
 * @param start seconds since 1900, or 0 for no start
 * @param stop seconds since 1900, or 0 for no end
 */
public record Timing(long start, long stop) {
  static @Nullable Timing read(WordReader words) {
    String start = words.next();
    String stop = words.next();
    boolean wellFormed =
        FieldType.NUMBER.accepts(start) && FieldType.NUMBER.accepts(stop) && !words.hasNext();
    return wellFormed ? new Timing(Long.parseLong(start), Long.parseLong(stop)) : null;
  }
}
