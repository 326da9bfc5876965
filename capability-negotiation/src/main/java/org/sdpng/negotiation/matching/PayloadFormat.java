package org.sdpng.negotiation.matching;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.negotiation.format.FormatRule;
import org.sdpng.negotiation.parameters.ParameterRule;
import org.sdpng.text.SortedAttributes;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;

/**
 * What a payload format has besides its terms.
 *
 * @param encoding its encoding name in lower case, or null unless it has exactly one
 * @param rule the rule for that encoding, or null
 * @param values every parameter that the rule decides, defaults included
 * @param stated those of them that were written out
 * @param feedback its {@code rtcp-fb} features
 * @param references the payload types that it protects, as written
 */
public record PayloadFormat(
    @Nullable String encoding,
    Settings.@Nullable Rule rule,
    Map<String, String> values,
    Set<String> stated,
    List<Feature> feedback,
    List<String> references) {
  /** Of an element that is no payload format. */
  static final PayloadFormat NONE =
      new PayloadFormat(null, null, Map.of(), Set.of(), List.of(), List.of());

  private static final int SHORT_LIST = 16;

  /** Returns what the format does in its stream. */
  public FormatRule.Role role() {
    return rule == null ? FormatRule.Role.MEDIA : rule.logic().role();
  }

  /** Returns what a standard rule knows beyond the public interface, or null. */
  public @Nullable ParameterRule details() {
    return rule != null && rule.logic() instanceof ParameterRule details ? details : null;
  }

  /**
   * Returns the decided parameters that must be written: those stated, and those unlike their
   * default.
   */
  public Map<String, String> written() {
    Map<String, String> written = new LinkedHashMap<>();
    forEachWritten(written::put);
    return written;
  }

  void forEachWritten(BiConsumer<String, String> action) {
    if (rule == null || values.isEmpty()) {
      return;
    }
    for (String name : rule.parameters()) {
      String value = values.getOrDefault(name, "");
      if (!value.isEmpty()
          && !value.equals(ParameterRule.ABSENT)
          && (stated.contains(name) || !value.equals(rule.defaults().get(name)))) {
        action.accept(name, value);
      }
    }
  }

  /** Returns the kinds of feedback that are also in another list (RFC 4585 section 4.2). */
  public List<Feature> sharedFeedback(List<Feature> others) {
    if (feedback.isEmpty() || others.isEmpty()) {
      return List.of();
    }
    List<Feature> shared = new ArrayList<>(feedback.size());
    Collection<Feature> known = others.size() > SHORT_LIST ? new HashSet<>(others) : others;
    for (Feature kind : feedback) {
      if (known.contains(kind)) {
        shared.add(kind);
      }
    }
    return shared;
  }

  PayloadFormat withFeedback(List<Feature> added) {
    Set<Feature> all = new LinkedHashSet<>(feedback);
    all.addAll(added);
    return new PayloadFormat(encoding, rule, values, stated, List.copyOf(all), references);
  }

  /** Returns a format parameter as a feature, in the form that the SDP mapping gives it. */
  static Feature parameter(String name, String value) {
    Map<String, String> attributes =
        name.isEmpty() ? SortedAttributes.NONE : SortedAttributes.of("name", name);
    if (value.equals(ParameterRule.PRESENT)) {
      return new Feature(Elements.FMTP, Value.EMPTY, false, attributes);
    }
    if (Words.isWord(value)) {
      return new Feature(Elements.FMTP, new Value.Token(value), false, attributes);
    }
    return new Feature(Elements.FMTP, Value.EMPTY, false, attributes).withAttribute("text", value);
  }
}
