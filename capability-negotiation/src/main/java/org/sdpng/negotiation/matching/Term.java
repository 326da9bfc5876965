package org.sdpng.negotiation.matching;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Function;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.model.Feature;
import org.sdpng.model.Namespace;
import org.sdpng.model.Value;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.Secrets;

/**
 * One negotiable property of a capability.
 *
 * @param key what makes it the same property for another party
 * @param options the features that state it, any of which will do; none once optional values have
 *     conflicted, which a later party must still be able to see
 * @param optional whether it was optional wherever it appeared
 * @param anyCase whether its tokens ignore case
 */
public record Term(Feature.Key key, List<Feature> options, boolean optional, boolean anyCase) {
  static Term of(Feature feature, boolean optional, boolean anyCase) {
    return new Term(feature.key(), List.of(feature), optional, anyCase);
  }

  /**
   * Returns the one term that repeats of a feature make: their tokens pooled, their numbers side by
   * side.
   */
  static Term pooled(List<Term> repeats, Limits limits) {
    Map<Map<String, String>, List<String>> tokens = new LinkedHashMap<>();
    Set<Feature> options = new LinkedHashSet<>();
    boolean optional = true;
    for (Term repeat : repeats) {
      optional &= repeat.optional;
      Feature feature = repeat.options.get(0);
      if (Values.isInterval(feature.value()) || feature.value().tokens().isEmpty()) {
        options.add(feature);
      } else {
        tokens
            .computeIfAbsent(feature.attributes(), unused -> new ArrayList<>())
            .addAll(feature.value().tokens());
      }
    }
    Term first = repeats.get(0);
    tokens.forEach(
        (attributes, all) ->
            options.add(new Feature(first.key.element(), Value.of(all), false, attributes)));
    limits.check(Limit.EXPANSION, options.size());
    return new Term(first.key, List.copyOf(options), optional, first.anyCase);
  }

  /**
   * Returns what this term shares with another party's; it has no options if they share nothing.
   */
  Term meet(Term other, Limits limits) {
    boolean bothOptional = optional && other.optional;
    if (options.size() == 1 && other.options.size() == 1) {
      Feature common = meet(options.get(0), other.options.get(0), limits);
      if (common == options.get(0) && bothOptional == optional) {
        return this;
      }
      return new Term(key, common == null ? List.of() : List.of(common), bothOptional, anyCase);
    }
    List<Term> found = new ArrayList<>();
    for (Feature own : options) {
      for (Feature theirs : other.options) {
        Feature common = meet(own, theirs, limits);
        if (common != null) {
          found.add(of(common, bothOptional, anyCase));
        }
      }
    }
    return found.isEmpty()
        ? new Term(key, List.of(), bothOptional, anyCase)
        : pooled(found, limits);
  }

  private @Nullable Feature meet(Feature own, Feature theirs, Limits limits) {
    Value common = Values.intersect(own.value(), theirs.value(), anyCase, limits);
    if (common == null || !own.attributes().equals(theirs.attributes())) {
      return null;
    }
    return common == own.value() ? own : own.withValue(common);
  }

  /** Returns whether both are one and the same token, with no further fields. */
  boolean isTokenOf(Term other) {
    if (options.size() != 1 || other.options.size() != 1 || optional != other.optional) {
      return false;
    }
    Feature own = options.get(0);
    Feature theirs = other.options.get(0);
    return own.value() instanceof Value.Token one
        && theirs.value() instanceof Value.Token two
        && one.text().equals(two.text())
        && own.element().equals(theirs.element())
        && own.attributes().isEmpty()
        && theirs.attributes().isEmpty();
  }

  boolean hasKey(Feature.Key other) {
    return key.element().equals(other.element()) && Objects.equals(key.name(), other.name());
  }

  /** Returns its value if that is one token or number, else null. */
  public @Nullable String single() {
    Value value = options.size() == 1 ? options.get(0).value() : Value.EMPTY;
    return value instanceof Value.Token || value instanceof Value.Numeric ? value.text() : null;
  }

  /** Returns its name for a person. */
  String name() {
    String element = key.element().getLocalPart();
    if (key.name() == null) {
      return element;
    }
    return key.element().equals(Elements.FMTP) ? key.name() : element + "[" + key.name() + "]";
  }

  /** Returns its value for a person. */
  String text() {
    StringJoiner all = new StringJoiner(" or ");
    for (Feature stated : options) {
      Feature option = Secrets.feature(stated);
      StringJoiner words = new StringJoiner(" ").setEmptyValue("present");
      if (!option.value().text().isEmpty()) {
        words.add(option.value().text());
      }
      option
          .attributes()
          .forEach(
              (name, value) -> {
                if (!name.equals("name")) {
                  words.add(name + "=" + value);
                }
              });
      all.add(words.toString());
    }
    return all.toString();
  }

  /** Returns text that is equal for two terms exactly when they say the same. */
  String signature() {
    QName element = key.element();
    Namespace standard = Namespace.of(element).orElse(null);
    return (standard != null ? standard.prefix() + ":" + element.getLocalPart() : element)
        + (optional ? "?" : "!")
        + key.name()
        + "\n"
        + sorted(options, this::signature, "\n");
  }

  private String signature(Feature option) {
    Value value = option.value();
    String text =
        Values.isInterval(value)
            ? Values.low(value) + ".." + Values.high(value)
            : "=" + sorted(value.tokens(), token -> Values.fold(token, anyCase), " ");
    if (option.attributes().isEmpty()) {
      return text;
    }
    StringBuilder all = new StringBuilder(text);
    option
        .attributes()
        .forEach(
            (name, field) ->
                all.append('\t')
                    .append(name)
                    .append(' ')
                    .append(field.length())
                    .append(':')
                    .append(field));
    return all.toString();
  }

  /** Returns the distinct texts of some items, in an order that is not theirs. */
  private static <T> String sorted(List<T> items, Function<T, String> text, String separator) {
    if (items.size() == 1) {
      return text.apply(items.get(0));
    }
    Set<String> texts = new TreeSet<>();
    items.forEach(item -> texts.add(text.apply(item)));
    return String.join(separator, texts);
  }
}
