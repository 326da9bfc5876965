package org.sdpng.bridge.writing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sdpng.bridge.layout.Line;
import org.sdpng.bridge.layout.SectionLines;
import org.sdpng.internal.Findings;
import org.sdpng.sdp.syntax.SdpText;

/**
 * Lists lines when there is no layout: as RFC 8866 orders them, and without those that it does not
 * allow.
 */
final class CanonicalOrder {
  private static final String SESSION_TYPES = "osueptrz";
  private static final String SINGLE_TYPES = "osiu";

  private CanonicalOrder() {}

  static List<Line> lines(List<SectionLines> sections, Findings findings) {
    moveToSession(sections);
    int count = 0;
    for (SectionLines section : sections) {
      count += section.lines.size();
    }
    List<Line> all = new ArrayList<>(count);
    for (SectionLines section : sections) {
      int seen = 0;
      for (Line line : section.lines) {
        int single = line.type() == 'a' ? -1 : SINGLE_TYPES.indexOf(line.type());
        int bit = single < 0 ? 0 : 1 << single;
        if (line.kind() == Line.Kind.IRREGULAR || (seen & bit) != 0) {
          String what =
              line.type() == SdpText.JUNK
                  ? "text that is no SDP line"
                  : line.type() == 'k'
                      ? "the obsolete k= line"
                      : "an empty or repeated " + line.type() + "= line";
          findings.warning("not-canonical", "canonical SDP leaves out " + what, 0, 0);
        } else {
          seen |= bit;
          line.report(findings);
          all.add(line);
        }
      }
    }
    return all;
  }

  /** A session's line that stood in a stream takes the place of the one that would be made up. */
  private static void moveToSession(List<SectionLines> sections) {
    SectionLines session = sections.get(0);
    int own = session.lines.size();
    for (int i = 1; i < sections.size(); i++) {
      List<Line> stream = sections.get(i).lines;
      int before = session.lines.size();
      for (Line line : stream) {
        if (belongsToSession(line)) {
          session.lines.add(line);
        }
      }
      if (session.lines.size() > before) {
        stream.removeIf(CanonicalOrder::belongsToSession);
      }
    }
    if (session.lines.size() > own) {
      Set<Character> moved = new HashSet<>();
      session.lines.subList(own, session.lines.size()).forEach(line -> moved.add(line.type()));
      session.lines.removeIf(
          line -> line.kind() == Line.Kind.IMPLIED && moved.contains(line.type()));
      session.sort();
    }
  }

  private static boolean belongsToSession(Line line) {
    return line.type() != 'a'
        && line.kind() == Line.Kind.STATED
        && line.key().startsWith("?")
        && SESSION_TYPES.indexOf(line.type()) >= 0;
  }
}
