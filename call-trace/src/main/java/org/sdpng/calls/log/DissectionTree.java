package org.sdpng.calls.log;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns the rows of Wireshark's tree, such as "Session Name (s): Talk", back into lines, and drops
 * the rows below them.
 */
final class DissectionTree implements LineStage {
  private static final Pattern ROW =
      Pattern.compile(
          "([\\s>]*+)(\\[[^\\]]{1,12}+\\] ?)?[A-Za-z][A-Za-z/, ]{3,50}+\\(([a-z])\\)("
              + " \\[[^\\]]{1,12}+\\])?: ?(.*+)",
          Pattern.DOTALL);

  private final LineStage next;

  /** How far the rows of the description are indented, or -1 outside one. */
  private int indent = -1;

  DissectionTree(LineStage next) {
    this.next = next;
  }

  @Override
  public void accept(LogLine line) {
    String text = line.text();
    Matcher row = indent >= 0 || text.contains("Version (v): ") ? ROW.matcher(text) : null;
    if (row != null && row.matches()) {
      indent = row.group(3).equals("v") ? row.end(1) : indent;
      boolean truncated = row.start(2) >= 0 || row.start(4) >= 0;
      next.accept(new LogLine(row.group(3) + "=" + row.group(5), line.number(), truncated));
    } else if (indent < 0 || text.length() - text.stripLeading().length() <= indent) {
      indent = text.isBlank() ? indent : -1;
      next.accept(line);
    }
  }

  @Override
  public void flush() {
    indent = -1;
    next.flush();
  }
}
