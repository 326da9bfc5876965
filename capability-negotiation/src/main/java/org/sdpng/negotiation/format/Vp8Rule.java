package org.sdpng.negotiation.format;

import java.util.Map;
import java.util.Set;

/**
 * VP8: {@code max-fr} and {@code max-fs} bound what their writer receives, and never refuse (RFC
 * 7741 section 6).
 */
final class Vp8Rule implements FormatRule {
  @Override
  public Set<String> encodings() {
    return Set.of("VP8");
  }

  @Override
  public Map<String, String> defaults() {
    return Map.of("max-fr", "", "max-fs", "");
  }

  @Override
  public String combine(String parameter, String first, String second) {
    return Levels.tighter(first, second);
  }

  @Override
  public String answer(String parameter, Map<String, String> offered, Map<String, String> local) {
    return local.getOrDefault(parameter, "");
  }
}
