package org.sdpng.negotiation.matching;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Hands out names that are unique in one description. Not thread-safe. */
public final class Names {
  private static final int LONGEST = 40;

  private final Map<String, Integer> uses = new HashMap<>();

  /** Returns the wanted name if it is free, else that name with a number. */
  public String claim(String wanted) {
    Integer count = uses.putIfAbsent(wanted, 1);
    if (count == null) {
      return wanted;
    }
    int number = count + 1;
    while (uses.putIfAbsent(wanted + "-" + number, 1) != null) {
      number++;
    }
    uses.put(wanted, number);
    return wanted + "-" + number;
  }

  /** Returns the name for a capability: its own if it has one, else one made from what it is. */
  public static String wanted(Capability capability) {
    if (!capability.names().isEmpty()) {
      return capability.names().get(0);
    }
    String encoding = capability.codec().encoding();
    return plain(encoding != null ? encoding : capability.element().getLocalPart());
  }

  /** Returns the wanted name, or one made from other text when none is wanted. */
  public String claim(@Nullable String wanted, @Nullable String otherwise) {
    return claim(wanted != null ? wanted : plain(otherwise == null ? "component" : otherwise));
  }

  private static String plain(String text) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), LONGEST); i++) {
      char c = text.charAt(i);
      name.append(c < 128 && Character.isLetterOrDigit(c) ? c : '-');
    }
    return name.isEmpty() ? "unnamed" : name.toString();
  }
}
