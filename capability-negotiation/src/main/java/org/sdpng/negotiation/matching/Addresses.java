package org.sdpng.negotiation.matching;

import org.jspecify.annotations.Nullable;
import org.sdpng.text.Words;

/** What the spelling of an address tells. No name is ever looked up. */
public final class Addresses {
  private Addresses() {}

  /** Returns IP4 or IP6 for a numeric address, and null for a name. */
  public static @Nullable String family(String address) {
    if (address.indexOf(':') >= 0) {
      return "IP6";
    }
    for (int i = 0; i < address.length(); i++) {
      char c = address.charAt(i);
      if (c != '.' && (c < '0' || c > '9')) {
        return null;
      }
    }
    return address.isEmpty() ? null : "IP4";
  }

  /** Returns whether an address says that its writer has none to give. */
  public static boolean isUnspecified(String address) {
    return address.equals("0.0.0.0") || address.equals("::");
  }

  /** Returns whether an address is in 224.0.0.0/4 or ff00::/8. */
  public static boolean isMulticast(String address) {
    if (address.indexOf(':') == 4) {
      return address.regionMatches(true, 0, "ff", 0, 2);
    }
    return address.indexOf('.') == 3
        && Words.number(address.substring(0, 3), 239) >= 224
        && "IP4".equals(family(address));
  }
}
