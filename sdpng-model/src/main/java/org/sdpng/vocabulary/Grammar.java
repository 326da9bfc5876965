package org.sdpng.vocabulary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sdpng.text.SortedAttributes;
import org.sdpng.text.Words;

/**
 * The grammar of a value, which both reads and writes it. In a template, {@code {name}} is a word,
 * {@code {name:TYPE}} a {@link FieldType}, {@code {name:a|b}} a choice, {@code [...]} an optional
 * stretch, a space any white space, and all else stands for itself. The field named {@code .} is
 * the main one: the element's content in XML. Immutable.
 */
public final class Grammar {
  /** The name of the main field. */
  public static final String MAIN = ".";

  private final String template;
  private final List<Field> fields = new ArrayList<>();
  private final List<Field> fieldsView = Collections.unmodifiableList(fields);
  private final Piece[] pieces;
  private final int main;

  /** The other fields, sorted by name. */
  private final Field[] sorted;

  private sealed interface Piece {}

  private record Literal(char character) implements Piece {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Group(Piece[] pieces, int firstField, int endField) implements Piece {}

  /**
   * One field of a grammar.
   *
   * @param index its place in the array of values
   * @param stop a character besides white space that ends it, or a space
   */
  public record Field(int index, String name, FieldType type, List<String> choices, char stop)
      implements Piece {
    boolean accepts(String value) {
      return acceptsCut(value) && (stop == ' ' || value.indexOf(stop) < 0);
    }

    /** Returns whether it accepts a value that has been cut at the first space or stop. */
    boolean acceptsCut(String value) {
      return type.accepts(value) && (choices.isEmpty() || choices.contains(value));
    }
  }

  /** Compiles a template. */
  public Grammar(String template) {
    this.template = template;
    this.pieces = compile(0, template.length());
    Map<String, Field> byName = new TreeMap<>();
    for (Field field : fields) {
      byName.put(field.name(), field);
    }
    Field content = byName.remove(MAIN);
    this.main = content == null ? -1 : content.index();
    this.sorted = byName.values().toArray(new Field[0]);
  }

  /** Returns the index of the main field, or -1. */
  public int main() {
    return main;
  }

  /** Returns the values that are present by their fields' names, without the main one. */
  SortedAttributes named(@Nullable String[] values) {
    String[] pairs = new String[2 * sorted.length];
    int size = 0;
    for (Field field : sorted) {
      String value = values[field.index()];
      if (value != null) {
        pairs[size++] = field.name();
        pairs[size++] = value;
      }
    }
    return SortedAttributes.ofSorted(size == pairs.length ? pairs : Arrays.copyOf(pairs, size));
  }

  /** Returns the fields, in the order of their values. */
  public List<Field> fields() {
    return fieldsView;
  }

  /** Returns the form for a message, such as {@code <id>[/<direction>] <value>}. */
  public String form() {
    return template
        .replaceAll(":[A-Z]+}", "}")
        .replaceAll("\\{[^:{}]+:", "{")
        .replace("{.}", "{value}")
        .replace('{', '<')
        .replace('}', '>')
        .trim();
  }

  /**
   * Reads a value that has no white space at either end.
   *
   * @param anyCase whether keywords may be in any case; a choice is then returned in lower case
   * @return each field's text, null for one that is absent; or null if the value does not fit
   */
  public @Nullable String @Nullable [] read(String value, boolean anyCase) {
    @Nullable String[] values = new String[fields.size()];
    return read(pieces, value, 0, values, anyCase) == value.length() ? values : null;
  }

  /** Writes the fields' values, and returns the first field that is missing or unfit, or null. */
  public @Nullable Field write(@Nullable String[] values, StringBuilder out) {
    return write(pieces, 0, values, out, out.length());
  }

  private Piece[] compile(int from, int to) {
    List<Piece> compiled = new ArrayList<>();
    int at = from;
    while (at < to) {
      char c = template.charAt(at);
      if (c == '{') {
        int close = template.indexOf('}', at);
        compiled.add(field(template.substring(at + 1, close), close + 1));
        at = close + 1;
      } else if (c == '[') {
        int close = template.indexOf(']', at);
        int firstField = fields.size();
        Piece[] inner = compile(at + 1, close);
        compiled.add(new Group(inner, firstField, fields.size()));
        at = close + 1;
      } else {
        compiled.add(new Literal(c));
        at++;
      }
    }
    return compiled.toArray(new Piece[0]);
  }

