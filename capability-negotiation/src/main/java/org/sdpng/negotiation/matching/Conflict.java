package org.sdpng.negotiation.matching;

import org.jspecify.annotations.Nullable;

/**
 * One thing that keeps two choices apart.
 *
 * @param feature the name of the feature or parameter, for a person
 * @param first the first party's value, or null if it does not state one
 * @param second the second party's value, or null
 * @param fundamental whether the two are different things altogether, such as two codecs
 */
public record Conflict(
    String feature, @Nullable String first, @Nullable String second, boolean fundamental) {
  static final String PROTECTS = "protects";

  /** Returns whether the first is an rtx or RED for a format that the second does not protect. */
  boolean isAboutProtection() {
    return feature.equals(PROTECTS) && first != null;
  }
}
