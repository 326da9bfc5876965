package org.sdpng.calls.log;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limits;
import org.sdpng.calls.message.Body;
import org.sdpng.calls.message.HeaderFields;
import org.sdpng.calls.message.Label;
import org.sdpng.calls.message.MimeParts;
import org.sdpng.calls.message.Route;
import org.sdpng.calls.message.Sighting;
import org.sdpng.calls.message.SipHead;
import org.sdpng.calls.message.StartLine;
import org.sdpng.calls.model.Location;

/** One message or one bare description, while its lines come in. */
final class LogEntry {
  /** How many lines of other text may stand within a head, or between it and its body. */
  private static final int MOST_BETWEEN = 12;

  private static final Pattern FIELD = Pattern.compile("([A-Za-z][\\w.-]{0,60}+)[ \t]*+:");
  private static final Pattern NAMED_FIELD =
      Pattern.compile(
          "(?<![\\w-])(Via|From|To|Call-I[Dd]|CSeq|RSeq|RAck|Content-Type|Content-Length):");
  private static final Pattern SEQUENCE = Pattern.compile("\\d++\\s++[A-Za-z]++(.++)");

  private final int number;
  private final List<String> before;
  private final List<String> around;
  private final String group;
  private final @Nullable StartLine start;
  private final Margin margin;
  private final HeaderFields fields = new HeaderFields();
  private @Nullable DescriptionLines description;
  private boolean hasFields;
  private boolean afterHead;
  private boolean inField;
  private int others;
  private int blanks;
  private boolean doubleSpaced;
  private boolean closed;

  /**
   * Begins an entry.
   *
   * @param before what stands before it, the nearest first, beginning with its own margin
   */
  LogEntry(
      LogLine line,
      int column,
      @Nullable StartLine start,
      List<String> before,
      List<String> around,
      String group) {
    this.number = line.number();
    this.start = start;
    this.margin = new Margin(line.text(), column);
    this.before = before;
    this.around = around;
    this.group = group;
  }

  /** Returns the writer of its lines if the log names one, or else "". */
  String writer() {
    return description == null ? margin.writer() : description.writer();
  }

  boolean isOpen() {
    return !closed && (description == null || !description.hasEnded());
  }

  /**
   * Returns whether it is only a start line, such as a log's summary of the message that follows,
   * and not the first line of another thread's message.
   */
  boolean isSummaryOf(Margin next) {
    boolean otherThread = margin.end(next.text()) >= 0 && !margin.writer().equals(next.writer());
    return !hasFields && description == null && !otherThread;
  }

  List<String> before() {
    return before;
  }

  @Nullable DescriptionLines description() {
    return description;
  }

  void close() {
    closed = true;
  }

  boolean awaitsBody() {
    return isOpen()
        && description == null
        && fields.number("content-length") != 0
        && MimeParts.mayHoldDescription(fields);
  }

  void beginBody(LogLine line, int column, Limits limits) {
    boolean whole =
        !fields.begins("content-type", "multipart/") && fields.get("content-encoding").isEmpty();
    description =
        new DescriptionLines(line, column, whole ? fields.number("content-length") : -1, limits);
  }

  /** Returns the offset of a header field that goes on with this message, or -1. */
  int fieldAt(String line) {
    if (!isOpen() || description != null || afterHead) {
      return -1;
    }
    for (int at :
        new int[] {margin.end(line), Margin.indentation(line), margin.endByColumns(line)}) {
      Matcher field = at < 0 ? null : FIELD.matcher(line).region(at, line.length());
      if (field != null && field.lookingAt() && HeaderFields.isKept(field.group(1))) {
        return at;
      }
    }
    Matcher named = NAMED_FIELD.matcher(line);
    return named.find() ? named.start() : -1;
  }

  void addField(String line, int at) {
    fields.add(line.substring(at));
    doubleSpaced |= !hasFields && blanks > 0;
    hasFields = true;
    inField = true;
    blanks = 0;
    others = 0;
  }

  /** Takes note of a line that is neither a field that is kept nor a line of the description. */
  void passOver(LogLine line) {
    if (description != null) {
      description.passOver(line);
      return;
    }
    String text = line.text();
    int end = margin.end(text);
    String content = text.substring(Math.max(0, end));
    if (content.isBlank() || content.equals(".")) {
      blanks++;
      afterHead |=
          blanks > (doubleSpaced ? 1 : 0)
              && !fields.get("call-id").isEmpty()
              && !fields.get("cseq").isEmpty()
              && !fields.get("content-length").isEmpty();
      closed |= afterHead && !awaitsBody();
      return;
    }
    if (inField && blanks == 0 && text.stripLeading().startsWith(";")) {
      fields.extend(text.strip());
      return;
    }
    inField = false;
    doubleSpaced |= !hasFields && blanks > 0;
    blanks = 0;
    boolean ordinary =
        afterHead
            ? fields.begins("content-type", "multipart/")
            : content.indexOf(':') > 0 && !Margin.hasStamp(content);
    // A long head may be interrupted many times, as by the title of each TCP segment.
    boolean field = ordinary && !afterHead && FIELD.matcher(content.stripLeading()).lookingAt();
    others = field ? 0 : others + (ordinary ? 0 : 1);
    closed |= others > MOST_BETWEEN;
  }

  /** Returns what it came to, or null if it is of no use. */
  @Nullable Sighting finish(long order, int unendedLine) {
    Body body = description == null ? null : description.text().body(unendedLine);
    List<Body> bodies = body == null ? List.of() : List.of(body);
    Location location = new Location(Location.Unit.LINE, number);
    if (start == null) {
      return body == null
          ? null
          : new Sighting(
              location,
              order,
              0,
              Route.UNKNOWN,
              "",
              null,
              Captions.label(before, around, group, Objects.requireNonNull(description)),
              bodies,
              false);
    }
    // CSeq ends with a word, so whatever follows that is what the log puts after each line.
    Matcher sequence = SEQUENCE.matcher(fields.get("cseq"));
    String suffix = sequence.matches() ? sequence.group(1) : "";
    StartLine line = start;
    if (!suffix.isEmpty()) {
      fields.removeSuffix(suffix);
      if (start.words().endsWith(suffix)) {
        line =
            new StartLine(
                start.protocol(),
                start.status(),
                start.words().substring(0, start.words().length() - suffix.length()),
                0,
                0);
      }
    }
    SipHead sip = SipHead.of(line, fields);
    Label label = sip == null ? Label.of(line, "") : Label.NONE;
    if (sip == null && body == null && (label.role() != Label.Role.REFUSAL || !line.isSip())) {
      return null;
    }
    boolean unseen =
        body == null
            && fields.number("content-length") != 0
            && MimeParts.mayHoldDescription(fields);
    return new Sighting(
        location,
        order,
        0,
        Captions.route(before),
        Sighting.title(line, sip),
        sip,
        label,
        bodies,
        unseen);
  }
}
