package org.sdpng.vocabulary;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.text.Words;

/**
 * Hides keys and passwords in what a report shows, and leaves all else as it is spelt. Text that
 * holds none comes back equal. To make a whole description safe to publish, redact it instead.
 */
public final class Secrets {
  /** What stands in the place of a secret. */
  public static final String HIDDEN = "(hidden)";

  /** What the name of an unknown attribute or parameter has in it, if its value is a secret. */
  public static final String SECRET_NAME =
      "key|pwd|pass|psk|secret|token|auth|cred|nonce|signature|aesiv";

  /**
   * Secrets in text of no known grammar, as expressions that Java and XPath read alike, in any
   * case. What lies between the first group and the second is hidden.
   */
  public static final List<String> IN_TEXT =
      List.of(
          "(://)\\S{1,4096}(@)",
          "(sips?:[^\\s:@]{1,64}:)[^\\s@]{1,256}(@)",
          "(\\S\\?)\\S+()",
          "(inline:\\s?)[^\\s|;]+()",
          "((?:" + SECRET_NAME + ")[a-z0-9_-]{0,32}[=:])(?:\"[^\"]*\"|[^\\s;&]+)()",
          "(password:?\\s+)\\S+()");

  private static final Pattern NAME = compile(SECRET_NAME);
  private static final List<Pattern> TEXT = IN_TEXT.stream().map(Secrets::compile).toList();
  private static final Pattern NAME_AND_SEPARATOR = compile("(\\s*[^\\s:=]*)([\\s:=]?)");
  private static final Pattern LINE_TYPE = compile("\\s*([a-z])\\s*=");
  private static final Pattern KEY_METHOD = compile("(?:clear|base64|uri|prompt)(?::|$)");
  private static final Pattern INLINE_KEY = compile("(inline:)[^|]+((?:\\|[0-9^:]{1,24}){0,2})");
  private static final Pattern KEY_LIKE = compile("[a-z0-9+/]{16,}=*");

  /**
   * An attribute within an attribute within an attribute means nothing, so deeper ones go whole.
   */
  private static final int DEEPEST = 2;

  private Secrets() {}

  /** Returns a whole line of SDP, without its end, with its secrets hidden. */
  public static String line(String line) {
    Matcher type = LINE_TYPE.matcher(line);
    if (!type.lookingAt()) {
      // It may be the tail of a key that a mail program wrapped.
      return KEY_LIKE.matcher(text(line)).replaceAll(HIDDEN);
    }
    String value = line.substring(type.end());
    return type.group()
        + switch (type.group(1)) {
          case "a", "A" -> attribute(value);
          case "k", "K" -> key(value);
          default -> text(value);
        };
  }

  /** Returns what follows {@code a=}, with its secrets hidden. */
  public static String attribute(String attribute) {
    return attribute(attribute, 0);
  }

  /** Returns the value of an attribute, known or not, with its secrets hidden. */
  public static String value(String name, String value) {
    return value(name, value, 0);
  }

  /** Returns the value of a format parameter, or {@link #HIDDEN} if it is a secret. */
  public static String formatParameter(String name, String value) {
    if (value.isEmpty() || !NAME.matcher(name).find()) {
      return text(value);
    }
    return KnownParameters.isPublic(name, value) ? value : HIDDEN;
  }

  /** Returns a URL, whole or relative, without its user information and its query. */
  public static String url(String url) {
    return url.startsWith("?") ? "?" + HIDDEN : text(url);
  }

  /** Returns free text without the secrets that its URLs, keys and named values hold. */
  public static String text(String text) {
    String shown = text;
    for (Pattern secret : TEXT) {
      shown = secret.matcher(shown).replaceAll("$1" + HIDDEN + "$2");
    }
    return shown;
  }

  /** Returns a feature of any package with its secrets hidden. */
  public static Feature feature(Feature feature) {
    if (feature.element().equals(Elements.ATTRIBUTE)) {
      String name = feature.attributes().getOrDefault("name", "");
      String text = feature.attribute("text");
      String whole = attribute(text == null ? name : name + ":" + text);
      boolean intact = text != null && whole.startsWith(name + ":");
      return feature
          .withAttribute("name", intact ? name : whole)
          .withAttribute("text", intact ? whole.substring(name.length() + 1) : null);
    }
    Feature shown = feature;
    for (Map.Entry<String, String> field : feature.attributes().entrySet()) {
      if (!field.getKey().equals("name")) {
        shown = shown.withAttribute(field.getKey(), of(feature, field.getKey(), field.getValue()));
      }
    }
    String content = feature.value().text();
    String hidden = of(feature, Grammar.MAIN, content);
    return hidden.equals(content)
        ? shown
        : shown.withValue(new Value.Token(Words.isWord(hidden) ? hidden : HIDDEN));
  }

