package org.sdpng.vocabulary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Namespace;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.KnownAttribute.Trait;

/**
 * The attributes that sdpng knows, read from {@code attributes.txt}. The directions are in {@link
 * MediaDirection}.
 */
public final class Vocabulary {
  /** The namespace of features that only the libraries see, for attributes that have no element. */
  private static final String UNWRITTEN = "urn:x-sdpng:carried";

  private static final List<KnownAttribute> ALL = read();
  private static final Map<String, KnownAttribute> BY_NAME = new HashMap<>(512);
  private static final Map<String, KnownAttribute> BY_LOWER_NAME = new HashMap<>();
  private static final Map<QName, KnownAttribute> BY_ELEMENT = new HashMap<>(512);

  /** The rows again, each in the first free place from its {@link #slot}. */
  private static final @Nullable KnownAttribute[] BY_BYTES = new KnownAttribute[1024];

  static {
    for (KnownAttribute row : ALL) {
      BY_NAME.put(row.name(), row);
      BY_LOWER_NAME.put(row.name().toLowerCase(Locale.ROOT), row);
      BY_ELEMENT.put(row.element(), row);
      int slot = slot(row.name().getBytes(UTF_8), 0, row.name().length());
      while (BY_BYTES[slot] != null) {
        slot = (slot + 1) % BY_BYTES.length;
      }
      BY_BYTES[slot] = row;
    }
  }

  /** The encoding of a payload type. */
  public static final KnownAttribute RTPMAP = row("rtpmap");

  /** The parameters of a format. */
  public static final KnownAttribute FMTP = row("fmtp");

  private Vocabulary() {}

  /** Returns every row. */
  public static List<KnownAttribute> all() {
    return ALL;
  }

  /** Returns the row for a name as a description spells it, or null. */
  public static @Nullable KnownAttribute named(String name) {
    KnownAttribute exact = BY_NAME.get(name);
    KnownAttribute row = exact != null ? exact : namedInAnyCase(name);
    return exact != null || (row != null && row.is(Trait.ANY_CASE_NAME)) ? row : null;
  }

  /** Returns the row whose name is exactly a stretch of bytes, or null. */
  public static @Nullable KnownAttribute named(byte[] bytes, int start, int end) {
    int slot = end > start ? slot(bytes, start, end) : 0;
    KnownAttribute row = BY_BYTES[slot];
    while (row != null && !row.isAt(bytes, start, end)) {
      slot = (slot + 1) % BY_BYTES.length;
      row = BY_BYTES[slot];
    }
    return row;
  }

  private static int slot(byte[] bytes, int start, int end) {
    int hash = ((end - start) * 31 + bytes[start]) * 31 + bytes[(start + end) >>> 1];
    return (hash * 31 + bytes[end - 1]) & (BY_BYTES.length - 1);
  }

  /** Returns the row that a name was probably meant for, or null. Whoever hides keys asks this. */
  public static @Nullable KnownAttribute namedInAnyCase(String name) {
    return BY_LOWER_NAME.get(name.toLowerCase(Locale.ROOT));
  }

  /** Returns the row for a name that is known to have one. */
  public static KnownAttribute row(String name) {
    return Objects.requireNonNull(BY_NAME.get(name), name);
  }

  /** Returns the row for a feature's name, or null. */
  public static @Nullable KnownAttribute of(QName element) {
    return BY_ELEMENT.get(element);
  }

  /** Returns a name as its specification spells it, or as it is when it is unknown. */
  public static String usualName(String name) {
    KnownAttribute row = named(name);
    return row == null ? name : row.name();
  }

  /** Returns whether a name is that of an attribute with a trait. */
  public static boolean is(String name, Trait trait) {
    KnownAttribute row = named(name);
    return row != null && row.is(trait);
  }

  /** Returns whether an attribute or an element with a name holds a key or a password. */
  public static boolean isSecret(String name) {
    KnownAttribute row = namedInAnyCase(name);
    return row != null
        ? row.has(FieldRole.SECRET)
        : name.equalsIgnoreCase(Elements.KEY.getLocalPart());
  }

  /** Returns whether a word is a token (RFC 8866 section 9). */
  public static boolean isToken(String word) {
    return FieldForm.TOKEN.accepts(word);
  }

  /** Returns the name of the constant for a word of the table. */
  static String constant(String word) {
    return word.toUpperCase(Locale.ROOT).replace('-', '_');
  }

  private static List<KnownAttribute> read() {
    List<KnownAttribute> rows = new ArrayList<>();
    try (InputStream table =
        Objects.requireNonNull(Vocabulary.class.getResourceAsStream("attributes.txt"))) {
      for (String line : new String(table.readAllBytes(), UTF_8).split("\n")) {
        if (!line.isBlank() && !line.startsWith("#")) {
          add(line, rows);
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return List.copyOf(rows);
  }

  private static void add(String line, List<KnownAttribute> rows) {
    String[] parts = line.split("`");
    String[] columns = parts[0].split("\\|");
    EnumSet<Trait> traits = EnumSet.noneOf(Trait.class);
    for (String word : Words.split(columns[2])) {
      traits.add(Trait.valueOf(constant(word)));
    }
    Grammar grammar = new Grammar(parts[1]);
    Map<String, FieldFacts> fields = new HashMap<>();
    for (String field : Words.split(parts[2].replace('|', ' '))) {
      FieldFacts facts = FieldFacts.NONE;
      for (String word : field.substring(field.indexOf('=') + 1).split(",")) {
        facts = facts.with(word);
      }
      fields.put(field.substring(0, field.indexOf('=')), facts);
    }
    for (String name : Words.split(columns[0])) {
      QName element = element(Words.trim(columns[1]).split(":"), name.intern());
      rows.add(
          new KnownAttribute(
              rows.size(),
              name.intern(),
              element,
              !element.getNamespaceURI().equals(UNWRITTEN),
              traits,
              grammar,
              fields));
    }
  }

  private static QName element(String[] form, String name) {
    for (Namespace namespace : Namespace.values()) {
      if (namespace.prefix().equals(form[0])) {
        return namespace.element(form.length > 1 ? form[1].intern() : name);
      }
    }
    return new QName(UNWRITTEN, name, "sdp");
  }
}
