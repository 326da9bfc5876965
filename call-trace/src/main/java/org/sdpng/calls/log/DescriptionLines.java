package org.sdpng.calls.log;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sdpng.Limit;
import org.sdpng.Limits;

/**
 * Gathers the lines of one description. Its first line shows what the log puts after each, and its
 * first two what it puts before.
 */
final class DescriptionLines {
  /** How many lines of other text may interrupt it; more if Content-Length says that it goes on. */
  private static final int MOST_BETWEEN = 8;

  private static final int MOST_BETWEEN_IF_DUE = 40;
  private static final int LONGEST_SUFFIX = 12;
  private static final String QUOTES = "\"'`";
  private static final String ORIGIN = "o=\\S++ ++\\d++ ++\\d++ ++IN ++IP[46] ++";
  private static final Pattern LONE_ORIGIN = Pattern.compile(ORIGIN + "\\S++\\s*+");
  private static final Pattern SECOND =
      Pattern.compile("(?<![\\w=&?;-])(?:" + ORIGIN + "|s=|c=IN |m=\\w++ \\d)");
  private static final Pattern TIMING = Pattern.compile("t= *+\\d++ ++\\d++\\W*+");
  private static final Pattern RULE =
      Pattern.compile("```.*+|\"\"\".*+|'''.*+|~~~.*+|<?-{2}.*+|={3}.*+");
  private static final Pattern ENDS_STRING =
      Pattern.compile("[\"'`]{1,3}+\\s*+(?:[,;)}\\]+].*+)?", Pattern.DOTALL);

  private final Margin first;
  private final String suffix;
  private final char quote;
  private final long promised;
  private final Limits limits;
  private final DescriptionText text;
  private Margin margin;
  private int count;
  private int blanks;
  private int others;
  private boolean doubleSpaced;
  private boolean hasOrigin;
  private boolean ended;
  private int lastNumber;
  private String trailer = "";

  /**
   * Starts at an offset of a line.
   *
   * @param promised the length that the message states, or -1
   */
  DescriptionLines(LogLine line, int start, long promised, Limits limits) {
    String whole = line.text();
    boolean versioned = whole.startsWith("v=0", start);
    this.first = new Margin(whole, start);
    this.margin = first;
    this.suffix = versioned ? whole.substring(start + 3).stripTrailing() : "";
    this.quote =
        start > 0 && QUOTES.indexOf(whole.charAt(start - 1)) >= 0 ? whole.charAt(start - 1) : 0;
    this.promised = promised;
    this.limits = limits;
    this.text = new DescriptionText(promised, !suffix.isEmpty());
    add(line, start);
  }

  /** Returns whether a letter and an equals sign stand at an offset. */
  static boolean isSdpLine(String line, int at) {
    return at >= 0
        && at + 1 < line.length()
        && line.charAt(at + 1) == '='
        && line.charAt(at) >= 'a'
        && line.charAt(at) <= 'z';
  }

  /** Returns the offset of a version line that only punctuation follows, or -1. */
  static int versionAt(String line) {
    int at = line.lastIndexOf("v=0");
    if (at < 0 || line.stripTrailing().length() - at - 3 > LONGEST_SUFFIX) {
      return -1;
    }
    // In tcpdump's text any character of a packet's header may come right before it.
    boolean inWord =
        at > 0
            && !line.startsWith("..", 1)
            && (Character.isLetter(line.charAt(at - 1)) || "&?;_".indexOf(line.charAt(at - 1)) >= 0)
            && !line.contains("..");
    boolean inValue = isSdpLine(line, 0) && at > 0 && line.charAt(0) != 't';
    return inWord || inValue || line.substring(at + 3).chars().anyMatch(Character::isLetterOrDigit)
        ? -1
        : at;
  }

  /**
   * Returns whether a line is an origin and nothing else, which begins a description that lacks its
   * version.
   */
  static boolean isOrigin(String line, int at) {
    return line.startsWith("o=", at)
        && LONE_ORIGIN.matcher(line).region(at, line.length()).matches();
  }

  /** Returns the writer of its lines if the log names one, or else "". */
  String writer() {
    return margin.writer().equals(first.writer()) ? margin.writer() : "";
  }

  boolean hasEnded() {
    return ended;
  }

  /** Returns the text that follows its last line, which may say what it is. */
  String trailer() {
    return trailer;
  }

  boolean trailerIsOnLastLine() {
    return lastNumber < 0;
  }

  DescriptionText text() {
    return text;
  }

