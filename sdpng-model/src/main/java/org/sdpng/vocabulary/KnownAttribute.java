package org.sdpng.vocabulary;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.text.SortedAttributes;
import org.sdpng.text.Words;

/**
 * One row of the {@link Vocabulary}: an attribute's grammar, its traits, and its form in SDPng.
 * Immutable.
 */
public final class KnownAttribute {
  /** What may be true of an attribute. */
  public enum Trait {
    /** It stands only at session level. */
    SESSION,
    /** It stands only in a media section. */
    MEDIA,
    /** A second one in a section could only contradict the first. */
    SINGLE,
    /** The session's value holds for each stream that has none of its own. */
    INHERITED,
    /**
     * The bridge moves the session's value into the streams. Stored layouts depend on this, so it
     * is frozen.
     */
    HOISTED,
    /** It describes the transport, so a bundle has its tagged section's (RFC 8859 section 4.5). */
    BUNDLE_TRANSPORT,
    /** The RTP sections of a bundle must state it alike (RFC 8859 section 4.3). */
    BUNDLE_IDENTICAL,
    /** Its keywords ignore case. */
    ANY_CASE,
    /** Its name is known in any case. */
    ANY_CASE_NAME,
    /** The name alone is a whole attribute that means yes, as in {@code a=rtcp-mux}. */
    FLAG,
    /** The name alone is a whole attribute, with no fields. */
    MAY_BE_EMPTY,
    /** A format, or a star for all, stands before what the grammar reads. */
    PER_FORMAT,
    /** Its send half and its receive half may stand in either order. */
    HALVES,
    /** Its text is in the session's character set. */
    IN_CHARSET,
    /** RFC 8866 has withdrawn it. */
    OBSOLETE
  }

  /** The field of a feature that says that the receive half stood first. */
  public static final String FIRST = "first";

  /** The field of a feature that holds the format, where a carried attribute names one. */
  public static final String FORMAT = "format";

  /** Longer decimals mean nothing in SDP, and take quadratic time to convert. */
  private static final int DECIMAL_LENGTH = 100;

  private static final Value TRUE = new Value.Token("true");

  private final int index;
  private final String name;
  private final byte[] ascii;
  private final QName element;
  private final boolean structured;
  private final int traits;
  private final Grammar grammar;
  private final Map<String, FieldFacts> facts;

  KnownAttribute(
      int index,
      String name,
      QName element,
      boolean structured,
      EnumSet<Trait> traits,
      Grammar grammar,
      Map<String, FieldFacts> facts) {
    this.index = index;
    this.name = name;
    this.ascii = name.getBytes(US_ASCII);
    this.element = element;
    this.structured = structured;
    int bits = 0;
    for (Trait trait : traits) {
      bits |= 1 << trait.ordinal();
    }
    this.traits = bits;
    this.grammar = grammar;
    this.facts = facts;
  }

  /** Returns its place in {@link Vocabulary#all()}. */
  public int index() {
    return index;
  }

  /** Returns its name in SDP. */
  public String name() {
    return name;
  }

  /** Returns whether a stretch of bytes is exactly its name. */
  public boolean isAt(byte[] bytes, int start, int end) {
    boolean same = end - start == ascii.length;
    for (int i = 0; same && i < ascii.length; i++) {
      same = ascii[i] == bytes[start + i];
    }
    return same;
  }

  /** Returns how its lines begin, such as {@code a=setup}. */
  public String line() {
    return "a=" + name;
  }

  /**
   * Returns the name of its features. Unless it {@link #isStructured is structured}, no document
   * has that name.
   */
  public QName element() {
    return element;
  }

  /** Returns whether SDPng has an element for it. */
  public boolean isStructured() {
    return structured;
  }

  /** Returns whether it has a trait. */
  public boolean is(Trait trait) {
    return (traits & 1 << trait.ordinal()) != 0;
  }

  /** Returns the grammar of its value, after any format. */
  public Grammar grammar() {
    return grammar;
  }

  /** Returns what a field holds, or null if it is merely private. */
  public @Nullable FieldRole role(String field) {
    return facts.getOrDefault(field, FieldFacts.NONE).role();
  }

  /** Returns whether any of its fields has a role. */
  public boolean has(FieldRole role) {
    for (FieldFacts field : facts.values()) {
      if (field.role() == role) {
        return true;
      }
    }
    return false;
  }

  /** Returns the fields of a whole value, with any format first; or null if it is malformed. */
  public @Nullable String @Nullable [] read(String value) {
    String text = Words.trim(value);
    List<Grammar.Field> declared = grammar.fields();
    if (text.isEmpty()) {
      return is(Trait.FLAG) || is(Trait.MAY_BE_EMPTY) ? new String[declared.size()] : null;
    }
    if (!is(Trait.PER_FORMAT)) {
      boolean tooLong =
          text.length() > DECIMAL_LENGTH
              && !declared.isEmpty()
              && declared.get(0).type() == FieldType.DECIMAL;
      return tooLong ? null : grammar.read(sendFirst(text), is(Trait.ANY_CASE));
    }
    String format = Words.first(text);
    String rest = Words.trim(text.substring(format.length()));
    @Nullable String[] own =
        rest.isEmpty() ? null : grammar.read(sendFirst(rest), is(Trait.ANY_CASE));
    if (own == null || (this == Vocabulary.RTPMAP && Words.number(format, 127) < 0)) {
      return null;
    }
    @Nullable String[] fields = new String[own.length + 1];
    fields[0] = format;
    System.arraycopy(own, 0, fields, 1, own.length);
    return fields;
  }

