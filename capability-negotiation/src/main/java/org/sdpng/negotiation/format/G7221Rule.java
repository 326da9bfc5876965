package org.sdpng.negotiation.format;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * G.722.1: each bit rate is a format of its own (RFC 5577 section 5). A side that states none takes
 * any.
 */
final class G7221Rule implements FormatRule {
  @Override
  public Set<String> encodings() {
    return Set.of("G7221");
  }

  @Override
  public Map<String, String> defaults() {
    return Map.of("bitrate", "");
  }

  @Override
  public @Nullable String combine(String parameter, String first, String second) {
    if (first.isEmpty()) {
      return second;
    }
    return second.isEmpty() || first.equals(second) ? first : null;
  }
}
