package org.sdpng.sdp.attribute;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.SdpngException;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Vocabulary;

/**
 * A known attribute, which turns its lines into values and back. Immutable and thread-safe.
 *
 * @param <T> the type of its values
 * @see Attributes
 */
public final class AttributeType<T> {
  private final KnownAttribute syntax;
  private final Function<@Nullable String[], @Nullable T> reader;
  private final Function<T, @Nullable String[]> writer;

  /** Makes the type of a value whose components are the grammar's fields. */
  @SuppressWarnings("unchecked") // Attributes pairs each T with its class.
  AttributeType(String name, Class<?> type) {
    this.syntax = Vocabulary.row(name);
    this.reader = fields -> (T) Binding.value(type, fields);
    this.writer = Binding::fields;
  }

  /** Makes the type of a value that takes its fields further apart. An absent field is empty. */
  AttributeType(
      String name, Function<List<String>, @Nullable T> reader, Function<T, List<String>> writer) {
    this.syntax = Vocabulary.row(name);
    this.reader =
        fields ->
            reader.apply(Stream.of(fields).map(field -> Objects.toString(field, "")).toList());
    this.writer =
        value ->
            writer.apply(value).stream()
                .map(field -> field.isEmpty() ? null : field)
                .toArray(String[]::new);
  }

  /** Returns the attribute's name, such as {@code rtcp-fb}. */
  public String name() {
    return syntax.name();
  }

  /** Returns an attribute's value, unless it has another name or is malformed. */
  public Optional<T> read(Attribute attribute) {
    if (!Vocabulary.usualName(attribute.name()).equals(name())) {
      return Optional.empty();
    }
    @Nullable String[] fields = syntax.read(attribute.value().orElse(""));
    return fields == null ? Optional.empty() : Optional.ofNullable(reader.apply(fields));
  }

  /**
   * Returns the attribute that states a value.
   *
   * @throws SdpngException if the line would not read back as that value
   */
  public Attribute of(T value) {
    String text = syntax.write(writer.apply(value));
    if (text != null) {
      Attribute attribute = text.isEmpty() ? Attribute.of(name()) : Attribute.of(name(), text);
      // A decimal that the grammar took is the same number, though its scale may differ.
      if (read(attribute)
          .filter(read -> read instanceof BigDecimal || read.equals(value))
          .isPresent()) {
        return attribute;
      }
    }
    throw new SdpngException("invalid-value", "this value does not fit " + syntax.form());
  }

  @Override
  public String toString() {
    return name();
  }
}
