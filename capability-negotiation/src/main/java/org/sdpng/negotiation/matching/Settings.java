package org.sdpng.negotiation.matching;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limits;
import org.sdpng.negotiation.format.FormatRule;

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
      Map<String, String> defaults = Map.copyOf(rule.defaults());
      List<String> parameters = List.copyOf(new TreeSet<>(defaults.keySet()));
      Rule prepared = new Rule(rule, parameters, defaults, rule.referenceParameter().orElse(null));
      for (String encoding : rule.encodings()) {
        all.put(encoding.toLowerCase(Locale.ROOT), prepared);
      }
    }
    return new Settings(Map.copyOf(all), limits);
  }

  /** Returns these settings with other limits. */
  public Settings with(Limits changed) {
    return new Settings(rules, changed);
  }

  /**
   * A format rule with what it says of itself, asked once.
   *
   * @param logic the rule
   * @param parameters the names that it decides, sorted
   * @param defaults their values when not stated
   * @param reference the parameter that lists protected payload types, or null
   */
  public record Rule(
      FormatRule logic,
      List<String> parameters,
      Map<String, String> defaults,
      @Nullable String reference) {}
}
