package org.sdpng.calls.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.Severity;
import org.sdpng.calls.message.Body;
import org.sdpng.text.Words;

/**
 * The lines of one description, and the other text among them. That text is either an interruption
 * or the rest of a line that was wrapped. Content-Length decides where there is one, and else its
 * looks do.
 */
final class DescriptionText {
  /** Nothing wraps a line that is shorter. */
  private static final int NARROWEST = 64;

  /** Editing the addresses in a log changes a length by less than this. */
  private static final int EDITED = 20;

  private static final Set<Integer> USUAL_WIDTHS = Set.of(80, 100, 120, 132);
  private static final Pattern PROSE =
      Pattern.compile("[A-Za-z']++[,:]? [A-Za-z']++[,:]? [A-Za-z']++[ .,:?]|^[\"'`<\\[({#*/]|:$");
  private static final Pattern MEDIA_OR_ORIGIN =
      Pattern.compile("m= *+\\S++ ++\\d|o=\\S*+ ++\\d++ ++\\d");
  private static final String ELLIPSIS = "\u00E2\u0080\u00A6";

  /** The ways to treat other text, in the order in which they are tried against Content-Length. */
  private enum Joining {
    BY_LOOKS,
    NEVER,
    TIGHTLY,
    WITH_SPACE
  }

  /**
   * A line of SDP, or other text.
   *
   * @param width the length of the whole line in the log
   * @param adjacent whether no blank line stands before it
   * @param marked for SDP, whether it lacks the log's suffix; for other text, whether it has it
   */
  private record Fragment(
      String text, int number, int width, boolean sdp, boolean adjacent, boolean marked) {}

  private record Reading(List<String> lines, List<Integer> numbers, int joined, int dropped) {
    long length(int lineEnd) {
      return lines.stream().mapToLong(line -> line.length() + lineEnd).sum();
    }

    boolean hasLength(long stated) {
      return length(2) == stated || length(2) - 2 == stated || length(1) == stated;
    }
  }

  private final long promised;
  private final boolean suffixed;
  private final List<Fragment> fragments = new ArrayList<>();
  private long sentLength;
  private long size;
  private int widest;
  private int lastSdp;
  private int interruptions;
  private int interruptionsWithin;
  private boolean cut;
  private boolean telling;

  DescriptionText(long promised, boolean suffixed) {
    this.promised = promised;
    this.suffixed = suffixed;
  }

  void addLine(String text, LogLine line, boolean unfinished) {
    lastSdp = fragments.size();
    fragments.add(new Fragment(text, line.number(), line.text().length(), true, true, unfinished));
    sentLength += text.length() + 2;
    size += text.length() + 2;
    widest = Math.max(widest, line.text().length());
    interruptionsWithin = interruptions;
    // A browser's console puts an ellipsis in place of the middle of a long string.
    cut |= line.cut() || (text.contains(ELLIPSIS) && "si".indexOf(text.charAt(0)) < 0);
    telling = telling || MEDIA_OR_ORIGIN.matcher(text).lookingAt();
  }

  void addOther(String text, LogLine line, boolean adjacent, boolean hasSuffix) {
    fragments.add(
        new Fragment(text, line.number(), line.text().length(), false, adjacent, hasSuffix));
    size += text.length();
  }

  void addInterruption() {
    interruptions++;
  }

  void markCut() {
    cut = true;
  }

  /** Returns the length of its lines of SDP, each with CRLF as on the wire. */
  long sentLength() {
    return sentLength;
  }

  long size() {
    return size;
  }

