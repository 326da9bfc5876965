package org.sdpng.pipeline;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.sdpng.vocabulary.Grammar;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;

/**
 * An attribute's grammar as an XPath regular expression, with which a stylesheet reads a carried
 * attribute. It matches the colon too, since XPath cannot analyse with one that matches nothing.
 *
 * @param fields the name of the field that each group captures
 */
record AttributePattern(String expression, List<String> fields) {
  /** Spelt out, as is either case of a letter, so that Saxon need not load its Unicode tables. */
  private static final String SPACES = " \\t\\r\\n";

  private static final String SPACE = "[" + SPACES + "]";
  private static final String VISIBLE = "[^" + SPACES + "]";
  private static final String SET = "[\\[*]" + VISIBLE + "*";

  /** Returns the patterns of a row: two if its halves may stand in either order. */
  static List<AttributePattern> of(KnownAttribute row) {
    String form = row.grammar().form();
    List<Grammar.Field> fields = row.grammar().fields();
    AttributePattern usual = of(row, form, fields);
    return row.is(Trait.HALVES)
        ? List.of(usual, of(row, "recv <recv> send <send>", List.of(fields.get(1), fields.get(0))))
        : List.of(usual);
  }

  private static AttributePattern of(KnownAttribute row, String form, List<Grammar.Field> fields) {
    StringBuilder out = new StringBuilder("^:" + SPACE + "*");
    List<String> names = new ArrayList<>();
    if (row.is(Trait.PER_FORMAT)) {
      out.append("(" + VISIBLE + "+)" + SPACE + "+");
      names.add(KnownAttribute.FORMAT);
    }
    Iterator<Grammar.Field> next = fields.iterator();
    int at = 0;
    while (at < form.length()) {
      char c = form.charAt(at);
      if (c == '<') {
        Grammar.Field field = next.next();
        names.add(field.name());
        out.append('(').append(values(field)).append(')');
        at = form.indexOf('>', at);
      } else if (c == ' ') {
        // Either half may be the first word.
        out.append(SPACE).append(row.is(Trait.HALVES) && form.charAt(at - 1) == '[' ? '*' : '+');
      } else {
        out.append(c == '[' ? "(?:" : c == ']' ? ")?" : anyCase(c));
      }
      at++;
    }
    return new AttributePattern(out.append(SPACE + "*$").toString(), names);
  }

  private static String values(Grammar.Field field) {
    return switch (field.type()) {
      case TOKEN -> "[^" + SPACES + (field.stop() == ' ' ? "" : literal(field.stop())) + "]+";
      case CHOICE ->
          field.choices().stream().map(AttributePattern::anyCase).collect(Collectors.joining("|"));
      case NUMBER -> "[0-9]{1,18}";
      case SHORT -> "[0-9]{1,5}";
      case DECIMAL -> "[0-9]+(?:\\.[0-9]+)?";
      case TEXT, LIST -> ".*" + VISIBLE;
      case SETS -> SET + "(?:" + SPACE + "+" + SET + ")*";
    };
  }

  private static String anyCase(String word) {
    return word.chars().mapToObj(c -> anyCase((char) c)).collect(Collectors.joining());
  }

  private static String anyCase(char c) {
    return Character.isLetter(c)
        ? "[" + Character.toLowerCase(c) + Character.toUpperCase(c) + "]"
        : literal(c);
  }

  private static String literal(char c) {
    return "\\|.?*+(){}-[]^$".indexOf(c) >= 0 ? "\\" + c : String.valueOf(c);
  }
}
