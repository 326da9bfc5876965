package org.sdpng.negotiation.format;

import java.util.BitSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.parameters.ParameterRule;

/**
 * AMR and AMR-WB: the packing must agree, an offered mode set is taken whole, and a limit on mode
 * changes needs a peer that can keep it (RFC 4867 section 8.3.1).
 */
final class AmrRule implements FormatRule, ParameterRule {
  private static final String MODES = "mode-set";
  private static final String ALIGNED = "octet-align";
  private static final String PERIOD = "mode-change-period";
  private static final String CAPABILITY = "mode-change-capability";

  private final String encoding;
  private final String allModes;

  AmrRule(String encoding, String allModes) {
    this.encoding = encoding;
    this.allModes = allModes;
  }

  @Override
  public Set<String> encodings() {
    return Set.of(encoding);
  }

  @Override
  public Map<String, String> defaults() {
    return Map.of(
        ALIGNED,
        "0",
        "crc",
        "0",
        "robust-sorting",
        "0",
        "interleaving",
        "",
        MODES,
        "",
        PERIOD,
        "",
        CAPABILITY,
        "");
  }

  /** Section 8.1: each of these three implies octet alignment. */
  @Override
  public Map<String, String> implied(Map<String, String> values) {
    return "1".equals(values.get("crc"))
            || "1".equals(values.get("robust-sorting"))
            || !"".equals(values.get("interleaving"))
        ? Map.of(ALIGNED, "1")
        : Map.of();
  }

  @Override
  public @Nullable String combine(String parameter, String first, String second) {
    return switch (parameter) {
      case MODES ->
          first.isEmpty() && second.isEmpty()
              ? ""
              : NumberSets.write(NumberSets.common(modes(first), modes(second)), false);
      case PERIOD -> first.equals("2") || second.equals("2") ? "2" : "";
      case CAPABILITY -> first.equals("2") && second.equals("2") ? "2" : "";
      default -> first.equals(second) ? first : null;
    };
  }

  @Override
  public @Nullable String answer(
      String parameter, Map<String, String> offered, Map<String, String> local) {
    String theirs = offered.getOrDefault(parameter, "");
    String ours = local.getOrDefault(parameter, "");
    if (parameter.equals(PERIOD)) {
      return keepsPeriodOf(offered, local) && keepsPeriodOf(local, offered) ? ours : null;
    }
    if (parameter.equals(MODES) && !theirs.isEmpty()) {
      return plays(MODES, theirs, ours) ? theirs : null;
    }
    return parameter.equals(CAPABILITY) ? ours : combine(parameter, theirs, ours);
  }

  @Override
  public boolean allows(
      String parameter, Map<String, String> offered, Map<String, String> answered) {
    String theirs = offered.getOrDefault(MODES, "");
    if (parameter.equals(MODES) && !theirs.isEmpty()) {
      return NumberSets.parse(theirs).equals(NumberSets.parse(answered.getOrDefault(MODES, "")));
    }
    return parameter.equals(PERIOD)
        ? keepsPeriodOf(offered, answered)
        : answer(parameter, offered, answered) != null;
  }

  /**
   * Gateways answer with fewer modes, or leave the set out, and calls work. Modes that the offerer
   * lacks do not.
   */
  @Override
  public boolean tolerates(
      String parameter, Map<String, String> offered, Map<String, String> answered) {
    String modes = answered.getOrDefault(MODES, "");
    return parameter.equals(PERIOD)
        || (parameter.equals(MODES)
            && (modes.isEmpty() || plays(MODES, modes, offered.getOrDefault(MODES, ""))));
  }

  @Override
  public boolean plays(String parameter, String sent, String local) {
    if (!parameter.equals(MODES)) {
      return parameter.equals(CAPABILITY)
          || (parameter.equals(PERIOD)
              ? !local.equals("2") || sent.equals("2")
              : sent.equals(local));
    }
    BitSet used = NumberSets.parse(modes(sent));
    return !used.isEmpty() && used.equals(NumberSets.common(modes(sent), modes(local)));
  }

  private static boolean keepsPeriodOf(Map<String, String> sender, Map<String, String> receiver) {
    return !"2".equals(receiver.get(PERIOD))
        || "2".equals(sender.get(CAPABILITY))
        || "2".equals(sender.get(PERIOD));
  }

  private String modes(String stated) {
    return stated.isEmpty() ? allModes : stated;
  }
}
