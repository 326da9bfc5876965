package org.sdpng.negotiation.format;

import java.util.Map;
import java.util.Set;

/** iLBC: frames of 20 ms only if both sides ask for them, else 30 ms (RFC 3952 section 5). */
final class IlbcRule implements FormatRule {
  @Override
  public Set<String> encodings() {
    return Set.of("iLBC");
  }

  @Override
  public Map<String, String> defaults() {
    return Map.of("mode", "30");
  }

  @Override
  public String combine(String parameter, String first, String second) {
    return first.equals("20") && second.equals("20") ? "20" : "30";
  }
}
