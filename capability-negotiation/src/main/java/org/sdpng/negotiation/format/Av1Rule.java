package org.sdpng.negotiation.format;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** AV1: the profile must agree, and each side states the level and tier that it can receive. */
final class Av1Rule implements FormatRule {
  private static final String PROFILE = "profile";

  @Override
  public Set<String> encodings() {
    return Set.of("AV1");
  }

  @Override
  public Map<String, String> defaults() {
    return Map.of(PROFILE, "0", "level-idx", "5", "tier", "0");
  }

  @Override
  public @Nullable String combine(String parameter, String first, String second) {
    if (parameter.equals(PROFILE)) {
      return first.equals(second) ? first : null;
    }
    return Levels.lower(first, second);
  }

  @Override
  public @Nullable String answer(
      String parameter, Map<String, String> offered, Map<String, String> local) {
    return parameter.equals(PROFILE)
        ? FormatRule.super.answer(parameter, offered, local)
        : local.get(parameter);
  }

  @Override
  public boolean plays(String parameter, String sent, String local) {
    return Levels.within(sent, local);
  }
}
