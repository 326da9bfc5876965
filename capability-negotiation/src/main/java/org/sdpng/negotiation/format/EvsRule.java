package org.sdpng.negotiation.format;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.parameters.ParameterRule;

/**
 * EVS: bandwidths and bit rates within the offer's, and the offer's packing (3GPP TS 26.445 annex
 * A.3).
 */
final class EvsRule implements FormatRule, ParameterRule {
  private static final List<String> BANDS = List.of("nb", "wb", "swb", "fb");
  private static final List<String> RATES =
      List.of("5.9", "7.2", "8", "9.6", "13.2", "16.4", "24.4", "32", "48", "64", "96", "128");

  /** For each band, the places in {@link #RATES} of its lowest and its highest rate. */
  private static final int[][] RATES_OF_BAND = {{0, 6}, {0, 11}, {3, 11}, {5, 11}};

  /** What an answer repeats if the offer states it. */
  private static final List<String> KEPT = List.of("hf-only", "evs-mode-switch", "dtx", "cmr");

  private static final String MODES = "mode-set";
  private static final AmrRule COMPATIBLE_MODE = new AmrRule("EVS", "0,1,2,3,4,5,6,7,8");

  @Override
  public Set<String> encodings() {
    return Set.of("EVS");
  }

  @Override
  public Map<String, String> defaults() {
    Map<String, String> defaults = new HashMap<>();
    for (String name : List.of("bw", "bw-send", "bw-recv", "br", "br-send", "br-recv", MODES)) {
      defaults.put(name, "");
    }
    KEPT.forEach(name -> defaults.put(name, ""));
    return defaults;
  }

  @Override
  public @Nullable String combine(String parameter, String first, String second) {
    if (parameter.equals(MODES)) {
      return COMPATIBLE_MODE.combine(MODES, first, second);
    }
    return KEPT.contains(parameter)
        ? LayoutRule.stated(first, second)
        : overlap(parameter, first, second);
  }

  @Override
  public @Nullable String answer(
      String parameter, Map<String, String> offered, Map<String, String> local) {
    String theirs = offered.getOrDefault(mirrored(parameter), "");
    String ours = local.getOrDefault(parameter, "");
    if (parameter.equals(MODES)) {
      return COMPATIBLE_MODE.answer(MODES, offered, local);
    }
    if (KEPT.contains(parameter)) {
      // Any endpoint takes full headers, but one that wants only those does not take compact ones.
      return theirs.isEmpty()
          ? ours
          : parameter.equals("hf-only") && ours.equals("1") && !theirs.equals("1") ? null : theirs;
    }
    if (parameter.length() > 2) {
      String both = parameter.substring(0, 2);
      return theirs.isEmpty() && ours.isEmpty()
          ? ""
          : overlap(
              parameter,
              theirs.isEmpty() ? offered.getOrDefault(both, "") : theirs,
              ours.isEmpty() ? local.getOrDefault(both, "") : ours);
    }
    String common = overlap(parameter, theirs, ours);
    String bands = overlap("bw", offered.getOrDefault("bw", ""), local.getOrDefault("bw", ""));
    return common != null && bands != null && parameter.equals("br") && !carries(common, bands)
        ? null
        : common;
  }

  @Override
  public boolean allows(
      String parameter, Map<String, String> offered, Map<String, String> answered) {
    String theirs = offered.getOrDefault(mirrored(parameter), "");
    String given = answered.getOrDefault(parameter, "");
    if (parameter.equals(MODES)) {
      return COMPATIBLE_MODE.allows(MODES, offered, answered);
    }
    if (theirs.isEmpty() || KEPT.contains(parameter)) {
      return theirs.isEmpty() || theirs.equals(given);
    }
    String inEffect =
        given.isEmpty() ? answered.getOrDefault(parameter.substring(0, 2), "") : given;
    return !inEffect.isEmpty() && plays(parameter, inEffect, theirs);
  }

  /**
   * Two sides that share some bandwidth and rate settle on it, and only a dropped {@code hf-only=1}
   * makes packets unreadable.
   */
  @Override
  public boolean tolerates(
      String parameter, Map<String, String> offered, Map<String, String> answered) {
    if (parameter.equals(MODES)) {
      return COMPATIBLE_MODE.tolerates(MODES, offered, answered);
    }
    return KEPT.contains(parameter)
        ? !parameter.equals("hf-only") || !"1".equals(offered.get(parameter))
        : answer(parameter, offered, answered) != null;
  }

  @Override
  public boolean plays(String parameter, String sent, String local) {
    if (parameter.equals(MODES) || KEPT.contains(parameter)) {
      return !parameter.equals(MODES) || COMPATIBLE_MODE.plays(MODES, sent, local);
    }
    int[] inner = span(parameter, sent);
    int[] outer = span(parameter, local);
    return inner.length > 0 && outer.length > 0 && inner[0] >= outer[0] && inner[1] <= outer[1];
  }

  private static String mirrored(String parameter) {
    return parameter.endsWith("-send")
        ? parameter.replace("-send", "-recv")
        : parameter.replace("-recv", "-send");
  }

  private static boolean carries(String rates, String bands) {
    int[] rate = span("br", rates);
    int[] band = span("bw", bands);
    return rate[1] >= RATES_OF_BAND[band[0]][0] && rate[0] <= RATES_OF_BAND[band[1]][1];
  }

  private static @Nullable String overlap(String parameter, String first, String second) {
    int[] one = span(parameter, first);
    int[] other = span(parameter, second);
    if (one.length == 0 || other.length == 0 || one[0] > other[1] || other[0] > one[1]) {
      return null;
    }
    List<String> scale = scale(parameter);
    int low = Math.max(one[0], other[0]);
    int high = Math.min(one[1], other[1]);
    return first.isEmpty() && second.isEmpty()
        ? ""
        : low == high ? scale.get(low) : scale.get(low) + "-" + scale.get(high);
  }

  /**
   * Returns the places of a range's ends on its scale: all of it if none is stated, and nothing if
   * it is malformed.
   */
  private static int[] span(String parameter, String range) {
    List<String> scale = scale(parameter);
    String[] ends = range.toLowerCase(Locale.ROOT).replace(".0", "").split("-", 2);
    int low = range.isEmpty() ? 0 : scale.indexOf(ends[0]);
    int high = range.isEmpty() ? scale.size() - 1 : scale.indexOf(ends[ends.length - 1]);
    return low < 0 || high < low ? new int[0] : new int[] {low, high};
  }

  private static List<String> scale(String parameter) {
    return parameter.startsWith("bw") ? BANDS : RATES;
  }
}
