package org.sdpng.bridge.layout;

import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Vocabulary;

/**
 * The keys by which a layout knows a line. They are part of the stored format, and never change.
 */
public final class LineKeys {
  public static final String BLANK = "_";
  public static final String CARRIED_ATTRIBUTE = "a";
  public static final String DIRECTION = "direction";
  public static final String HOISTED = "^";

  private static final String[] FIELDS = "abcdefghijklmnopqrstuvwxyz".split("");

  private LineKeys() {}

  public static String ofAttribute(KnownAttribute syntax, Feature feature) {
    return syntax.name().equals("extmap") ? "extmap:" + feature.attribute("id") : syntax.name();
  }

  /** Returns the key of a line that is no attribute, by its type in lower case. */
  public static String ofField(char type) {
    return FIELDS[type - 'a'];
  }

  public static String ofCarriedLine(char type) {
    return type == SdpText.JUNK ? "?" : "?" + type;
  }

  /** Returns what follows the colon in the keys of an alternative's lines. */
  public static String ofAlternative(@Nullable String component, @Nullable String alternative) {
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
  public static boolean isInherited(String key) {
    return key.equals("c")
        || key.equals(DIRECTION)
        || key.startsWith("extmap:")
        || (!key.equals("extmap") && Vocabulary.is(key, Trait.HOISTED));
  }
}
