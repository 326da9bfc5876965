package org.sdpng.vocabulary;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.text.SortedAttributes;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.KnownAttribute.Trait;

/**
 * An attribute as a feature, and back. Documents hold the <em>stored</em> form, in which whatever
 * has no element, or does not fit it exactly, is carried as {@code sdp:attribute}. Rules work on
 * the <em>meaning</em>, in which a carried attribute has its fields too.
 */
public final class AttributeFeatures {
  private AttributeFeatures() {}

  /** Returns the stored form of an attribute that belongs to no one format, and is no direction. */
  public static Feature read(String name, @Nullable String value) {
    return read(Vocabulary.named(name), name, value);
  }

  /** As {@link #read(String, String)}, where the name's row, or null, is at hand. */
  public static Feature read(@Nullable KnownAttribute row, String name, @Nullable String value) {
    Feature feature = null;
    if (row != null && row.isStructured()) {
      feature = value == null ? row.bare() : forAllFormats(row, Words.trim(value), false);
    }
    return feature != null ? feature : carried(name, value);
  }

  /** Returns the stored form of what follows {@code a=}. */
  public static Feature read(String attribute) {
    int colon = attribute.indexOf(':');
    return colon < 0
        ? read(attribute, null)
        : read(attribute.substring(0, colon), attribute.substring(colon + 1));
  }

  /** Returns an attribute as {@code sdp:attribute}. */
  public static Feature carried(String name, @Nullable String value) {
    return new Feature(
        Elements.ATTRIBUTE,
        Value.EMPTY,
        false,
        value == null
            ? SortedAttributes.of("name", name)
            : SortedAttributes.ofSorted(new String[] {"name", name, "text", value}));
  }

  /**
   * Returns a carried attribute with its fields, if it is known and well-formed; any other feature
   * as it is.
   */
  public static Feature meaning(Feature feature) {
    if (!feature.element().equals(Elements.ATTRIBUTE)) {
      return feature;
    }
    KnownAttribute row = Vocabulary.named(feature.attributes().getOrDefault("name", ""));
    if (row == null) {
      return feature;
    }
    String text = Words.trim(feature.attributes().getOrDefault("text", ""));
    Feature read;
    if (text.isEmpty()) {
      read = row.bare();
    } else if (row.is(Trait.PER_FORMAT) && !row.isStructured()) {
      String format = Words.first(text);
      read = row.feature(Words.trim(text.substring(format.length())), row.is(Trait.ANY_CASE));
      read = read == null ? null : read.withAttribute(KnownAttribute.FORMAT, format);
    } else {
      read = forAllFormats(row, text, row.is(Trait.ANY_CASE));
    }
    return read != null ? read : feature;
  }

  /** Returns a feature in the form that a document can hold. */
  public static Feature stored(Feature feature) {
    KnownAttribute row = Vocabulary.of(feature.element());
    if (row == null || row.isStructured()) {
      return feature;
    }
    String text = Objects.requireNonNull(row.text(feature), row.name());
    return carried(row.name(), text.isEmpty() ? null : text);
  }

  /**
   * Returns the name of the attribute that a feature states, in either form; or null if it states
   * none.
   */
  public static @Nullable String name(Feature feature) {
    KnownAttribute row = Vocabulary.of(feature.element());
    if (row != null) {
      return row.name();
    }
    if (feature.element().equals(Elements.ATTRIBUTE)) {
      return Vocabulary.usualName(feature.attributes().getOrDefault("name", ""));
    }
    return feature.element().equals(Elements.DIRECTION) ? feature.value().text() : null;
  }

  /**
   * Returns what follows {@code a=} for a feature in either form, or null if it is no well-formed
   * attribute.
   */
  public static @Nullable String write(Feature feature) {
    KnownAttribute row = Vocabulary.of(feature.element());
    String name = name(feature);
    String text = row == null ? feature.attribute("text") : row.text(feature);
    if (name == null || (row != null && text == null)) {
      return null;
    }
    return text == null || (row != null && text.isEmpty()) ? name : name + ":" + text;
  }

  private static @Nullable Feature forAllFormats(
      KnownAttribute row, String value, boolean anyCase) {
    if (!row.is(Trait.PER_FORMAT)) {
      return row.feature(value, anyCase);
    }
    return value.length() > 1 && value.charAt(0) == '*' && Words.isSpace(value.charAt(1))
        ? row.feature(Words.trim(value.substring(1)), anyCase)
        : null;
  }
}
