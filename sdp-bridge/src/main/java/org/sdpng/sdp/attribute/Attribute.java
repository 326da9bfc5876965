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
  /** Refuses a line end anywhere, or a colon in the name, with an {@link SdpngException}. */
  public Attribute {
    if (name.indexOf(':') >= 0 || breaksLine(name) || breaksLine(value.orElse(""))) {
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

  private static boolean breaksLine(String text) {
    return text.indexOf('\r') >= 0 || text.indexOf('\n') >= 0 || text.indexOf(0) >= 0;
  }
}
