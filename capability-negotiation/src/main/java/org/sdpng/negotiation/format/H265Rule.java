package org.sdpng.negotiation.format;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.parameters.ParameterRule;
import org.sdpng.vocabulary.MediaDirection;

/**
 * H.265: profile, tier, constraints and transmission mode must agree, and the level may go down
 * (RFC 7798 section 7.2.2).
 */
final class H265Rule implements FormatRule, ParameterRule {
  private static final String LEVEL = "level-id";
  private static final String CONSTRAINTS = "interop-constraints";
  private static final String COMPATIBILITY = "profile-compatibility-indicator";

  /** Progressive frames that are not packed, as section 7.1 infers. */
  private static final String USUAL_CONSTRAINTS = "B00000000000";

  /** What tells of a receiver, and so may not stand where nothing is received. */
  private static final Set<String> RECEIVING =
      Set.of(
          "max-recv-level-id",
          "max-lsr",
          "max-lps",
          "max-cpb",
          "max-dpb",
          "max-br",
          "max-tr",
          "max-tc",
          "max-fps",
          "depack-buf-cap",
          "dec-parallel-cap",
          "include-dph");

  @Override
  public Set<String> encodings() {
    return Set.of("H265");
  }

  @Override
  public Map<String, String> defaults() {
    return Map.of(
        "profile-space",
        "0",
        "profile-id",
        "1",
        "tier-flag",
        "0",
        "tx-mode",
        "SRST",
        LEVEL,
        "93",
        CONSTRAINTS,
        "",
        COMPATIBILITY,
        "");
  }

  @Override
  public @Nullable String combine(String parameter, String first, String second) {
    if (parameter.equals(LEVEL)) {
      return Levels.lower(first, second);
    }
    String common = LayoutRule.stated(first, second);
    return common == null ? null : common.toUpperCase(Locale.ROOT);
  }

  /**
   * An endpoint that states no constraints takes the offer's. One that does cannot add them to an
   * offer without.
   */
  @Override
  public @Nullable String answer(
      String parameter, Map<String, String> offered, Map<String, String> local) {
    String theirs = offered.getOrDefault(parameter, "");
    String ours = local.getOrDefault(parameter, "");
    if (theirs.isEmpty()) {
      return !parameter.equals(CONSTRAINTS)
              || ours.isEmpty()
              || ours.equalsIgnoreCase(USUAL_CONSTRAINTS)
          ? ""
          : null;
    }
    return combine(parameter, theirs, ours);
  }

  @Override
  public boolean allows(
      String parameter, Map<String, String> offered, Map<String, String> answered) {
    String theirs = offered.getOrDefault(parameter, "");
    String given = answered.getOrDefault(parameter, "");
    if (parameter.equals(CONSTRAINTS)) {
      return (theirs.isEmpty() ? USUAL_CONSTRAINTS : theirs)
          .equalsIgnoreCase(given.isEmpty() ? USUAL_CONSTRAINTS : given);
    }
    return parameter.equals(LEVEL)
        ? Levels.within(given, theirs)
        : LayoutRule.stated(theirs, given) != null;
  }

  /**
   * A decoder of the same profile plays the stream whatever its constraints, and senders keep to
   * the lower level.
   */
  @Override
  public boolean tolerates(
      String parameter, Map<String, String> offered, Map<String, String> answered) {
    return parameter.equals(CONSTRAINTS)
        || parameter.equals(COMPATIBILITY)
        || (parameter.equals(LEVEL) && answer(LEVEL, offered, answered) != null);
  }

  @Override
  public boolean plays(String parameter, String sent, String local) {
    return parameter.equals(LEVEL)
        ? Levels.within(sent, local)
        : parameter.equals(CONSTRAINTS)
            || parameter.equals(COMPATIBILITY)
            || sent.equalsIgnoreCase(local);
  }

  @Override
  public boolean restrictsOwnParameters() {
    return true;
  }

  @Override
  public boolean mayState(
      String parameter, Parameters ours, @Nullable Parameters offered, MediaDirection direction) {
    if (parameter.equals("recv-sub-layer-id")) {
      return offered != null
          && Levels.within(ours.text(parameter), offered.text("sprop-sub-layer-id"));
    }
    return parameter.startsWith("sprop-")
        ? direction != MediaDirection.RECVONLY
        : direction != MediaDirection.SENDONLY || !RECEIVING.contains(parameter);
  }
}
