package org.sdpng.xml;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sdpng.text.Printable;

/**
 * Says in the words of SDPng what the JDK's validator found. Its messages speak of facets, types
 * and regular expressions, and are told apart by the rule of XML Schema that each begins with.
 */
final class SchemaWords {
  /** What the patterns of the shipped schemas ask for, by how they begin. */
  private static final Map<String, String> PATTERNS =
      Map.of(
          "[^ ]+", "one word",
          "[0-9 ]*", "whole numbers",
          "([0-9]+(\\.", "numbers",
          "(([0-9]+|var)", "whole numbers or 'var'",
          "([0-9][0-9]?[0-9]?[0-9]?|", "a port from 0 to 65535",
          "([0-9][0-9]?|1[01]", "a payload type from 0 to 127");

  private static final Map<String, String> TYPES =
      Map.of(
          "unsignedByte", "a whole number from 0 to 255",
          "unsignedShort", "a whole number from 0 to 65535",
          "unsignedInt", "a whole number from 0 to 4294967295",
          "unsignedLong", "a whole number that is not negative",
          "integer", "a whole number",
          "decimal", "a number",
          "boolean", "true or false");

  private static final Pattern CHOICES =
      Pattern.compile("\\(?(\\w+(?:\\|\\w+)+)(?:\\)\\( \\(\\1\\)\\)\\*)?");
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'");
  private static final Pattern EXPECTED = Pattern.compile("One of '\\{(.*)}' is expected");

  private SchemaWords() {}

  /**
   * Returns whether a message says how a value failed. The next one then says whose value it is.
   */
  static boolean isAboutFacet(String message) {
    return rule(message).contains("-valid");
  }

  /**
   * Returns a message in our words.
   *
   * @param facet the message before it, if that was about a facet
   * @param value the value that failed, or null if it must not be shown
   */
  static String of(String message, @Nullable String facet, String element, @Nullable String value) {
    String attribute = attribute(message);
    if (facet != null) {
      return (attribute == null ? "the content" : "the attribute " + attribute)
          + " of "
          + element
          + " must be "
          + requirement(facet, message)
          + (value == null ? "" : ", not " + Printable.quote(value));
    }
    String rule = rule(message);
    return switch (rule) {
      case "cvc-complex-type.4" -> element + " needs the attribute " + attribute;
      case "cvc-complex-type.3.2.1", "cvc-complex-type.3.2.2" ->
          element
              + " takes no attribute "
              + attribute
              + "; check the spelling, or give it a namespace of your own";
      case "cvc-complex-type.2.1" -> element + " must be empty";
      case "cvc-complex-type.2.2", "cvc-type.3.1.2" -> element + " holds a value, not elements";
      case "cvc-complex-type.2.3" -> element + " holds elements, not text";
      case "cvc-complex-type.2.4.b" ->
          element + " is incomplete" + expected(message, "; it needs ");
      case "cvc-elt.2", "cvc-type.2" -> element + " is abstract, so no document can have it";
      case "cvc-complex-type.2.4.c" -> element + " is not in its package";
      default ->
          rule.startsWith("cvc-complex-type.2.4")
              ? element + " cannot stand here" + expected(message, "; what may come next is ")
              : element + " breaks the rule " + rule + " of XML Schema";
    };
  }

  /** Returns the attribute that a message is about, or null. */
  static @Nullable String attribute(String message) {
    String rule = rule(message);
    List<String> quoted = quoted(message);
    if (rule.startsWith("cvc-attribute") && quoted.size() >= 4) {
      // The value comes first, and may have quotes of its own.
      return quoted(message.substring(message.lastIndexOf(" of attribute '"))).get(0);
    }
    return rule.matches("cvc-complex-type\\.(3\\.2.*|4)") && !quoted.isEmpty()
        ? quoted.get(0)
        : null;
  }

  private static String requirement(String facet, String message) {
    String type = last(quoted(message.substring(Math.max(0, message.lastIndexOf(" type, '")))));
    if (message.contains(" type, '") && TYPES.containsKey(type)) {
      return TYPES.getOrDefault(type, "");
    }
    String name = rule(facet).replaceAll("^cvc-|-valid.*", "");
    int start = facet.lastIndexOf("with respect to " + name + " '");
    String bound =
        start < 0
            ? ""
            : facet
                .substring(start + name.length() + 18)
                .replaceFirst("'(\\. It must| for type).*", "");
    return switch (name) {
      case "pattern" -> pattern(bound);
      case "enumeration" -> "one of " + bound.replaceAll("^\\[|]$", "");
      case "length" -> bound.equals("0") ? "empty" : bound + " long";
      case "minLength" -> bound.equals("1") ? "at least one word" : "at least " + bound + " long";
      case "maxLength" -> "at most " + bound + " long";
      case "minInclusive" -> "at least " + bound;
      case "maxInclusive" -> "at most " + bound;
      case "minExclusive" -> "above " + bound;
      case "maxExclusive" -> "below " + bound;
      case "datatype" ->
          TYPES.getOrDefault(
              last(quoted(facet.substring(Math.max(0, facet.lastIndexOf(" '"))))),
              "of the type that its schema gives it");
      default -> "within the bounds that its schema gives it";
    };
  }

  static String pattern(String pattern) {
    Matcher choices = CHOICES.matcher(pattern);
    if (choices.matches()) {
      return "one of " + choices.group(1).replace("|", ", ");
    }
    for (Map.Entry<String, String> known : PATTERNS.entrySet()) {
      if (pattern.startsWith(known.getKey())
          && (pattern.startsWith("(") || pattern.equals(known.getKey()))) {
        return known.getValue();
      }
    }
    return "of the form that its schema gives it";
  }

  /** Lists the elements that may come, without their namespaces. */
  private static String expected(String message, String lead) {
    Matcher expected = EXPECTED.matcher(message);
    return expected.find()
        ? lead
            + expected
                .group(1)
                .replaceAll("WC\\[[^]]*]", "an element of another package")
                .replaceAll("\"[^\"]*\":", "")
                .replaceFirst(", ([^,]*)$", " or $1")
        : "";
  }

  private static String rule(String message) {
    return message.substring(0, Math.max(0, message.indexOf(':')));
  }

  private static List<String> quoted(String text) {
    return QUOTED.matcher(text).results().map(found -> found.group(1)).toList();
  }

  private static String last(List<String> items) {
    return items.isEmpty() ? "" : items.get(items.size() - 1);
  }
}
