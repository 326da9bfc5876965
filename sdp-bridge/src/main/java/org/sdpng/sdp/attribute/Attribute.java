package org.sdpng.sdp.attribute;

import java.util.Optional;
import org.sdpng.SdpngException;

/**
 * An {@code a=} line, known or not (RFC 8866 section 5.13). Immutable and thread-safe.
 *
 * @param name what stands before the first colon
 * @param value what stands after it; empty when there is no colon
 */
public record Attribute(String name, Optional<String> value) {
  /** Up to this length, one pass is quicker than a search for each character. */
  private static final int SHORT = 64;

  /** Refuses a line end anywhere, or a colon in the name, with an {@link SdpngException}. */
  public Attribute {
    if (breaksName(name) || (value.isPresent() && breaksLine(value.get()))) {
      throw new SdpngException(
          "invalid-value",
          "an attribute cannot hold a line end or a zero byte, nor its name a colon");
    }
  }

  /** Returns an attribute with no value, such as {@code a=rtcp-mux}. */
  public static Attribute of(String name) {
    return new Attribute(name, Optional.empty());
  }

  /** Returns an attribute with a value, which is not checked against any grammar. */
  public static Attribute of(String name, String value) {
    return new Attribute(name, Optional.of(value));
  }

  /** Returns what follows {@code a=} on the line. */
  @Override
  public String toString() {
    return value.isPresent() ? name + ":" + value.get() : name;
  }

  private static boolean breaksName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c <= ':' && (c == ':' || c == '\r' || c == '\n' || c == 0)) {
        return true;
      }
    }
    return false;
  }

  private static boolean breaksLine(String text) {
    if (text.length() > SHORT) {
      return text.indexOf('\r') >= 0 || text.indexOf('\n') >= 0 || text.indexOf(0) >= 0;
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c <= '\r' && (c == '\r' || c == '\n' || c == 0)) {
        return true;
      }
    }
    return false;
  }
}
