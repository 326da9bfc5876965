package org.sdpng.sdp.attribute;

import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.sdpng.vocabulary.FieldType;

/**
 * {@code a=file-range} (RFC 5547 section 6). Immutable and thread-safe.
 *
 * @param start the first byte, counted from 1
 * @param stop the last byte; empty for the end of the file
 */
public record FileRange(long start, OptionalLong stop) {
  static @Nullable FileRange read(List<String> fields) {
    long start = Long.parseLong(fields.get(0));
    String stop = fields.get(1);
    if (stop.equals("*")) {
      return new FileRange(start, OptionalLong.empty());
    }
    return FieldType.NUMBER.accepts(stop)
        ? new FileRange(start, OptionalLong.of(Long.parseLong(stop)))
        : null;
  }

  List<String> fields() {
    return List.of(Long.toString(start), stop.isPresent() ? Long.toString(stop.getAsLong()) : "*");
  }
}
