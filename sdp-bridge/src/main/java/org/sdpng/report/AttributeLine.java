package org.sdpng.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.FieldRole;
import org.sdpng.vocabulary.FieldType;
import org.sdpng.vocabulary.Grammar;
import org.sdpng.vocabulary.IpAddress;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Secrets;
import org.sdpng.vocabulary.Vocabulary;

/**
 * An attribute as SDP spells it.
 *
 * @param value what follows the colon, which may hold a key
 */
record AttributeLine(String name, String value) {
  static final String KEY_HIDDEN = "(key hidden)";

  /** Returns the attributes that a feature states: as a rule one, and none if SDP cannot say it. */
  static List<AttributeLine> of(Feature feature) {
    KnownAttribute row = Vocabulary.of(feature.element());
    if (row == null) {
      String name = Vocabulary.usualName(feature.attributes().getOrDefault("name", ""));
      String value = Words.trim(feature.attributes().getOrDefault("text", ""));
      return feature.element().equals(Elements.ATTRIBUTE)
          ? List.of(new AttributeLine(name, value))
          : List.of();
    }
    if (feature.value() instanceof Value.Range) {
      return List.of();
    }
    List<String> tokens = feature.value().tokens();
    return (tokens.isEmpty() ? Stream.of("") : tokens.stream())
        .limit(feature.element().equals(Elements.RTCP_FB) ? Long.MAX_VALUE : 1)
        .filter(token -> !(row.is(Trait.FLAG) && token.equals("false")))
        .flatMap(token -> Stream.ofNullable(row.text(feature.withValue(Value.of(token)))))
        .map(value -> new AttributeLine(row.name(), Words.trim(value)))
        .toList();
  }

  /** Returns an address in one spelling. */
  static String address(String text) {
    IpAddress literal = IpAddress.read(text);
    return literal == null ? text.toLowerCase(Locale.ROOT) : literal.plus(0);
  }

  /** Returns the format that it describes, or a star; null unless it is such an attribute. */
  @Nullable String format() {
    KnownAttribute row = Vocabulary.named(name);
    return row != null && row.is(Trait.PER_FORMAT) && row.read(value) != null
        ? Words.first(value)
        : null;
  }

  /** Returns the subject of a difference. Where the colon is missing, a key may be in the name. */
  String subject() {
    return "a="
        + (Vocabulary.named(name) != null || hidden().startsWith(name)
            ? name
            : name.split("[\\s=?]", 2)[0]);
  }

  /** Returns the value in one spelling, by what the vocabulary says of its fields. */
  String compared() {
    KnownAttribute row = Vocabulary.named(name);
    if (row == null) {
      return name + ":" + value;
    }
    String spaced = String.join(" ", Words.split(value));
    @Nullable String[] fields = row.read(spaced);
    if (fields == null) {
      return spaced;
    }
    int first = row.is(Trait.PER_FORMAT) ? 1 : 0;
    for (Grammar.Field field : row.grammar().fields()) {
      String text = fields[first + field.index()];
      fields[first + field.index()] = text == null ? null : compared(row, field, text);
    }
    String written = Objects.toString(row.write(fields), spaced);
    return row.is(Trait.FLAG) && written.equals("1") ? "" : written;
  }

  /** Returns the value without its secrets. */
  String shown() {
    String whole = hidden();
    String shown =
        Words.trim(
            whole.substring(Math.min(whole.length(), subject().length() - "a=".length() + 1)));
    shown = Vocabulary.named(name) == null ? shown : String.join(" ", Words.split(shown));
    return Vocabulary.isSecret(name)
        ? shown.replaceAll("(inline:)?" + Pattern.quote(Secrets.HIDDEN), KEY_HIDDEN)
        : shown;
  }

  private String hidden() {
    return Secrets.attribute(value.isEmpty() ? name : name + ":" + value);
  }

  private static String compared(KnownAttribute row, Grammar.Field field, String text) {
    FieldRole role = row.role(field.name());
    if (field.type() == FieldType.NUMBER
        || field.type() == FieldType.SHORT
        || field.type() == FieldType.DECIMAL) {
      return new BigDecimal(text).stripTrailingZeros().toPlainString();
    } else if (role == FieldRole.ADDRESS) {
      return Words.split(text).stream()
          .map(AttributeLine::address)
          .collect(Collectors.joining(" "));
    }
    // The only random value of an attribute that ignores case is a digest in hexadecimal.
    boolean keyword = role == FieldRole.PUBLIC || role == FieldRole.RANDOM;
    return keyword && row.is(Trait.ANY_CASE) ? text.toLowerCase(Locale.ROOT) : text;
  }
}
