package org.sdpng.vocabulary;

import java.util.Collection;
import java.util.List;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.text.SortedAttributes;
import org.sdpng.text.Words;

/** The {@code a=group} lines (RFC 5888). */
public final class Groups {
  /** The semantics of streams that share a transport (RFC 9143). */
  public static final String BUNDLE = "BUNDLE";

  private Groups() {}

  /** Returns whether a feature is a group with some semantics. */
  public static boolean is(Feature feature, String semantics) {
    return feature.element().equals(Elements.GROUP)
        && feature.value().text().equalsIgnoreCase(semantics);
  }

  /** Returns whether a feature is a BUNDLE group. */
  public static boolean isBundle(Feature feature) {
    return is(feature, BUNDLE);
  }

  /** Returns the members of a group. */
  public static List<String> mids(Feature group) {
    return Words.split(group.attributes().getOrDefault("mids", ""));
  }

  /** Returns a group. */
  public static Feature of(String semantics, Collection<String> mids) {
    return new Feature(
        Elements.GROUP,
        Value.of(semantics),
        false,
        SortedAttributes.of("mids", String.join(" ", mids)));
  }
}