  private static String of(Feature feature, String field, String text) {
    KnownAttribute row = Vocabulary.of(feature.element());
    if (row != null) {
      return field(row, field, text, namer(row, row.fields(feature, feature.value().text())), 0);
    }
    if (feature.element().equals(Elements.KEY)) {
      return field.equals(Grammar.MAIN) && KEY_METHOD.matcher(text).matches() ? text : HIDDEN;
    }
    if (feature.element().equals(Elements.LINE)) {
      return line(text);
    }
    String name = feature.attributes().getOrDefault("name", feature.element().getLocalPart());
    return formatParameter(NAME.matcher(field).find() ? field : name, text);
  }

  private static String key(String value) {
    Matcher method = KEY_METHOD.matcher(value);
    String start = method.lookingAt() ? method.group() : "";
    return start.equals(value) ? value : start + HIDDEN;
  }

  /** Where the colon is missing, a space or an equals sign ends the name. */
  private static String attribute(String attribute, int depth) {
    Matcher name = NAME_AND_SEPARATOR.matcher(attribute);
    return name.lookingAt()
        ? name.group() + value(name.group(1), attribute.substring(name.end()), depth)
        : HIDDEN;
  }

  private static String value(String name, String value, int depth) {
    if (value.isBlank()) {
      return value;
    }
    KnownAttribute row = Vocabulary.namedInAnyCase(Words.trim(name));
    if (row == null) {
      return NAME.matcher(name).find() ? HIDDEN : text(value);
    }
    @Nullable String[] fields = row.read(value);
    if (fields == null) {
      boolean risky = row.has(FieldRole.SECRET) || row.has(FieldRole.ATTRIBUTE);
      return risky ? HIDDEN : text(value);
    }
    StringBuilder shown = new StringBuilder();
    int at = 0;
    int count = row.grammar().fields().size();
    @Nullable String[] own = Arrays.copyOfRange(fields, fields.length - count, fields.length);
    for (Grammar.Field field : row.grammar().fields()) {
      String text = Objects.toString(own[field.index()], "");
      String hidden = field(row, field.name(), text, namer(row, own), depth);
      if (!hidden.equals(text)) {
        // A short secret may also be spelt in an earlier field, and a list has lost its spacing.
        int start = value.lastIndexOf(text);
        if (start < at || (row.has(FieldRole.SECRET) && start != value.indexOf(text))) {
          return row.has(FieldRole.SECRET) ? HIDDEN : text(value);
        }
        shown.append(value, at, start).append(hidden);
        at = start + text.length();
      }
    }
    return shown.append(value, at, value.length()).toString();
  }

  /** Returns the name that stands before a row's named value, or "" if it has none. */
  private static String namer(KnownAttribute row, @Nullable String[] fields) {
    for (Grammar.Field field : row.grammar().fields()) {
      if (row.role(field.name()) == FieldRole.NAMED_VALUE) {
        return Objects.toString(fields[field.index() - 1], "");
      }
    }
    return "";
  }

  private static String field(
      KnownAttribute row, String field, String text, String namer, int depth) {
    FieldRole role = row.role(field);
    if (text.isEmpty()) {
      return text;
    } else if (role == FieldRole.SECRET) {
      return keys(text);
    } else if (role == FieldRole.ATTRIBUTE) {
      return depth < DEEPEST ? attribute(text, depth + 1) : HIDDEN;
    } else if (role == FieldRole.NAMED_VALUE) {
      return depth < DEEPEST ? value(namer, text, depth + 1) : HIDDEN;
    } else if (role == FieldRole.FORMAT_PARAMETERS) {
      return parameters(text);
    } else if (role != FieldRole.PUBLIC && row.has(FieldRole.SECRET)) {
      return besideKeys(text);
    }
    return role == FieldRole.URL ? url(text) : text(text);
  }

  /** The lifetime and the index of an SRTP key are no secret (RFC 4568 section 6.1). */
  private static String keys(String text) {
    StringJoiner shown = new StringJoiner(";");
    for (String key : text.split(";", -1)) {
      Matcher inline = INLINE_KEY.matcher(key);
      shown.add(inline.matches() ? inline.group(1) + HIDDEN + inline.group(2) : HIDDEN);
    }
    return shown.toString();
  }

  /** A word after a key may be another key, or the rest of one that a space has split. */
  private static String besideKeys(String text) {
    StringJoiner shown = new StringJoiner(" ");
    for (String word : Words.split(text)) {
      String[] pair = word.split("=", 2);
      shown.add(KnownParameters.isPublic(pair[0], pair.length > 1 ? pair[1] : "") ? word : HIDDEN);
    }
    return shown.toString();
  }

  private static String parameters(String text) {
    StringJoiner shown = new StringJoiner(";");
    for (String parameter : text.split(";", -1)) {
      int equals = parameter.indexOf('=');
      String name = Words.trim(parameter.substring(0, Math.max(0, equals)));
      shown.add(
          equals > 0 && name.matches("[\\w.-]+")
              ? parameter.substring(0, equals + 1)
                  + formatParameter(name, parameter.substring(equals + 1))
              : text(parameter));
    }
    return shown.toString();
  }

  private static Pattern compile(String expression) {
    return Pattern.compile(expression, Pattern.CASE_INSENSITIVE);
  }
}
