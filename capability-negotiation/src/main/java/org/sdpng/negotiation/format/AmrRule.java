package org.sdpng.negotiation.format;

import java.util.BitSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * AMR and AMR-WB: the packing must agree, and an offered mode set is taken whole (RFC 4867 section
 * 8.3.1).
 */
final class AmrRule implements FormatRule {
  private static final String MODES = "mode-set";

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
        "octet-align", "0", "crc", "0", "robust-sorting", "0", "interleaving", "", MODES, "");
  }

  @Override
  public @Nullable String combine(String parameter, String first, String second) {
    if (!parameter.equals(MODES)) {
      return first.equals(second) ? first : null;
    }
    if (first.isEmpty() && second.isEmpty()) {
      return "";
    }
    return NumberSets.write(NumberSets.common(modes(first), modes(second)), false);
  }

  @Override
  public @Nullable String answer(
      String parameter, Map<String, String> offered, Map<String, String> local) {
    String theirs = offered.getOrDefault(parameter, "");
    if (parameter.equals(MODES) && !theirs.isEmpty()) {
      return plays(MODES, theirs, local.getOrDefault(MODES, "")) ? theirs : null;
    }
    return FormatRule.super.answer(parameter, offered, local);
  }

  @Override
  public boolean plays(String parameter, String sent, String local) {
    if (!parameter.equals(MODES)) {
      return sent.equals(local);
    }
    BitSet used = NumberSets.parse(modes(sent));
    return !used.isEmpty() && used.equals(NumberSets.common(modes(sent), modes(local)));
  }

  private String modes(String stated) {
    return stated.isEmpty() ? allModes : stated;
  }
}
