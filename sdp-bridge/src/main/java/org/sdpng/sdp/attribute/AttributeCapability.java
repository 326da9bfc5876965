package org.sdpng.sdp.attribute;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code a=acap} (RFC 5939 section 3.4.1). Immutable and thread-safe.
 *
 * @param number the number by which configurations name it
 * @param attribute the attribute that it offers, which an {@link AttributeType} can read
 */
public record AttributeCapability(int number, Attribute attribute) {
  static @Nullable AttributeCapability read(List<String> fields) {
    long number = Long.parseLong(fields.get(0));
    String[] parts = fields.get(1).split(":", 2);
    return number > Integer.MAX_VALUE
        ? null
        : new AttributeCapability(
            (int) number,
            parts.length == 1 ? Attribute.of(parts[0]) : Attribute.of(parts[0], parts[1]));
  }

  List<String> fields() {
    return List.of(Integer.toString(number), attribute.toString());
  }

  /** Leaves out the attribute's value, which is often a key. */
  @Override
  public String toString() {
    return "AttributeCapability[number=" + number + ", attribute=" + attribute.name() + "]";
  }
}
