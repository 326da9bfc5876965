package org.sdpng.negotiation.format;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * H.265: profile, tier and transmission mode must agree, and the level may go down (RFC 7798
 * section 7.2.2).
 */
final class H265Rule implements FormatRule {
  private static final String LEVEL = "level-id";

  @Override
  public Set<String> encodings() {
    return Set.of("H265");
  }

  @Override
  public Map<String, String> defaults() {
    return Map.of(
        "profile-space", "0", "profile-id", "1", "tier-flag", "0", "tx-mode", "SRST", LEVEL, "93");
  }

  @Override
  public @Nullable String combine(String parameter, String first, String second) {
    if (parameter.equals(LEVEL)) {
      return Levels.lower(first, second);
    }
    return first.equalsIgnoreCase(second) ? first.toUpperCase(Locale.ROOT) : null;
  }

  @Override
  public boolean allows(
      String parameter, Map<String, String> offered, Map<String, String> answered) {
    return plays(
        parameter, answered.getOrDefault(parameter, ""), offered.getOrDefault(parameter, ""));
  }

  @Override
  public boolean plays(String parameter, String sent, String local) {
    return parameter.equals(LEVEL) ? Levels.within(sent, local) : sent.equalsIgnoreCase(local);
  }
}
