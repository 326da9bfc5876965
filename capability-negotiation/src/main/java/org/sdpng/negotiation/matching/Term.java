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

/** One negotiable property of a capability. Immutable. */
public final class Term {
  /** The first feature that stated it, which tells what property it is. */
  private final Feature first;

  /** Null where that feature is the one option, as it nearly always is. */
  private final @Nullable List<Feature> options;

  /** Its value if that is one token with no further fields, else null. */
  private final @Nullable String token;

  private final boolean optional;
  private final boolean anyCase;

  private Term(Feature first, @Nullable List<Feature> options, boolean optional, boolean anyCase) {
    this.first = first;
    this.options = options;
    this.token =
        options == null && first.value() instanceof Value.Token word && first.attributes().isEmpty()
            ? word.text()
            : null;
    this.optional = optional;
    this.anyCase = anyCase;
  }

  static Term of(Feature feature, boolean optional, boolean anyCase) {
    return new Term(feature, null, optional, anyCase);
  }

  /** Returns what makes it the same property for another party. */
  Feature.Key key() {
    return first.key();
  }

  QName element() {
    return first.element();
  }

  /**
   * Returns the features that state it, any of which will do. There is none once optional values
   * have conflicted, which a later party must still be able to see.
   */
  List<Feature> options() {
    return options != null ? options : List.of(first);
  }

  /** Returns whether it was optional wherever it appeared. */
  boolean optional() {
    return optional;
  }

  /** Returns whether its tokens ignore case. */
  boolean anyCase() {
    return anyCase;
  }

  /** Returns this term with no value left. */
  Term emptied(boolean stillOptional) {
    return new Term(first, List.of(), stillOptional, anyCase);
  }

  /** Adds its options to a list, as optional or as mandatory. */
  void addTo(List<Feature> features, boolean marked) {
    for (int i = 0; i < (options == null ? 1 : options.size()); i++) {
      Feature option = options == null ? first : options.get(i);
      features.add(option.optional() == marked ? option : option.withOptional(marked));
    }
  }

  /** Returns the number of tokens in its token sets. */
  int tokensInSets() {
    int count = 0;
    for (int i = 0; token == null && i < options().size(); i++) {
      count += options().get(i).value() instanceof Value.TokenSet set ? set.tokens().size() : 0;
    }
    return count;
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
      Feature feature = repeat.options().get(0);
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
            options.add(new Feature(first.element(), Value.of(all), false, attributes)));
    limits.check(Limit.EXPANSION, options.size());
    return options.size() == 1
        ? of(options.iterator().next(), optional, first.anyCase)
        : new Term(first.first, List.copyOf(options), optional, first.anyCase);
  }

  /**
   * Returns what this term shares with another party's; it has no options if they share nothing.
   */
  Term meet(Term other, Limits limits) {
    boolean bothOptional = optional && other.optional;
    if (options == null && other.options == null) {
      Feature common = meet(first, other.first, limits);
      if (common == first && bothOptional == optional) {
        return this;
      }
      return common == null ? emptied(bothOptional) : of(common, bothOptional, anyCase);
    }
    List<Term> found = new ArrayList<>();
    for (Feature own : options()) {
      for (Feature theirs : other.options()) {
        Feature common = meet(own, theirs, limits);
        if (common != null) {
          found.add(of(common, bothOptional, anyCase));
        }
      }
    }
    return found.isEmpty() ? emptied(bothOptional) : pooled(found, limits);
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
    return token != null
        && token.equals(other.token)
        && optional == other.optional
        && element().equals(other.element());
  }

  /** Returns whether both are the same property. */
  boolean hasKeyOf(Term other) {
    return element().equals(other.element())
        && Objects.equals(first.attribute("name"), other.first.attribute("name"));
  }

  /** Returns its value if that is one token or number, else null. */
  public @Nullable String single() {
    Value value = options == null ? first.value() : Value.EMPTY;
    return value instanceof Value.Token || value instanceof Value.Numeric ? value.text() : null;
  }

  /** Returns its name for a person. */
  String name() {
    Feature.Key key = key();
    String element = key.element().getLocalPart();
    if (key.name() == null) {
      return element;
    }
    return key.element().equals(Elements.FMTP) ? key.name() : element + "[" + key.name() + "]";
  }

  /** Returns its value for a person. */
  String text() {
    StringJoiner all = new StringJoiner(" or ");
    for (Feature stated : options()) {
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
    QName element = element();
    Namespace standard = Namespace.of(element).orElse(null);
    return (standard != null ? standard.prefix() + ":" + element.getLocalPart() : element)
        + (optional ? "?" : "!")
        + first.attribute("name")
        + "\n"
        + sorted(options(), this::signature, "\n");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Term that
        && optional == that.optional
        && anyCase == that.anyCase
        && hasKeyOf(that)
        && options().equals(that.options());
  }

  @Override
  public int hashCode() {
    return options().hashCode();
  }

  private String signature(Feature option) {
    Value value = option.value();
    String text =
        Values.isInterval(value)
            ? Values.low(value) + ".." + Values.high(value)
            : "=" + sorted(value.tokens(), word -> Values.fold(word, anyCase), " ");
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
