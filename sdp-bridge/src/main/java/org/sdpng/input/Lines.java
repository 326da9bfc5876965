package org.sdpng.input;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sdpng.text.Words;

/** Where the lines of a text start, with line ends counted as the SDP parser counts them. */
final class Lines {
  private final String text;
  private final int[] starts;

  Lines(String text) {
    this.text = text;
    IntStream.Builder found = IntStream.builder();
    int at = 0;
    while (at < text.length()) {
      found.add(at);
      at = endFrom(at);
      if (text.startsWith("\r\r\n", at)) {
        at += 3;
      } else {
        at += text.startsWith("\r\n", at) ? 2 : 1;
      }
    }
    this.starts = found.build().toArray();
  }

  /** Returns whether a letter and an equals sign stand at an offset. */
  static boolean isSdpLine(String text, int at) {
    return at + 1 < text.length()
        && text.charAt(at + 1) == '='
        && text.charAt(at) >= 'a'
        && text.charAt(at) <= 'z';
  }

  int count() {
    return starts.length;
  }

  /** Returns the offset of a line, counted from 0; past the last line, the text's length. */
  int start(int line) {
    return line < starts.length ? starts[line] : text.length();
  }

  /** Returns a line without its line end or white space at either end. */
  String trimmed(int line) {
    return Words.trim(text.substring(start(line), start(line + 1)));
  }

  /** Returns the line that holds an offset. */
  int lineAt(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  private int endFrom(int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) != '\r' && text.charAt(at) != '\n') {
      at++;
    }
    return at;
  }
}
