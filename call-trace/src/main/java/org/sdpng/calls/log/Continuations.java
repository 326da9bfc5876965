package org.sdpng.calls.log;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Joins lines that a log has split and marked: with " ..." and "... ", or with the soft line breaks
 * of quoted-printable mail. It also takes colour codes off.
 */
final class Continuations implements LineStage {
  private static final String ENDS = " ...";
  private static final String BEGINS = "... ";
  private static final int LARGEST = 1 << 22;

  /** How many lines of other threads may come between the two halves. */
  private static final int MOST_BETWEEN = 3;

  private static final Pattern COLOUR = Pattern.compile("(?:\u001B|#033|\\^\\[)\\[[0-9;]*+[mK]");

  private final LineStage next;
  private final StringBuilder held = new StringBuilder();
  private final List<LogLine> between = new ArrayList<>();
  private int number;
  private boolean spelt;
  private boolean quotedPrintable;

  Continuations(LineStage next) {
    this.next = next;
  }

  @Override
  public void accept(LogLine coloured) {
    String raw = coloured.text();
    boolean plain = raw.indexOf(0x1B) < 0 && !raw.contains("#033") && !raw.contains("^[");
    LogLine line = plain ? coloured : coloured.withText(COLOUR.matcher(raw).replaceAll(""));
    String text = line.text();
    if (text.contains("v=")) {
      quotedPrintable = text.contains("v=3D0") || (quotedPrintable && !text.contains("v=0"));
    }
    if (quotedPrintable) {
      decode(line);
      return;
    }
    int marker = held.length() == 0 ? -1 : text.indexOf(BEGINS);
    if (marker == 0 || (marker > 0 && text.charAt(marker - 1) == ' ')) {
      String rest = text.substring(marker + BEGINS.length());
      if (!spelt
          && (DescriptionLines.isSdpLine(rest, 0)
              || rest.startsWith("\"")
              || held.length() > LARGEST)) {
        // The log was split at each line end.
        next.accept(new LogLine(held.toString(), number, false));
        held.setLength(0);
      }
      add(rest, line);
    } else if (held.length() > 0 && between.size() < MOST_BETWEEN && !text.endsWith(ENDS)) {
      between.add(line);
    } else {
      release();
      if (text.endsWith(ENDS)) {
        add(text, line);
      } else {
        next.accept(line);
      }
    }
  }

  @Override
  public void flush() {
    release();
    quotedPrintable = false;
    next.flush();
  }

  private void add(String text, LogLine line) {
    if (held.length() == 0) {
      number = line.number();
      spelt = false;
    }
    spelt |= text.contains("#012") || text.contains("\\n");
    boolean more = text.endsWith(ENDS) && held.length() <= LARGEST;
    held.append(text, 0, text.length() - (more ? ENDS.length() : 0));
    if (!more) {
      next.accept(new LogLine(held.toString(), number, line.cut()));
      held.setLength(0);
      release();
    }
  }

  /** RFC 2045 section 6.7. */
  private void decode(LogLine line) {
    String text = line.text();
    boolean soft = text.endsWith("=") && held.length() <= LARGEST;
    number = held.length() == 0 ? line.number() : number;
    held.append(EncodedRuns.unescaped(soft ? text.substring(0, text.length() - 1) : text, '='));
    if (!soft) {
      new LogLine("", number, line.cut()).pass(held + "\n", next);
      held.setLength(0);
    }
  }

  /** Hands on a line whose other half never came. */
  private void release() {
    if (held.length() > 0) {
      next.accept(new LogLine(held.toString(), number, spelt));
      held.setLength(0);
    }
    between.forEach(next::accept);
    between.clear();
  }
}
