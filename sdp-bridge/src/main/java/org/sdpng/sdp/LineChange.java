package org.sdpng.sdp;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sdpng.sdp.attribute.Attribute;
import org.sdpng.text.Words;

/**
 * What an edit does to each line. Values have one character for each byte, so any bytes survive.
 */
@FunctionalInterface
interface LineChange {
  /** Returns a line's new value, or null to remove the line. */
  @Nullable String apply(char type, String value);

  /** Returns a change to attributes alone. One that comes back equal keeps its spelling. */
  static LineChange ofAttributes(Function<Attribute, @Nullable Attribute> change) {
    return (type, value) -> {
      if (type != 'a' || value.indexOf(0) >= 0) {
        return value;
      }
      Attribute old = Section.attribute(Words.trim(value));
      Attribute next = change.apply(old);
      return next == null ? null : next.equals(old) ? value : next.toString();
    };
  }
}
