package org.sdpng.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sdpng.text.SortedAttributes;

/**
 * Information about the session, inline or by URI (draft section 4.6). Immutable and thread-safe.
 *
 * @param type the kind of content, such as {@code SDP} or {@code MPEG-7}
 * @param ref the URI of the content, which is never fetched, or null
 * @param content inline text and XML
 * @param attributes {@code endpoint} and any foreign attributes
 */
public record Part(
    String type, @Nullable String ref, List<Markup> content, Map<String, String> attributes) {
  /** Copies the content and attributes. */
  public Part {
    Objects.requireNonNull(type, "type");
    content = List.copyOf(content);
    attributes = SortedAttributes.copyOf(attributes);
  }

  /** Returns a part that holds text. */
  public static Part ofText(String type, String text) {
    return new Part(
        type, null, text.isEmpty() ? List.of() : List.of(new Markup.Text(text)), Map.of());
  }

  /** Returns a part whose content is elsewhere. */
  public static Part ofUri(String type, String uri) {
    return new Part(type, uri, List.of(), Map.of());
  }

  /** Returns the text that stands directly in the part. */
  public String text() {
    if (content.size() == 1 && content.get(0) instanceof Markup.Text only) {
      return only.text();
    }
    StringBuilder all = new StringBuilder();
    for (Markup item : content) {
      if (item instanceof Markup.Text text) {
        all.append(text.text());
      }
    }
    return all.toString();
  }
}
