package org.sdpng.negotiation.format;

import java.util.Map;
import java.util.Set;

/** G.729: annex B is on unless either side says {@code no} (RFC 7261 section 3). */
final class G729Rule implements FormatRule {
  @Override
  public Set<String> encodings() {
    return Set.of("G729", "G729D", "G729E");
  }

  @Override
  public Map<String, String> defaults() {
    return Map.of("annexb", "yes");
  }

  @Override
  public String combine(String parameter, String first, String second) {
    return first.equalsIgnoreCase("no") || second.equalsIgnoreCase("no") ? "no" : "yes";
  }
}
