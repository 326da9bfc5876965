package org.sdpng.calls.log;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits a line in which line ends are spelt out: as escapes in a string, as syslog's numbers, as
 * markup, as dots, or as mere spaces.
 */
final class SpeltLineEnds implements LineStage {
  private static final int DEEPEST = 4;
  private static final String QUOTES = "\"'`";
  private static final String FIELD = "[A-Za-z][\\w.-]{0,40}+ ?:";

  /** An escaped line end counts where a line of a message or the end of the string follows it. */
  private static final Pattern ESCAPE =
      Pattern.compile(
          "(?<!\\\\)(\\\\{1,16}+)(?:[rn]|u000[adAD]|x0[adAD])(?=[a-z](?:=|\\\\++u003)|"
              + FIELD
              + "|\\\\++[rnux\"']|[\"'`]|\\\\?\\s*+$)");

  private static final String RETURN = "#015|\\^M|&#13;|&#x0?[dD];|<CR>|\\\\015";
  private static final String FEED = "#012|\\^J|&#10;|&#x0?[aA];|<LF>|\\\\012|<br ?/?>";
  private static final Pattern MARK =
      Pattern.compile("(?:" + RETURN + ")(?:" + FEED + ")?|" + FEED);
  private static final Pattern DOTTED =
      Pattern.compile("v=0\\.\\.?[a-z]=|\\.\\.(?:Via|v|CSeq|Call-ID): ?\\w");
  private static final Pattern DOTS =
      Pattern.compile(
          "\\.\\.(?=(?:\\.\\.){0,3}+(?:" + FIELD + "|[a-z]=|--|SIP/2|[A-Z]{3,9} sip|\\s*+$))");
  private static final Pattern DOT = Pattern.compile("\\.(?=[a-z]=|\\s*+$)");

  /** Only a line of the right form begins after a space, because values hold things like t=1. */
  private static final String LINE =
      "o=\\S++ \\d|[si]=|c=IN |b=[\\w-]++:|t=\\d++ \\d|m=\\w++ \\d|a=[a-zA-Z3][\\w-]";

  private static final Pattern SPACE =
      Pattern.compile("(?<![ \t])[ \t]++(?=" + LINE + "|v=0\\s++o=)");

  /** Any other sign between the first two lines, such as a bar. */
  private static final Pattern SIGN = Pattern.compile("v=0([^\\w\"'`\\\\]{1,8}+)o=\\S++ \\d");

  private static final Pattern SPACED = Pattern.compile("v=0[ \t]++o=");
  private static final Pattern OPENING =
      Pattern.compile("[\"'`](?=v(?:=|\\\\u003[dD])0|[A-Z]{3,}+ \\S|SIP/)");
  private static final Pattern LINE_OPENING = Pattern.compile("[\"'`](?=[a-z]=|" + FIELD + ")");

  private final LineStage next;

  SpeltLineEnds(LineStage next) {
    this.next = next;
  }

  @Override
  public void accept(LogLine line) {
    split(line, 0);
  }

  @Override
  public void flush() {
    next.flush();
  }

  private void split(LogLine line, int depth) {
    String text = line.text();
    Matcher escape = text.indexOf('\\') >= 0 && depth < DEEPEST ? ESCAPE.matcher(text) : null;
    if (escape != null && escape.find()) {
      literals(line, escape, depth);
    } else if (hasMark(text)) {
      line.pass(MARK.matcher(text).replaceAll("\n"), next);
    } else if ((text.contains("..") || text.contains("v=0.")) && DOTTED.matcher(text).find()) {
      String lines = DOTS.matcher(text.stripTrailing()).replaceAll("\n");
      line.pass(lines.contains("v=0.") ? DOT.matcher(lines).replaceAll("\n") : lines, next);
    } else if (text.contains("v=0") && SPACED.matcher(text).find()) {
      int start = text.indexOf("v=0");
      line.pass(
          text.substring(0, start) + SPACE.matcher(text.substring(start)).replaceAll("\n"), next);
    } else {
      Matcher sign = text.contains("v=0") ? SIGN.matcher(text) : null;
      if (sign != null && sign.find()) {
        String end = Pattern.quote(sign.group(1)) + "(?=" + LINE + "|[\"'`]|\\s*+$)";
        line.pass(
            text.substring(0, sign.start()) + text.substring(sign.start()).replaceAll(end, "\n"),
            next);
      } else {
        next.accept(line);
      }
    }
  }

  private static boolean hasMark(String text) {
    if (text.contains("#01")
        || text.contains("^M")
        || text.contains("^J")
        || text.contains("&#")
        || text.contains("\\01")
        || text.contains("<br")
        || text.contains("<CR>")
        || text.contains("<LF>")) {
      // In a line of SDP, only a mark at its end or before another line is one; the name "Room #012
      // east" stays whole.
      Matcher mark = MARK.matcher(text);
      return mark.find()
          && (!DescriptionLines.isSdpLine(text, 0)
              || mark.end() == text.length()
              || DescriptionLines.isSdpLine(text, mark.end()));
    }
    return false;
  }

  /**
   * Reads each string of a line up to its closing quote. The escape is the first line end in them.
   */
  private void literals(LogLine line, Matcher escape, int depth) {
    String text = line.text();
    int done = 0;
    do {
      boolean nested = escape.group(1).length() > 1;
      char quote = nested ? 0 : openingQuote(text.substring(done, escape.start()));
      StringBuilder plain = new StringBuilder();
      int at = done;
      while (at < text.length()
          && (at < escape.start() || text.charAt(at) != quote || quote == 0)) {
        at = BackslashEscape.decode(text, at, plain);
      }
      boolean open = at == text.length();
      String decoded =
          open && plain.toString().endsWith("\n\\")
              ? plain.substring(0, plain.length() - 1)
              : plain.toString();
      boolean cut =
          open
              && (line.cut() || (quote != 0 && !decoded.endsWith("\n") && !decoded.endsWith("\r")));
      if (nested) {
        decoded.lines().forEach(inner -> split(line.withText(inner), depth + 1));
      } else {
        new LogLine("", line.number(), cut).pass(decoded, next);
      }
      if (open) {
        return;
      }
      // What closes this string's object is kept apart from what opens the next.
      int limit = escape.find(at) ? escape.start() : text.length();
      int brace = text.substring(at, limit).indexOf('}');
      done = limit == text.length() ? limit : at + 1 + Math.max(0, brace);
      next.accept(line.withText(text.substring(at, done)));
    } while (done < text.length());
  }

  private static char openingQuote(String before) {
    char quote = 0;
    for (Matcher opening = OPENING.matcher(before); opening.find(); ) {
      quote = before.charAt(opening.start());
    }
    if (quote != 0 || DescriptionLines.isSdpLine(before, 0)) {
      return quote;
    }
    Matcher opening = LINE_OPENING.matcher(before);
    if (opening.find()) {
      return before.charAt(opening.start());
    }
    if (!before.isEmpty() && QUOTES.indexOf(before.charAt(before.length() - 1)) >= 0) {
      return before.charAt(before.length() - 1);
    }
    return before.replace("\\\"", "").chars().filter(letter -> letter == '"').count() % 2 == 1
        ? '"'
        : 0;
  }
}
