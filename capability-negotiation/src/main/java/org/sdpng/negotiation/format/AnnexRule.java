package org.sdpng.negotiation.format;

import java.util.Map;
import java.util.Set;

/**
 * G.723 and G.729: the annex that suppresses silence is on unless either side says {@code no} (RFC
 * 7261 section 3).
 */
record AnnexRule(String annex, Set<String> encodings) implements FormatRule {
  @Override
  public Map<String, String> defaults() {
    return Map.of(annex, "yes");
  }

  @Override
  public String combine(String parameter, String first, String second) {
    return first.equalsIgnoreCase("no") || second.equalsIgnoreCase("no") ? "no" : "yes";
  }
}
