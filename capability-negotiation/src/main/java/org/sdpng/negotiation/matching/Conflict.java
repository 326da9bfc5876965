package org.sdpng.negotiation.matching;

import org.jspecify.annotations.Nullable;

/**
 * One thing that keeps two choices apart.
 *
 * @param feature the name of the feature or parameter, for a person
 * @param first the first party's value, or null if it does not state one
 * @param second the second party's value, or null
 */
public record Conflict(String feature, @Nullable String first, @Nullable String second, Kind kind) {
  /** How far apart the two are. */
  public enum Kind {
    /** They are alike, but for a value. */
    VALUE,
    /** The first is an rtx or RED for a format that the second does not protect. */
    PROTECTION,
    /** They are different things altogether, such as two codecs. */
    FUNDAMENTAL
  }
}
