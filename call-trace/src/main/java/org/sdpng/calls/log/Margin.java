package org.sdpng.calls.log;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a log puts before a line: a time, a process, a mail's quote marks. Another line has the same
 * margin if only its numbers and spacing differ.
 */
final class Margin {
  private static final int LONGEST = 400;
  private static final Pattern TIME = Pattern.compile("\\d++[:.,]\\d[\\d:.,]*+");
  private static final Pattern STAMP =
      Pattern.compile(
          "(?<![\\p{XDigit}:])\\d\\d:\\d\\d:\\d\\d(?![\\p{XDigit}]|:\\p{XDigit}{2}(?:\\D|$))|T\\d\\d:\\d\\d:\\d\\d|^\\W?\\d{10}\\.\\d");

  private final String text;
  private @Nullable String writer;

  Margin(String line, int end) {
    this.text = line.substring(Math.max(0, end - LONGEST), end);
  }

  /** Returns whether a text holds a time of day, and so is a log's own. */
  static boolean hasStamp(String text) {
    return STAMP.matcher(text).find();
  }

  /** Returns the offset of the first character that is not indentation. */
  static int indentation(String line) {
    int at = 0;
    while (at < line.length()
        && (line.charAt(at) == ' '
            || line.charAt(at) == '\t'
            || line.startsWith("\u00C2\u00A0", at))) {
      at += line.charAt(at) == '\u00C2' ? 2 : 1;
    }
    return at;
  }

  String text() {
    return text;
  }

  /** Returns the margin without its times: what tells the lines of one thread from another's. */
  String writer() {
    if (writer == null) {
      writer = TIME.matcher(text).replaceAll("").strip();
    }
    return writer;
  }

  /** Returns the offset after this margin in a line, or -1 if it does not begin with it. */
  int end(String line) {
    int at = 0;
    for (int own = 0; own < text.length(); own++) {
      char expected = text.charAt(own);
      if (isSpace(expected)) {
        continue;
      }
      at = skipSpace(line, at);
      if (at == line.length()
          || (isDigit(expected) ? !isDigit(line.charAt(at)) : line.charAt(at) != expected)) {
        return -1;
      }
      at++;
      while (isDigit(expected) && own + 1 < text.length() && isDigit(text.charAt(own + 1))) {
        own++;
      }
      while (isDigit(expected) && at < line.length() && isDigit(line.charAt(at))) {
        at++;
      }
    }
    return skipSpace(line, at);
  }

  /**
   * Returns the offset after a margin of the same length and punctuation, whose letters may differ
   * too; or -1.
   */
  int endByColumns(String line) {
    if (line.length() < text.length()) {
      return -1;
    }
    for (int at = 0; at < text.length(); at++) {
      if (line.charAt(at) != text.charAt(at)
          && !(isWordOrSpace(line.charAt(at)) && isWordOrSpace(text.charAt(at)))) {
        return -1;
      }
    }
    return text.isEmpty() || line.charAt(text.length() - 1) == text.charAt(text.length() - 1)
        ? text.length()
        : -1;
  }

  private static int skipSpace(String line, int from) {
    int at = from;
    while (at < line.length() && isSpace(line.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isWordOrSpace(char letter) {
    return letter == ' ' || Character.isLetterOrDigit(letter);
  }

  private static boolean isSpace(char letter) {
    return letter == ' ' || letter == '\t';
  }

  private static boolean isDigit(char letter) {
    return letter >= '0' && letter <= '9';
  }
}
