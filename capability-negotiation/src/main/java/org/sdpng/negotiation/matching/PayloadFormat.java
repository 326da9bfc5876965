package org.sdpng.negotiation.matching;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
 * @param feedback its {@code rtcp-fb} features
 * @param references the payload types that it protects, as written
 */
public record PayloadFormat(
    @Nullable String encoding,
    Settings.@Nullable Rule rule,
    ParameterValues values,
    List<Feature> feedback,
    List<String> references) {
  /** Of an element that is no payload format. */
  static final PayloadFormat NONE =
      new PayloadFormat(null, null, ParameterValues.NONE, List.of(), List.of());

  private static final int SHORT_LIST = 16;

  /** Returns what the format does in its stream. */
  public FormatRule.Role role() {
    return rule == null ? FormatRule.Role.MEDIA : rule.role;
  }

  /** Returns what a standard rule knows beyond the public interface, or null. */
  public @Nullable ParameterRule details() {
    return rule == null ? null : rule.details;
  }

  /**
   * Returns the decided parameters that must be written: those stated, and those unlike their
   * default.
   */
  public Map<String, String> written() {
    Map<String, String> written = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i++) {
      if (isWritten(i)) {
        written.put(values.name(i), values.value(i));
      }
    }
    return written;
  }

  /** Adds those parameters as features. */
  void addWritten(List<Feature> features) {
    for (int i = 0; rule != null && values != rule.defaults && i < values.size(); i++) {
      if (isWritten(i)) {
        features.add(parameter(values.name(i), values.value(i)));
      }
    }
  }

  private boolean isWritten(int index) {
    String value = values.value(index);
    return rule != null
        && !value.isEmpty()
        && !value.equals(ParameterRule.ABSENT)
        && (values.isStated(index) || !value.equals(rule.defaults.value(index)));
  }

  /** Returns the kinds of feedback that are also in another list (RFC 4585 section 4.2). */
  public List<Feature> sharedFeedback(List<Feature> others) {
    if (feedback.isEmpty() || others.isEmpty()) {
      return feedback.isEmpty() ? feedback : List.of();
    }
    if (feedback.equals(others)) {
      return feedback;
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
    return with(values, List.copyOf(all));
  }

  /** Returns this format with other values and feedback, or itself if they are its own. */
  PayloadFormat with(ParameterValues decided, List<Feature> kinds) {
    return decided == values && kinds == feedback
        ? this
        : new PayloadFormat(encoding, rule, decided, kinds, references);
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
