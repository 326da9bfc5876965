package org.sdpng.input;

import org.jspecify.annotations.Nullable;
import org.sdpng.text.Words;

/** A paste in which every line is indented, or quoted as in mail. */
final class Indentation {
  private Indentation() {}

  /** Returns the text without its margin and the blank lines around it, or null if it has none. */
  static @Nullable Excerpt remove(Excerpt outer, Notes notes) {
    String text = outer.text();
    Lines lines = new Lines(text);
    int first = -1;
    int last = -1;
    for (int line = 0; line < lines.count(); line++) {
      int content = contentStart(text, lines.start(line));
      if (content < text.length() && !Words.isSpace(text.charAt(content))) {
        if (content == afterMark(text, lines.start(line))) {
          return null;
        }
        first = first < 0 ? line : first;
        last = line;
      }
    }
    if (first == last) {
      return null;
    }
    Excerpt.Builder inner = new Excerpt.Builder(outer);
    for (int line = first; line <= last; line++) {
      for (int at = contentStart(text, lines.start(line)); at < lines.start(line + 1); at++) {
        inner.add(text.charAt(at), at);
      }
    }
    notes.unwrapped(outer, contentStart(text, lines.start(first)), "an indented paste");
    return inner.build();
  }

  private static int afterMark(String text, int start) {
    return start == 0 && text.startsWith(Encodings.MARK) ? Encodings.MARK.length() : start;
  }

  private static int contentStart(String text, int start) {
    int at = afterMark(text, start);
    while (at < text.length()) {
      if (" \t>".indexOf(text.charAt(at)) >= 0) {
        at++;
      } else if (text.startsWith("\u00C2\u00A0", at)) {
        // Web pages indent with no-break spaces.
        at += 2;
      } else {
        break;
      }
    }
    return at;
  }
}
