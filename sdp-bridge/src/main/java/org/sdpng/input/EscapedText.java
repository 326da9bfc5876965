package org.sdpng.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A description with its line ends spelt out: in JSON, a log line or a string of source code. */
final class EscapedText {
  private static final String LINE_END = "(?:\\\\{1,8}+(?:[rn]|u000[adAD]|x0[adAD])|#01[25])";
  private static final String EQUALS = "(?:=|\\\\{1,8}+u003[dD])";

  /** A JSON member named sdp, what browsers' consoles print, or a version line and an escape. */
  private static final Pattern START =
      Pattern.compile(
          "(?<member>\"sdp\"\\s*+:\\s*+\")(?=[a-z]"
              + EQUALS
              + "|<|\\\\u003[cC])"
              + "|(?<console>type: \\w{1,10}+, sdp: )(?=v=0[\r\n])"
              + "|v"
              + EQUALS
              + "0 ?(?<end>"
              + LINE_END
              + ")");

  /** What stands between two strings of source code that each hold a line. */
  private static final Pattern JOINT =
      Pattern.compile("[\"']\\s*+[+.\\\\]?\\s*+[\"'](?=[a-uw-z]=)");

  private static final Pattern NEXT_LINE = Pattern.compile("\\\\?[\r\n]\\s*+(?=[a-uw-z]=)");

  private final Excerpt outer;
  private final String text;
  private final Excerpt.Builder inner;
  private final boolean syslog;
  private int at;

  private EscapedText(Excerpt outer, int start, boolean syslog) {
    this.outer = outer;
    this.text = outer.text();
    this.inner = new Excerpt.Builder(outer);
    this.at = start;
    this.syslog = syslog;
  }

  /** Returns the first escaped description that starts before an offset, or null. */
  static @Nullable Excerpt take(Excerpt outer, int before, Notes notes) {
    String text = outer.text();
    Matcher found = START.matcher(text);
    if (!found.find() || found.start() >= before) {
      return null;
    }
    String end = found.group("end");
    int start = end == null ? found.end() : found.start();
    char quote =
        start > 0 && "\"'`".indexOf(text.charAt(start - 1)) >= 0 ? text.charAt(start - 1) : 0;
    EscapedText reader = new EscapedText(outer, start, end != null && end.startsWith("#"));
    boolean nested = end != null && end.startsWith("\\\\");
    Excerpt inner;
    if (found.group("console") != null) {
      inner = Message.sdpAt(outer, start);
      reader.at = start + inner.text().length();
    } else if (nested) {
      inner = reader.outerLevel(quote);
    } else {
      inner = quote == 0 ? reader.unquoted(notes) : reader.quoted(quote, notes);
    }
    if (!nested) {
      boolean json = found.group("member") != null || text.stripLeading().startsWith("{");
      notes.unwrapped(outer, start, json ? "JSON" : "a log line");
    }
    if (found.find(reader.at)) {
      int second = found.start();
      int others = 1;
      // A member's match ends where the match of its version line would start.
      while (found.end() < text.length() && found.find(found.end() + 1)) {
        others++;
      }
      notes.several(outer, second, others);
    }
    return inner;
  }

  private Excerpt quoted(char quote, Notes notes) {
    Matcher joint = JOINT.matcher(text);
    Matcher next = NEXT_LINE.matcher(text);
    while (at < text.length()) {
      if (text.charAt(at) == quote) {
        if (!joint.region(at, text.length()).lookingAt()) {
          return inner.build();
        }
        at = joint.end();
      } else {
        read(next);
      }
    }
    notes.cutShort(outer, text.length(), "the string has no closing quote");
    return inner.build();
  }

  /** With no quote to end it, the description ends with the line, or where other text follows. */
  private Excerpt unquoted(Notes notes) {
    Matcher next = NEXT_LINE.matcher(text);
    while (at < text.length() && !isLineEnd(text.charAt(at))) {
      read(next);
    }
    Excerpt line = inner.build();
    Excerpt first = Message.sdpAt(line, 0);
    Message.reportOthers(line, first.text().length(), notes);
    return first;
  }

  /** Takes off one level of escapes, and leaves the opening quote for the next to find. */
  private Excerpt outerLevel(char quote) {
    if (quote != 0) {
      inner.add(quote, at - 1);
    }
    while (at < text.length() && !isLineEnd(text.charAt(at))) {
      readCharacter();
    }
    return inner.build();
  }

  /** Reads one character. A real line end that only repeats an escaped one is passed over. */
  private void read(Matcher next) {
    boolean escape = !isLineEnd(text.charAt(at));
    readCharacter();
    if (escape && inner.atLineStart() && next.region(at, text.length()).lookingAt()) {
      at = next.end();
    }
  }

  private void readCharacter() {
    char first = text.charAt(at);
    char second = at + 1 < text.length() ? text.charAt(at + 1) : 0;
    int simple = "rntbf\"'/\\".indexOf(second);
    if (syslog && (text.startsWith("#015", at) || text.startsWith("#012", at))) {
      add(text.charAt(at + 3) == '5' ? "\r" : "\n", 4);
    } else if (first != '\\' || syslog) {
      inner.add(first, at++);
    } else if (simple >= 0) {
      add("\r\n\t\b\f\"'/\\".substring(simple, simple + 1), 2);
    } else if (second == 'x' && hex(at + 2, 2) >= 0) {
      add(String.valueOf((char) hex(at + 2, 2)), 4);
    } else if (second == 'u' && hex(at + 2, 4) >= 0) {
      readUnicode();
    } else {
      inner.add(first, at++);
    }
  }

  private void readUnicode() {
    char high = (char) hex(at + 2, 4);
    char low = text.startsWith("\\u", at + 6) ? (char) Math.max(0, hex(at + 8, 4)) : 0;
    boolean pair = Character.isSurrogatePair(high, low);
    String character =
        pair
            ? String.valueOf(new char[] {high, low})
            : String.valueOf(Character.isSurrogate(high) ? '\uFFFD' : high);
    add(new String(character.getBytes(UTF_8), ISO_8859_1), pair ? 12 : 6);
  }

  private void add(String bytes, int escapeLength) {
    for (int i = 0; i < bytes.length(); i++) {
      inner.add(bytes.charAt(i), at);
    }
    at += escapeLength;
  }

  private int hex(int start, int digits) {
    for (int i = start; i < start + digits; i++) {
      if (i >= text.length() || !HexFormat.isHexDigit(text.charAt(i))) {
        return -1;
      }
    }
    return HexFormat.fromHexDigits(text, start, start + digits);
  }

  private static boolean isLineEnd(char character) {
    return character == '\r' || character == '\n';
  }
}
