package org.sdpng.calls.log;

import java.util.Iterator;

/**
 * A line on its way to the scanner, with one character for each byte.
 *
 * @param number the line of the log that it came from
 * @param cut whether the log shows that some of it is left out
 */
record LogLine(String text, int number, boolean cut) {
  LogLine withText(String other) {
    return new LogLine(other, number, cut);
  }

  /** Hands on each line of some decoded text, as coming from this line. */
  void pass(String decoded, LineStage next) {
    for (Iterator<String> lines = decoded.lines().iterator(); lines.hasNext(); ) {
      next.accept(new LogLine(lines.next(), number, cut && !lines.hasNext()));
    }
  }
}