  /** Returns the value that holds some fields, or null if one is missing or unfit. */
  public @Nullable String write(@Nullable String[] fields) {
    if (is(Trait.FLAG) && (fields.length == 0 || fields[0] == null)) {
      return "";
    }
    boolean perFormat = is(Trait.PER_FORMAT);
    StringBuilder out = new StringBuilder(perFormat ? fields[0] + " " : "");
    @Nullable String[] own = Arrays.copyOfRange(fields, perFormat ? 1 : 0, fields.length);
    return grammar.write(own, out) == null ? out.toString() : null;
  }

  /** Returns the feature for the name alone, or null if that is no whole attribute. */
  public @Nullable Feature bare() {
    if (is(Trait.FLAG)) {
      return Feature.of(element, TRUE);
    }
    return is(Trait.MAY_BE_EMPTY) ? Feature.of(element, Value.EMPTY) : null;
  }

  /**
   * Returns the feature for what the grammar reads, or null if the text does not fit it.
   *
   * @param anyCase whether keywords may be in any case, which they may not where the result is
   *     written as XML
   */
  public @Nullable Feature feature(String text, boolean anyCase) {
    String ordered = sendFirst(text);
    @Nullable String[] values = text.isEmpty() ? null : grammar.read(ordered, anyCase);
    if (values == null) {
      return null;
    }
    int main = grammar.main();
    String content = main < 0 ? null : values[main];
    SortedAttributes attributes = grammar.named(values);
    return new Feature(
        element,
        content == null ? Value.EMPTY : new Value.Token(content),
        false,
        ordered.equals(text) ? attributes : attributes.with(FIRST, "recv"));
  }

  /** Returns a feature's fields in the grammar's order, given its content. */
  public @Nullable String[] fields(Feature feature, @Nullable String content) {
    List<Grammar.Field> fields = grammar.fields();
    @Nullable String[] values = new String[fields.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = i == grammar.main() ? content : feature.attribute(fields.get(i).name());
    }
    return values;
  }

  /**
   * Returns what follows the colon for a feature, "" for the name alone, or null if it does not fit
   * the grammar.
   */
  public @Nullable String text(Feature feature) {
    String content = feature.value().text();
    if (is(Trait.FLAG) && (content.isEmpty() || content.equals("true"))) {
      return "";
    }
    StringBuilder out = new StringBuilder();
    if (is(Trait.PER_FORMAT)) {
      out.append(feature.attributes().getOrDefault(FORMAT, "*")).append(' ');
    }
    return grammar.write(fields(feature, content.isEmpty() ? null : content), out) == null
        ? out.toString()
        : null;
  }

  /**
   * Returns what is wrong with a feature's fields, such as "its id must be from 1 to 256"; or null.
   * It quotes no value.
   */
  public @Nullable String problem(Feature feature) {
    for (Grammar.Field field : grammar.fields()) {
      FieldFacts known = facts.getOrDefault(field.name(), FieldFacts.NONE);
      boolean main = field.index() == grammar.main();
      String value = main ? feature.value().text() : feature.attribute(field.name());
      if (value == null || (known.form() == null && known.highest() < 0)) {
        continue;
      }
      for (String word : field.type() == FieldType.LIST ? Words.split(value) : List.of(value)) {
        String requirement = known.requirement(word);
        if (requirement != null) {
          return "its " + (main ? "value" : field.name()) + " must be " + requirement;
        }
      }
    }
    return null;
  }

  /** Returns the line's form for a message, such as {@code a=ptime:<number>}. */
  public String form() {
    String form = grammar.form();
    if (form.isEmpty()) {
      return "a=" + name;
    }
    FieldType main =
        grammar.main() < 0 ? FieldType.TOKEN : grammar.fields().get(grammar.main()).type();
    if (main == FieldType.NUMBER || main == FieldType.SHORT || main == FieldType.DECIMAL) {
      form = form.replace("<value>", "<number>");
    }
    return "a=" + name + (is(Trait.PER_FORMAT) ? ":<format> " : ":") + form;
  }

  /** RFC 8853 and RFC 6236 allow either direction first; the grammars read the usual order. */
  private String sendFirst(String text) {
    int send = is(Trait.HALVES) && text.startsWith("recv ") ? text.indexOf(" send ") : -1;
    return send < 0 ? text : text.substring(send + 1) + " " + Words.trim(text.substring(0, send));
  }
}