  private Field field(String declaration, int after) {
    int next = after;
    while (next < template.length() && "[]".indexOf(template.charAt(next)) >= 0) {
      next++;
    }
    char stop = next < template.length() ? template.charAt(next) : ' ';
    int colon = declaration.indexOf(':');
    String name = (colon < 0 ? declaration : declaration.substring(0, colon)).intern();
    String type = colon < 0 ? "TOKEN" : declaration.substring(colon + 1);
    Field field =
        type.contains("|")
            ? new Field(fields.size(), name, FieldType.CHOICE, List.of(type.split("\\|")), stop)
            : new Field(fields.size(), name, FieldType.valueOf(type), List.of(), stop);
    fields.add(field);
    return field;
  }

  /** Returns the offset after what the pieces matched, or -1. */
  private static int read(
      Piece[] pieces, String text, int from, @Nullable String[] values, boolean anyCase) {
    int at = from;
    for (int i = 0; i < pieces.length && at >= 0; i++) {
      Piece piece = pieces[i];
      if (piece instanceof Field field) {
        int end = fieldEnd(field, text, at);
        String value = text.substring(at, end);
        if (anyCase && field.type() == FieldType.CHOICE) {
          value = value.toLowerCase(Locale.ROOT);
        }
        boolean words = field.type() == FieldType.LIST || field.type() == FieldType.SETS;
        values[field.index()] = words ? String.join(" ", Words.split(value)) : value;
        // A token has been cut at the first space or stop, so only an empty one is wrong.
        at = (field.type() == FieldType.TOKEN ? end > at : field.acceptsCut(value)) ? end : -1;
      } else if (piece instanceof Literal literal) {
        at = literalEnd(literal.character(), text, at, anyCase);
      } else if (piece instanceof Group group) {
        int end = read(group.pieces(), text, at, values, anyCase);
        if (end < 0) {
          Arrays.fill(values, group.firstField(), group.endField(), null);
        } else {
          at = end;
        }
      }
    }
    return at;
  }

  private static int literalEnd(char literal, String text, int at, boolean anyCase) {
    if (literal != ' ') {
      return at < text.length()
              && (anyCase ? Character.toLowerCase(text.charAt(at)) : text.charAt(at)) == literal
          ? at + 1
          : -1;
    }
    int end = skipSpaces(text, at);
    return end > at || at == 0 ? end : -1;
  }

  private static int fieldEnd(Field field, String text, int at) {
    if (field.type() == FieldType.TEXT || field.type() == FieldType.LIST) {
      return text.length();
    }
    if (field.type() != FieldType.SETS) {
      return wordEnd(text, at, field.stop());
    }
    int end = at;
    for (int next = at;
        text.startsWith("[", next) || text.startsWith("*", next);
        next = skipSpaces(text, end)) {
      end = wordEnd(text, next, ' ');
    }
    return end;
  }

  private static int wordEnd(String text, int at, char stop) {
    int end = at;
    while (end < text.length() && text.charAt(end) != stop && !Words.isSpace(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static int skipSpaces(String text, int at) {
    int end = at;
    while (end < text.length() && Words.isSpace(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static @Nullable Field write(
      Piece[] pieces, int from, @Nullable String[] values, StringBuilder out, int start) {
    for (int i = from; i < pieces.length; i++) {
      Piece piece = pieces[i];
      if (piece instanceof Field field) {
        String value = values[field.index()];
        if (value == null || !field.accepts(value)) {
          return field;
        }
        out.append(value);
      } else if (piece instanceof Literal literal) {
        out.append(literal.character());
      } else if (piece instanceof Group group && anyPresent(values, group)) {
        // A stretch's leading space only separates it from an earlier one.
        boolean first =
            out.length() == start
                && group.pieces()[0] instanceof Literal literal
                && literal.character() == ' ';
        Field unfit = write(group.pieces(), first ? 1 : 0, values, out, start);
        if (unfit != null) {
          return unfit;
        }
      }
    }
    return null;
  }

  private static boolean anyPresent(@Nullable String[] values, Group group) {
    for (int i = group.firstField(); i < group.endField(); i++) {
      if (values[i] != null) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a value is written with a space before it. */
  public boolean startsWithSpace() {
    return template.startsWith(" ");
  }
}