  /**
   * Returns the description, or null if the text only began like one.
   *
   * @param unendedLine the line within which the log stops, or 0
   */
  @Nullable Body body(int unendedLine) {
    if (!telling || lastSdp == 0) {
      return null;
    }
    Reading reading = read(Joining.BY_LOOKS);
    for (Joining joining : Joining.values()) {
      if (promised >= 0 && !reading.hasLength(promised) && read(joining).hasLength(promised)) {
        reading = read(joining);
      }
    }
    boolean verified = reading.hasLength(promised);
    long missing = verified ? 0 : promised - reading.length(2);
    int first = reading.numbers.get(0);
    List<Diagnostic> notes = new ArrayList<>();
    Body.Wholeness wholeness = Body.Wholeness.WHOLE;
    boolean stops = fragments.get(fragments.size() - 1).number == unendedLine;
    if ((cut && !verified) || (stops && missing >= EDITED)) {
      wholeness = Body.Wholeness.CUT;
      notes.add(
          new Diagnostic(
              Severity.WARNING,
              "cut-short",
              "the log leaves out some of this description; log it in full",
              first,
              1));
    } else if (missing > 0) {

      wholeness = missing < EDITED && !stops ? wholeness : Body.Wholeness.DOUBTFUL;
      notes.add(
          new Diagnostic(
              Severity.WARNING,
              "cut-short",
              "Content-Length is "
                  + missing
                  + " more than the body's length, so the log was edited or the description is cut"
                  + " short",
              first,
              1));
    } else if (!verified && reading.dropped > 0) {
      wholeness = Body.Wholeness.DOUBTFUL;
      notes.add(
          new Diagnostic(
              Severity.WARNING,
              "lines-left-out",
              "text that is not SDP stands within this description, and was left out (lines: "
                  + reading.dropped
                  + "); check that it is not part of a line",
              first,
              1));
    }
    if (reading.joined > 0 || interruptionsWithin > 0 || (verified && reading.dropped > 0)) {
      notes.add(
          new Diagnostic(
              Severity.NOTE,
              "lines-mended",
              "the log split or interrupted this description (lines joined: "
                  + reading.joined
                  + ", left out: "
                  + (interruptionsWithin + reading.dropped)
                  + ")",
              first,
              1));
    }
    byte[] bytes = (String.join("\r\n", reading.lines) + "\r\n").getBytes(ISO_8859_1);
    return new Body(
        bytes,
        reading.numbers.stream().mapToInt(Integer::intValue).toArray(),
        wholeness,
        List.copyOf(notes));
  }

  private Reading read(Joining joining) {
    List<StringBuilder> lines = new ArrayList<>();
    List<Integer> numbers = new ArrayList<>();
    int joined = 0;
    int dropped = 0;
    Fragment before = fragments.get(0);
    boolean chained = true;
    long wide = fragments.stream().filter(fragment -> fragment.width == widest).count();
    for (int i = 0; i < fragments.size(); i++) {
      Fragment fragment = fragments.get(i);
      if (fragment.sdp) {
        lines.add(new StringBuilder(fragment.text));
        numbers.add(fragment.number);
        before = fragment;
        chained = true;
        continue;
      }
      String joint =
          switch (joining) {
            case BY_LOOKS -> chained ? jointByLooks(before, fragment, wide > 1) : null;
            case NEVER -> null;
            // Wireshark's view of a stream puts the length of each segment on a line of its own.
            case TIGHTLY, WITH_SPACE ->
                Words.isDigits(fragment.text.strip())
                            && i + 1 < fragments.size()
                            && (!fragments.get(i + 1).sdp || !fragment.adjacent)
                        || (i > lastSdp + 1)
                    ? null
                    : joining == Joining.TIGHTLY ? "" : " ";
          };
      if (joint == null) {
        dropped += i < lastSdp ? 1 : 0;
        chained = suffixed;
      } else {
        StringBuilder line = lines.get(lines.size() - 1);
        line.append(line.charAt(line.length() - 1) == ' ' ? "" : joint).append(fragment.text);
        joined++;
        before = fragment;
      }
    }
    return new Reading(
        lines.stream().map(StringBuilder::toString).toList(), numbers, joined, dropped);
  }

  /**
   * Returns what joins other text to the line before it, or null if it does not look like the rest
   * of that line.
   */
  private @Nullable String jointByLooks(Fragment before, Fragment other, boolean fixedWidth) {
    if (suffixed) {
      return before.sdp && before.marked && other.marked ? "" : null;
    }
    boolean wrapped =
        other.adjacent
            && other.number > before.number
            && before.width + 1 + Words.first(other.text).length() >= NARROWEST;
    if (!wrapped || PROSE.matcher(other.text).find()) {
      return null;
    }
    boolean full = before.width == widest && before.width >= NARROWEST && other.width <= widest;
    return full && (fixedWidth || USUAL_WIDTHS.contains(widest)) ? "" : " ";
  }
}
