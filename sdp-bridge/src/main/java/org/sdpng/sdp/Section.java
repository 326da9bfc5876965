package org.sdpng.sdp;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.sdp.attribute.Attribute;
import org.sdpng.sdp.attribute.AttributeType;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.sdp.syntax.AttributeNames;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Vocabulary;

/**
 * What the session level and a media section have in common. Values are read when they are asked
 * for; a malformed one is left out of the typed views, and stays in the bytes. Immutable and
 * thread-safe.
 */
public abstract sealed class Section permits SessionDescription, MediaDescription {
  final SdpText text;

  /** The section's lines in {@link #text}: its first, and the one after its last. */
  final int firstLine;

  final int endLine;

  /**
   * Each is made on first use. Threads may each make one; its fields are final, so that is safe.
   */
  private @Nullable List<Attribute> attributes;

  private @Nullable Index index;

  /** The attributes by name, the first direction, and the values read so far. */
  private record Index(
      Map<String, List<Attribute>> byName,
      Optional<Direction> direction,
      Map<AttributeType<?>, List<?>> values) {}

  Section(SdpText text, int firstLine, int endLine) {
    this.text = text;
    this.firstLine = firstLine;
    this.endLine = endLine;
  }

  /**
   * Returns the character set of the {@code s=} and {@code i=} lines: UTF-8, unless {@code
   * a=charset} names one that Java has.
   */
  public abstract Charset charset();

  /** Returns the text of the {@code i=} line. */
  public Optional<String> information() {
    return lines('i').mapToObj(line -> text.value(line, charset())).findFirst();
  }

  /** Returns the {@code b=} lines. */
  public List<Bandwidth> bandwidths() {
    return values('b').flatMap(value -> Stream.ofNullable(Bandwidth.read(value))).toList();
  }

  /** Returns the {@code k=} line. */
  public Optional<Key> key() {
    return values('k').findFirst().map(Key::read);
  }

  /** Returns the section's own attributes, in order, with repeated, unknown and malformed ones. */
  public List<Attribute> attributes() {
    List<Attribute> known = attributes;
    if (known == null) {
      int count = 0;
      for (int line = firstLine; line < endLine; line++) {
        count += text.type(line) == 'a' ? 1 : 0;
      }
      Attribute[] all = new Attribute[count];
      for (int line = firstLine, at = 0; at < count; line++) {
        if (text.type(line) == 'a') {
          all[at++] = attributeAt(line);
        }
      }
      known = List.of(all);
      attributes = known;
    }
    return known;
  }

  /**
   * Returns the values of an attribute, in order. A media section with no such line has the
   * session's, if the attribute is one that media inherit.
   */
  @SuppressWarnings("unchecked") // Each list is kept under the type that read it.
  public <T> List<T> all(AttributeType<T> type) {
    // Kept, so that many streams do not each read what they inherit.
    Section holder = holder(type.name());
    return (List<T>)
        holder
            .index()
            .values()
            .computeIfAbsent(
                type,
                unread ->
                    holder.named(type.name()).stream()
                        .flatMap(attribute -> type.read(attribute).stream())
                        .toList());
  }

  /** Returns the first of {@link #all} values of an attribute. */
  public <T> Optional<T> first(AttributeType<T> type) {
    return all(type).stream().findFirst();
  }

  /** Returns whether a flag, such as {@link Attributes#RTCP_MUX}, is set. */
  public boolean has(AttributeType<Boolean> flag) {
    return first(flag).orElse(false);
  }

  /** Returns the section whose attributes of a name are in effect for this one. */
  Section holder(String name) {
    return this;
  }

  /** Returns the number of bytes in the section's own lines. */
  final int size() {
    return text.offset(endLine) - text.offset(firstLine);
  }

  final List<Attribute> named(String name) {
    return index().byName().getOrDefault(name, List.of());
  }

  final Optional<Direction> statedDirection() {
    return index().direction();
  }

  final IntStream lines(char type) {
    return IntStream.range(firstLine, endLine).filter(ofType(type));
  }

  final Stream<String> values(char type) {
    return lines(type).mapToObj(text::value);
  }

  final Attribute attributeAt(int line) {
    int colon = text.nameEnd(line);
    if (colon >= 0) {
      int end = text.end(line);
      String name = AttributeNames.read(text, text.start(line) + 2, colon);
      return new Attribute(
          name, colon == end ? Optional.empty() : Optional.of(text.ascii(colon + 1, end)));
    }
    return attribute(text.value(line, text.charset(line)));
  }

  /** Reads what follows {@code a=}. */
  static Attribute attribute(String line) {
    String[] parts = line.split(":", 2);
    return parts.length == 1
        ? Attribute.of(parts[0])
        : Attribute.of(Words.trim(parts[0]), parts[1]);
  }

  /** Returns the format that an attribute describes, or the empty string. */
  static String formatOf(Attribute attribute) {
    return Vocabulary.is(attribute.name(), Trait.PER_FORMAT)
        ? Words.first(Words.trim(attribute.value().orElse("")))
        : "";
  }

  final IntPredicate ofType(char type) {
    return line -> text.type(line) == type;
  }

  final IntPredicate attributeLines(Predicate<Attribute> test) {
    return ofType('a').and(line -> test.test(attributeAt(line)));
  }

  final IntPredicate attributeLines(String name) {
    String usual = Vocabulary.usualName(name);
    return attributeLines(attribute -> Vocabulary.usualName(attribute.name()).equals(usual));
  }

  final IntPredicate directionLines() {
    return attributeLines(attribute -> Direction.named(attribute.name()) != null);
  }

  final IntPredicate bandwidthLines(String type) {
    return ofType('b')
        .and(line -> Words.trim(text.value(line).split(":", 2)[0]).equalsIgnoreCase(type));
  }

  private Index index() {
    Index known = index;
    if (known == null) {
      Map<String, List<Attribute>> byName = new HashMap<>();
      Direction direction = null;
      for (Attribute attribute : attributes()) {
        byName
            .computeIfAbsent(Vocabulary.usualName(attribute.name()), name -> new ArrayList<>())
            .add(attribute);
        direction = direction != null ? direction : Direction.named(attribute.name());
      }
      known = new Index(byName, Optional.ofNullable(direction), new ConcurrentHashMap<>());
      index = known;
    }
    return known;
  }
}
