package org.sdpng.bridge;

import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Vocabulary;

/**
 * The keys by which a layout knows a line. They are part of the stored format, and never change.
 */
final class Keys {
  static final String BLANK = "_";
  static final String CARRIED_ATTRIBUTE = "a";
  static final String DIRECTION = "direction";
  static final String HOISTED = "^";

  private Keys() {}

  static String ofAttribute(KnownAttribute syntax, Feature feature) {
    return syntax.name().equals("extmap") ? "extmap:" + feature.attribute("id") : syntax.name();
  }

  static String ofCarriedLine(char type) {
    return type == SdpText.JUNK ? "?" : "?" + type;
  }

  /** Returns what follows the colon in the keys of an alternative's lines. */
  static String ofAlternative(@Nullable String component, @Nullable String alternative) {
    if (alternative == null) {
      return "";
    }
    boolean prefixed =
        component != null
            && alternative.startsWith(component)
            && alternative.startsWith("-", component.length());
    return component != null && prefixed
        ? alternative.substring(component.length() + 1)
        : alternative;
  }

  /** Returns whether a stream with no such line takes the session's. */
  static boolean isInherited(String key) {
    return key.equals("c")
        || key.equals(DIRECTION)
        || key.startsWith("extmap:")
        || (!key.equals("extmap") && Vocabulary.is(key, Trait.HOISTED));
  }
}
