package org.sdpng.calls.log;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sdpng.calls.message.StartLine;

/**
 * Joins a payload that is shown indented and wrapped at a fixed width, with dots for its line ends,
 * as ngrep does. The next TCP segment on the same route goes on from it.
 */
final class WrappedDump implements LineStage {
  private static final int LARGEST = 1 << 18;
  private static final int LONGEST_TITLE = 200;
  private static final String INDENT = "  ";
  private static final Pattern TITLE =
      Pattern.compile("([UT])(?:\\(\\d++\\))? (?:\\S++ ){0,2}?(\\S++ -> \\S++).*+");

  private final LineStage next;
  private final StringBuilder payload = new StringBuilder();
  private int number;
  private int width;
  private int lastWidth;
  private String route = "";
  private boolean joining;

  /** A title that may begin a further segment of the payload, which its first line will tell. */
  private @Nullable LogLine title;

  WrappedDump(LineStage next) {
    this.next = next;
  }

  @Override
  public void accept(LogLine line) {
    String text = line.text();
    Matcher heading =
        text.length() < LONGEST_TITLE && (text.startsWith("U") || text.startsWith("T"))
            ? TITLE.matcher(text)
            : null;
    if (heading != null && heading.matches()) {
      boolean goesOn =
          heading.group(1).equals("T")
              && heading.group(2).equals(route)
              && payload.length() > 0
              && title == null;
      if (goesOn) {
        title = line;
      } else {
        release();
        next.accept(line);
      }
      route = heading.group(2);
      joining = true;
      lastWidth = 0;
    } else if (text.startsWith(INDENT)
        && (joining || (text.contains("..") && StartLine.find(text) != null))) {
      add(line);
    } else if (payload.length() > 0 && text.chars().allMatch(letter -> letter == '#')) {
      joining = false;
    } else {
      release();
      next.accept(line);
      joining = false;
    }
  }

  @Override
  public void flush() {
    release();
    joining = false;
    next.flush();
  }

  private void add(LogLine line) {
    String text = line.text().substring(INDENT.length());
    StartLine start = title != null || !joining ? StartLine.find(text) : null;
    if (payload.length() > LARGEST || (start != null && (start.start() == 0 || !joining))) {
      release();
    }
    title = null;
    joining = true;
    if (payload.length() == 0) {
      number = line.number();
      width = text.length();
      lastWidth = 0;
    }
    // Trailing spaces are padding on a last line, and may have been trimmed from the others.
    if (lastWidth > 0 && lastWidth < width) {
      payload.append(" ".repeat(Math.min(LONGEST_TITLE, width - lastWidth)));
    }
    String content = text.stripTrailing();
    payload.append(content);
    lastWidth = content.length();
  }

  private void release() {
    if (payload.length() > 0) {
      next.accept(new LogLine(payload.toString(), number, false));
      payload.setLength(0);
    }
    if (title != null) {
      next.accept(title);
      title = null;
    }
  }
}
