package org.sdpng.negotiation.matching;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limits;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.format.FormatRule;
import org.sdpng.negotiation.parameters.ParameterRule;
import org.sdpng.vocabulary.CodecPackage;

/**
 * The format rules and limits that an operation runs under. Immutable and thread-safe.
 *
 * @param rules the rules by encoding name in lower case
 * @param limits the limits
 */
public record Settings(Map<String, Rule> rules, Limits limits) {
  private static final Settings STANDARD =
      new Settings(Map.of(), Limits.standard()).with(FormatRule.standard());

  /** Returns the standard rules and limits. */
  public static Settings standard() {
    return STANDARD;
  }

  /** Returns these settings with more rules, which replace any for the same encodings. */
  public Settings with(List<FormatRule> added) {
    Map<String, Rule> all = new HashMap<>(rules);
    for (FormatRule rule : added) {
      Rule prepared = new Rule(rule);
      for (String encoding : rule.encodings()) {
        all.put(encoding.toLowerCase(Locale.ROOT), prepared);
      }
    }
    return new Settings(Collections.unmodifiableMap(all), limits);
  }

  /** Returns these settings with other limits. */
  public Settings with(Limits changed) {
    return new Settings(rules, changed);
  }

  /** A format rule with what it says of itself, asked once. */
  public static final class Rule {
    final FormatRule logic;
    final FormatRule.Role role;

    /** What a standard rule knows beyond the public interface, or null. */
    final @Nullable ParameterRule details;

    /** The parameters that it decides, with their values when not stated. */
    final ParameterValues defaults;

    /** The parameter that lists protected payload types, or null. */
    final @Nullable String reference;

    /** The channel count that the format always declares, or null. */
    final @Nullable Feature channels;

    /**
     * Whether it is known to answer a format that states no parameter with one that states none.
     */
    private final boolean keepsDefaults;

    private Rule(FormatRule logic) {
      this.logic = logic;
      this.role = logic.role();
      this.details = logic instanceof ParameterRule standard ? standard : null;
      this.defaults = ParameterValues.defaults(logic.defaults());
      this.keepsDefaults = details != null && keepsDefaults(logic, defaults);
      this.reference = logic.referenceParameter().orElse(null);
      int fixed = logic.fixedChannels().orElse(0);
      this.channels =
          fixed > 0 ? Feature.of(CodecPackage.AUDIO.channels(), Integer.toString(fixed)) : null;
    }

    /** Returns whether the answer is known to have the offered values, without asking the rule. */
    boolean answersUnchanged(ParameterValues offered, ParameterValues local) {
      return keepsDefaults && offered == defaults && local == defaults;
    }

    private static boolean keepsDefaults(FormatRule logic, ParameterValues defaults) {
      boolean kept = true;
      for (int i = 0; i < defaults.size(); i++) {
        kept &= defaults.value(i).equals(logic.answer(defaults.name(i), defaults, defaults));
      }
      return kept;
    }
  }
}
