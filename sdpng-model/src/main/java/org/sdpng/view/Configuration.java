package org.sdpng.view;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.AttributeFeatures;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Vocabulary;

/**
 * One potential configuration (RFC 5939 section 3.5.1), with one choice made from each of its
 * lists.
 *
 * @param number the number of its {@code pcfg} line
 * @param transport the number of its transport capability, or 0 for none
 * @param protocol that capability's protocol, or null
 * @param deletion {@code -m}, {@code -s}, {@code -ms} or ""
 * @param attributes the attributes that it adds, the mandatory ones first
 */
public record Configuration(
    int number, int transport, @Nullable String protocol, String deletion, List<Added> attributes) {
  /**
   * An attribute capability that a configuration names.
   *
   * @param number the number of its {@code acap} line
   * @param name the attribute's name
   * @param value its value, or null
   * @param optional whether the configuration can be used without it
   */
  public record Added(int number, String name, @Nullable String value, boolean optional) {
    /** Returns it as a feature, in its stored form. */
    public Feature feature() {
      return AttributeFeatures.read(name, value).withOptional(optional);
    }

    /** Returns the format that it describes, a star for all, or null if it describes none. */
    public @Nullable String format() {
      return value != null && Vocabulary.is(name, Trait.PER_FORMAT) ? Words.first(value) : null;
    }

    /** Returns what follows that format. */
    public String rest() {
      return value == null ? "" : Words.trim(value.substring(Words.first(value).length()));
    }

    /** Leaves the value out, which may be a key. */
    @Override
    public String toString() {
      return number + " " + name;
    }
  }

  /**
   * Returns the lists of an {@code acfg} line that names this configuration with some of its
   * optional attributes.
   */
  public String lists(Predicate<Added> supported) {
    List<Integer> mandatory = new ArrayList<>();
    List<Integer> optional = new ArrayList<>();
    for (Added added : attributes) {
      if (!added.optional() || supported.test(added)) {
        (added.optional() ? optional : mandatory).add(added.number());
      }
    }
    return lists(transport, deletion, mandatory, optional);
  }

  /** Returns the lists of a {@code pcfg} or {@code acfg} line that leaves no choice. */
  public static String lists(
      int transport, String deletion, List<Integer> mandatory, List<Integer> optional) {
    StringJoiner numbers = new StringJoiner(",");
    mandatory.forEach(number -> numbers.add(number.toString()));
    if (!optional.isEmpty()) {
      numbers.add(
          optional.stream().map(Object::toString).collect(Collectors.joining(",", "[", "]")));
    }
    String attributes =
        deletion + (deletion.isEmpty() || numbers.length() == 0 ? "" : ":") + numbers;
    return ((transport == 0 ? "" : "t=" + transport)
            + (attributes.isEmpty() ? "" : " a=" + attributes))
        .trim();
  }
}
