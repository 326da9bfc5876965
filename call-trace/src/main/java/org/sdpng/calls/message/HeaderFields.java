package org.sdpng.calls.message;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.text.Words;

/**
 * The header fields of a message or a body part that are of use here, one character for each byte.
 * All others, credentials among them, are dropped as they are read.
 */
public final class HeaderFields {
  /** The names in lower case, and their compact forms (RFC 3261 section 7.3.3). */
  private static final Map<String, String> NAMES =
      names(
          "via v",
          "from f",
          "to t",
          "call-id i",
          "content-type c",
          "content-length l",
          "content-encoding e",
          "cseq",
          "rseq",
          "rack",
          "warning",
          "content-disposition",
          "content-transfer-encoding",
          "transfer-encoding",
          "upgrade");

  private static final int LONGEST_VALUE = 8192;

  private final Map<String, String> values = new HashMap<>();
  private @Nullable String last;

  /** Reads the lines between two offsets. */
  public static HeaderFields read(byte[] bytes, int start, int end) {
    HeaderFields fields = new HeaderFields();
    new String(bytes, start, end - start, ISO_8859_1)
        .lines()
        .forEach(
            line -> {
              if (line.startsWith(" ") || line.startsWith("\t")) {
                fields.extend(" " + line.strip());
              } else {
                fields.add(line);
              }
            });
    return fields;
  }

  /** Returns whether a name, in any case, is that of a field that is kept. */
  public static boolean isKept(String name) {
    return NAMES.containsKey(name.toLowerCase(Locale.ROOT));
  }

  /**
   * Adds a line of the form {@code Name: value}. Of a repeated field the first counts, except for
   * Via.
   */
  public void add(String line) {
    int colon = line.indexOf(':');
    last = colon < 0 ? null : NAMES.get(line.substring(0, colon).strip().toLowerCase(Locale.ROOT));
    if (last == null) {
      return;
    }
    String value =
        line.substring(colon + 1, Math.min(line.length(), colon + LONGEST_VALUE)).strip();
    if (values.putIfAbsent(last, value) != null) {
      last = last.equals("via") ? last : null;
      extend("," + value);
    }
  }

  /** Adds text to the field that came last. */
  public void extend(String text) {
    if (last != null && get(last).length() + text.length() < LONGEST_VALUE) {
      values.put(last, (get(last) + text).strip());
    }
  }

  /** Takes off what a log put after each line. */
  public void removeSuffix(String suffix) {
    values.replaceAll(
        (name, value) ->
            value.endsWith(suffix)
                ? value.substring(0, value.length() - suffix.length()).replace(suffix + ",", ",")
                : value);
  }

  /** Returns a field by its long name in lower case, or "". */
  public String get(String name) {
    return values.getOrDefault(name, "");
  }

  /** Returns whether a field's value begins with some text, in any case. */
  public boolean begins(String name, String text) {
    return get(name).regionMatches(true, 0, text, 0, text.length());
  }

  /** Returns the digits that a field begins with as a number, or -1. */
  public long number(String name) {
    String value = get(name);
    int end = 0;
    while (end < value.length() && value.charAt(end) >= '0' && value.charAt(end) <= '9') {
      end++;
    }
    return end == 0 || end > 18 ? -1 : Long.parseLong(value, 0, end, 10);
  }

  /** Returns the value of a parameter such as {@code ;tag=1}, without quotes, or "". */
  static String parameter(String value, String name) {
    for (String parameter : value.split(";")) {
      int equals = parameter.indexOf('=');
      if (equals > 0 && parameter.substring(0, equals).strip().equalsIgnoreCase(name)) {
        return parameter.substring(equals + 1).strip().replace("\"", "");
      }
    }
    return "";
  }

  private static Map<String, String> names(String... rows) {
    Map<String, String> names = new HashMap<>();
    for (String row : rows) {
      Words.split(row).forEach(name -> names.put(name, Words.first(row)));
    }
    return names;
  }
}
