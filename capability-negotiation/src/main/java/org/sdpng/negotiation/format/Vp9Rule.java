package org.sdpng.negotiation.format;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * VP9: the profile must agree; {@code max-fr} and {@code max-fs} are as in VP8 (RFC 9628 section
 * 6).
 */
final class Vp9Rule implements FormatRule {
  private static final String PROFILE = "profile-id";

  @Override
  public Set<String> encodings() {
    return Set.of("VP9");
  }

  @Override
  public Map<String, String> defaults() {
    return Map.of(PROFILE, "0", "max-fr", "", "max-fs", "");
  }

  @Override
  public @Nullable String combine(String parameter, String first, String second) {
    if (parameter.equals(PROFILE)) {
      return first.equals(second) ? first : null;
    }
    return Levels.tighter(first, second);
  }

  @Override
  public @Nullable String answer(
      String parameter, Map<String, String> offered, Map<String, String> local) {
    return parameter.equals(PROFILE)
        ? FormatRule.super.answer(parameter, offered, local)
        : local.get(parameter);
  }
}
