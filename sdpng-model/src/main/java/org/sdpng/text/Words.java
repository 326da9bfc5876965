package org.sdpng.text;

import java.util.ArrayList;
import java.util.List;

/** Text as words between white space: spaces, tabs and line ends, as XML and SDP both count it. */
public final class Words {
  /** Beyond this length, four searches are quicker than one loop. */
  private static final int SHORT = 32;

  private Words() {}

  /** Returns whether a character is a space, a tab or a line end. */
  public static boolean isSpace(int c) {
    return c <= ' ' && (c == ' ' || c == '\t' || c == '\n' || c == '\r');
  }

  /** Returns whether the text is exactly one word. */
  public static boolean isWord(String text) {
    if (text.length() > SHORT) {
      return text.indexOf(' ') < 0 && !hasTabOrLineEnd(text);
    }
    for (int i = 0; i < text.length(); i++) {
      if (isSpace(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Returns whether a text has other white space than spaces. */
  public static boolean hasTabOrLineEnd(String text) {
    return text.indexOf('\t') >= 0 || text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
  }

  /** Returns whether the text is one or more ASCII digits. */
  public static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /**
   * Returns the number that up to nine digits spell, or -1 if they do not or it is over the
   * maximum.
   */
  public static int number(String text, int maximum) {
    int value = text.isEmpty() || text.length() > 9 ? -1 : 0;
    for (int i = 0; i < text.length() && value >= 0; i++) {
      int digit = text.charAt(i) - '0';
      value = digit >= 0 && digit <= 9 ? 10 * value + digit : -1;
    }
    return value <= maximum ? value : -1;
  }

  /** Returns the next place of a character, or the text's length. */
  public static int next(String text, char wanted, int from) {
    int found = text.indexOf(wanted, from);
    return found < 0 ? text.length() : found;
  }

  /** Returns the words of a text. */
  public static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || isSpace(text.charAt(i))) {
        if (i > start) {
          words.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }

  /** Returns the text without white space at either end. */
  public static String trim(String text) {
    return rest(text, 0);
  }

  /** Returns what stands before the first white space. */
  public static String first(String text) {
    int end = 0;
    while (end < text.length() && !Words.isSpace(text.charAt(end))) {
      end++;
    }
    return text.substring(0, end);
  }

  /** Returns the text from a place on, without the white space around it. */
  public static String rest(String text, int from) {
    return between(text, from, text.length());
  }

  /** Returns a stretch of a text, without the white space around it. */
  public static String between(String text, int from, int to) {
    int start = from;
    int end = to;
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }
}