  /** Returns the offset at which a line goes on with this description, or -1 if it does not. */
  int continuation(String line) {
    if (ended) {
      return -1;
    }
    for (int at :
        new int[] {
          margin.end(line), Margin.indentation(line), first.end(line), margin.endByColumns(line)
        }) {
      if (isSdpLine(line, at)) {
        boolean fits =
            line.charAt(at) == 't'
                ? TIMING.matcher(line).region(at, line.length()).matches()
                : line.charAt(at) != 'o' || !hasOrigin;
        return fits ? at : -1;
      }
    }
    if (count == 1) {
      Matcher second = SECOND.matcher(line);
      return second.find() && (line.charAt(second.start()) == 'o' || others == 0)
          ? second.start()
          : -1;
    }
    // Each line may be a string of its own, in either kind of quotes.
    int indented = Margin.indentation(line);
    return quote != 0 && isSdpLine(line, indented + 1) && QUOTES.indexOf(line.charAt(indented)) >= 0
        ? indented + 1
        : -1;
  }

  void add(LogLine line, int start) {
    String whole = line.text();
    if (count == 1) {
      margin = new Margin(whole, start);
      doubleSpaced = blanks > 0;
    }
    String content = withoutSuffix(whole.substring(start));
    boolean unfinished = !suffix.isEmpty() && content.length() == whole.length() - start;
    trailer = "";
    lastNumber = line.number();
    int close = quote == 0 || !suffix.isEmpty() ? -1 : content.indexOf(quote);
    if (close >= 0
        && content.chars().filter(letter -> letter == quote).count() % 2 == 1
        && ENDS_STRING.matcher(content.substring(close)).matches()) {
      trailer = content.substring(close);
      content = content.substring(0, close);
      lastNumber = -1;
      ended = true;
    }
    count++;
    blanks = 0;
    others = 0;
    hasOrigin |= content.startsWith("o=");
    text.addLine(content, line, unfinished);
    if (text.size() > limits.get(Limit.SDP_BYTES)) {
      text.markCut();
      ended = true;
    }
  }

  /** Takes note of a line that is not one of its own, and ends if that line shows that it has. */
  void passOver(LogLine line) {
    if (ended) {
      return;
    }
    String whole = line.text();
    int start = margin.end(whole);
    String content = withoutSuffix(whole.substring(Math.max(0, start))).strip();
    if (content.isEmpty() || (start < 0 && margin.text().strip().startsWith(content))) {
      blanks++;
      return;
    }
    if (trailer.isEmpty() && others == 0) {
      trailer = content;
      lastNumber =
          lastNumber == line.number() || QUOTES.indexOf(content.charAt(0)) >= 0 ? -1 : lastNumber;
      if (content.contains(" more character")) {
        text.markCut();
      }
    }
    boolean parted = blanks > (doubleSpaced || count == 1 ? 1 : 0);
    boolean due = text.sentLength() < promised;
    boolean rule = RULE.matcher(content).matches();
    if (!rule
        && content.length() < LONGEST_SUFFIX
        && content.chars().noneMatch(Character::isLetterOrDigit)
        && !due) {
      // Such as what joins two strings of source code.
      trailer = "";
      return;
    }
    if (text.sentLength() == promised
        || (!due && (parted || rule))
        || ++others > (due ? MOST_BETWEEN_IF_DUE : MOST_BETWEEN)) {
      ended = true;
    } else if (start >= 0 && !rule && !Margin.hasStamp(content)) {
      text.addOther(
          withoutSuffix(whole.substring(start)),
          line,
          !parted,
          !suffix.isEmpty() && whole.stripTrailing().endsWith(suffix));
    } else {
      text.addInterruption();
    }
  }

  private String withoutSuffix(String content) {
    if (suffix.isEmpty()) {
      return content;
    }
    String trimmed = content.stripTrailing();
    if (trimmed.endsWith(suffix)) {
      return trimmed.substring(0, trimmed.length() - suffix.length());
    }
    // The last string of a list has no comma after it.
    int close = QUOTES.indexOf(suffix.charAt(0)) < 0 ? -1 : endOfString(trimmed);
    return close < 0 ? content : trimmed.substring(0, close);
  }

  private int endOfString(String content) {
    int close = content.indexOf(suffix.charAt(0));
    while (close > 0 && content.charAt(close - 1) == '\\') {
      close = content.indexOf(suffix.charAt(0), close + 1);
    }
    return close;
  }
}
