package org.sdpng.negotiation.format;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.parameters.ParameterRule;

/**
 * A format whose parameters lay out its payload, so that each value is a format of its own. A side
 * that states none takes any.
 */
record LayoutRule(String encoding, List<String> parameters) implements FormatRule, ParameterRule {
  private static final String INTERLACE = "interlace";

  /** G.722.1 (RFC 5577 section 5). */
  static final LayoutRule G7221 = new LayoutRule("G7221", List.of("bitrate"));

  /**
   * AAC and the other MPEG-4 streams: the mode, and the fields of each unit's header (RFC 3640
   * sections 3.3 and 4.1).
   */
  static final LayoutRule MPEG4 =
      new LayoutRule(
          "mpeg4-generic",
          List.of(
              "mode",
              "sizelength",
              "indexlength",
              "indexdeltalength",
              "constantsize",
              "ctsdeltalength",
              "dtsdeltalength",
              "randomaccessindication",
              "streamstateindication",
              "auxiliarydatasizelength"));

  /** Uncompressed video (RFC 4175 section 6.1), with the frame rate of SMPTE ST 2110-20. */
  static final LayoutRule RAW_VIDEO =
      new LayoutRule(
          "raw", List.of("sampling", "width", "height", "depth", "exactframerate", INTERLACE));

  @Override
  public Set<String> encodings() {
    return Set.of(encoding);
  }

  @Override
  public Map<String, String> defaults() {
    return parameters.stream().collect(Collectors.toMap(name -> name, name -> ""));
  }

  @Override
  public boolean isFlag(String parameter) {
    return parameter.equals(INTERLACE);
  }

  /** Whoever states a raster without {@code interlace} means a progressive one. */
  @Override
  public Map<String, String> implied(Map<String, String> values) {
    String interlace = values.get(INTERLACE);
    if ("".equals(interlace) && !"".equals(values.get("height"))) {
      return Map.of(INTERLACE, ABSENT);
    }
    return "1".equals(interlace) ? Map.of(INTERLACE, PRESENT) : Map.of();
  }

  @Override
  public @Nullable String combine(String parameter, String first, String second) {
    return stated(first, second);
  }

  /**
   * Returns the one value that two sides state, in any case; "" if neither states one, and null if
   * they differ.
   */
  static @Nullable String stated(String first, String second) {
    if (first.isEmpty() || second.isEmpty() || first.equals(second)) {
      return first.isEmpty() ? second : first;
    }
    return first.equalsIgnoreCase(second) ? (first.compareTo(second) < 0 ? first : second) : null;
  }

  @Override
  public @Nullable String answer(
      String parameter, Map<String, String> offered, Map<String, String> local) {
    String theirs = offered.getOrDefault(parameter, "");
    String common = stated(theirs, local.getOrDefault(parameter, ""));
    return common == null || theirs.isEmpty() ? common : theirs;
  }
}
