package org.sdpng.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.text.SortedAttributes;

/**
 * One way to realise a component, usually a codec and a transport (draft section 4.4). Immutable
 * and thread-safe.
 *
 * @param name its name, or null
 * @param status one of {@link Status}, any other text, or null
 * @param definitions its elements, in order
 * @param attributes {@code endpoint}, a {@code media} unlike its component's, and foreign
 *     attributes
 */
public record Alternative(
    @Nullable String name,
    @Nullable String status,
    List<Definition> definitions,
    Map<String, String> attributes) {
  /** Copies the definitions and attributes. */
  public Alternative {
    definitions = List.copyOf(definitions);
    attributes = SortedAttributes.copyOf(attributes);
  }

  /** Returns an alternative with no status. */
  public static Alternative of(String name, Definition... definitions) {
    return new Alternative(name, null, List.of(definitions), Map.of());
  }

  /** Returns the party that contributed this alternative (draft section 5.3), or null. */
  public @Nullable String endpoint() {
    return attributes.get("endpoint");
  }

  /** Returns this alternative with another status. */
  public Alternative withStatus(@Nullable String status) {
    return new Alternative(name, status, definitions, attributes);
  }

  /** Returns this alternative with other elements. */
  public Alternative withDefinitions(List<Definition> definitions) {
    return new Alternative(name, status, definitions, attributes);
  }
}
