package org.sdpng.calls.log;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limits;
import org.sdpng.calls.message.Omissions;
import org.sdpng.calls.message.Sighting;
import org.sdpng.calls.message.StartLine;
import org.sdpng.calls.model.Location;

/**
 * Gives each line to the message or description that it goes on with. Several may be open at once,
 * where threads write by turns and the margin names the thread.
 */
final class LogScanner implements LineStage {
  private static final int MOST_OPEN = 8;

  /** Wireshark's tree has this many lines between a packet's addresses and its message. */
  private static final int REMEMBERED = 100;

  private static final int LONGEST_REMEMBERED = 1000;
  private static final Pattern MEDIA_LINE =
      Pattern.compile("[\\s>]*+m=[a-z]++ \\d++ [A-Za-z/]++ .*+");

  /** The beginning of a line that a log of JSON records goes on with in its next record. */
  final StringBuilder unfinishedRecord = new StringBuilder();

  /** The number of the log's last line if that has no line end, or else 0. */
  int unendedLine;

  private final Limits limits;
  private final Consumer<Sighting> sightings;
  private final Omissions omissions;

  /** The newest first. One that has ended waits for those before it, so that the order is kept. */
  private final Deque<LogEntry> entries = new ArrayDeque<>();

  /** The lines since the last entry that belong to none, the newest first. */
  private final Deque<String> recent = new ArrayDeque<>();

  private List<String> around = List.of();
  private String group = "";
  private long order;

  LogScanner(Limits limits, Consumer<Sighting> sightings, Omissions omissions) {
    this.limits = limits;
    this.sightings = sightings;
    this.omissions = omissions;
  }

  /**
   * Says what the JSON around the next lines calls them, and which peer connection or call they
   * belong to.
   */
  void surroundings(List<String> words, String name) {
    around = words;
    group = name;
  }

  @Override
  public void accept(LogLine line) {
    String text = line.text();
    int version = DescriptionLines.versionAt(text);
    if (version >= 0) {
      beginBody(line, version);
    } else if (!continueBody(line)) {
      StartLine start = StartLine.find(text);
      if (start != null && isMessage(start, text)) {
        begin(line, start.start(), start);
      } else if (DescriptionLines.isOrigin(text, Margin.indentation(text))) {
        beginBody(line, Margin.indentation(text));
      } else if (!continueHead(text)) {
        passOver(line);
      }
    }
    while (!entries.isEmpty() && (!entries.getLast().isOpen() || entries.size() > MOST_OPEN)) {
      finishOldest();
    }
  }

  @Override
  public void flush() {
    while (!entries.isEmpty()) {
      finishOldest();
    }
    recent.clear();
  }

  /** A line of an access log has more after its request, and begins no message. */
  private static boolean isMessage(StartLine start, String text) {
    return start.isSip()
        || text.substring(start.end()).chars().noneMatch(Character::isLetterOrDigit);
  }

  private LogEntry begin(LogLine line, int column, @Nullable StartLine start) {
    List<String> before = new ArrayList<>();
    before.add(line.text().substring(Math.max(0, column - LONGEST_REMEMBERED), column));
    before.addAll(recent);
    recent.clear();
    if (start != null
        && !entries.isEmpty()
        && entries.getFirst().isSummaryOf(new Margin(line.text(), column))) {
      entries.removeFirst().before().stream().limit(REMEMBERED).forEach(before::add);
    }
    LogEntry entry = new LogEntry(line, column, start, before, around, group);
    for (LogEntry other : entries) {
      if (entry.writer().isEmpty()
          || other.writer().isEmpty()
          || other.writer().equals(entry.writer())) {
        other.close();
      }
    }
    entries.addFirst(entry);
    return entry;
  }

  private void beginBody(LogLine line, int column) {
    LogEntry owner = choose(line.text(), entry -> entry.awaitsBody() ? column : -1);
    (owner != null ? owner : begin(line, column, null)).beginBody(line, column, limits);
  }

  private boolean continueBody(LogLine line) {
    String text = line.text();
    LogEntry owner =
        choose(
            text,
            entry ->
                entry.isOpen() && entry.description() != null
                    ? entry.description().continuation(text)
                    : -1);
    DescriptionLines lines = owner == null ? null : owner.description();
    if (lines != null) {
      lines.add(line, lines.continuation(text));
      recent.clear();
    }
    return lines != null;
  }

  private boolean continueHead(String text) {
    LogEntry owner = choose(text, entry -> entry.fieldAt(text));
    if (owner != null) {
      owner.addField(text, owner.fieldAt(text));
      recent.clear();
    }
    return owner != null;
  }

  /** Returns the entry whose own thread wrote a line, or else the newest that it fits, or null. */
  private @Nullable LogEntry choose(String text, ToIntFunction<LogEntry> columnFor) {
    LogEntry newest = null;
    for (LogEntry entry : entries) {
      int column = columnFor.applyAsInt(entry);
      if (column >= 0
          && (entries.size() == 1 || new Margin(text, column).writer().equals(entry.writer()))) {
        return entry;
      }
      newest = newest == null && column >= 0 ? entry : newest;
    }
    return newest;
  }

  private void passOver(LogLine line) {
    String text = line.text();
    for (LogEntry entry : entries) {
      if (entry.isOpen()) {
        entry.passOver(line);
      }
    }
    if (text.contains("m=") && MEDIA_LINE.matcher(text).matches()) {
      omissions.warning(
          "lines-left-out",
          "this m= line belongs to no description that was found; check that a v=0 line was copied"
              + " with it",
          new Location(Location.Unit.LINE, line.number()));
    }
    if (text.chars().anyMatch(Character::isLetterOrDigit)) {
      recent.addFirst(
          text.length() > LONGEST_REMEMBERED ? text.substring(0, LONGEST_REMEMBERED) : text);
      if (recent.size() > REMEMBERED) {
        recent.removeLast();
      }
    }
  }

  private void finishOldest() {
    Sighting sighting = entries.removeLast().finish(++order, unendedLine);
    if (sighting != null) {
      sightings.accept(sighting);
    }
  }
}
