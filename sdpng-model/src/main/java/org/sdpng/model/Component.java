package org.sdpng.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.text.SortedAttributes;

/**
 * One part of a session, such as its audio; an {@code m=} section in SDP (draft section 4.4).
 * Immutable and thread-safe.
 *
 * @param name its name, or null
 * @param media its media type, such as {@code audio}, or null when nothing tells
 * @param status one of {@link Status}, any other text, or null
 * @param alternatives the ways to realise it, in order of preference
 * @param attributes {@code endpoint} and any foreign attributes
 */
public record Component(
    @Nullable String name,
    @Nullable String media,
    @Nullable String status,
    List<Alternative> alternatives,
    Map<String, String> attributes) {
  /** Copies the alternatives and attributes. */
  public Component {
    alternatives = List.copyOf(alternatives);
    attributes = SortedAttributes.copyOf(attributes);
  }

  /** Returns a component with no status. */
  public static Component of(String name, String media, Alternative... alternatives) {
    return new Component(name, media, null, List.of(alternatives), Map.of());
  }

  /** Returns the party that contributed this component (draft section 5.3), or null. */
  public @Nullable String endpoint() {
    return attributes.get("endpoint");
  }

  /** Returns this component with another status. */
  public Component withStatus(@Nullable String status) {
    return new Component(name, media, status, alternatives, attributes);
  }

  /** Returns this component with other alternatives. */
  public Component withAlternatives(List<Alternative> alternatives) {
    return new Component(name, media, status, alternatives, attributes);
  }
}
