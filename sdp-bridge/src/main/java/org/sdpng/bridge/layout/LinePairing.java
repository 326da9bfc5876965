package org.sdpng.bridge.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Pairs each line of a source with the canonical line that its description was written as. */
public final class LinePairing {
  private static final byte[] NOTHING = {};

  private LinePairing() {}

  /** Puts what the written sections say in place of what the reader noted of the spelling. */
  public static void apply(SourceMap source, List<SectionLines> sections) {
    Map<String, Long> hoisted = new HashMap<>();
    List<Set<String>> takers = new ArrayList<>();
    for (SourceMap.Stream stream : source.streams) {
      takers.add(stream.inherited());
      for (String key : stream.inherited()) {
        hoisted.put(key, LineSlot.UNCHECKED);
      }
    }
    Hoisting.apply(sections, hoisted, takers);
    pair(source, sections.get(0), 0, source.sectionEnd(0), source.unstated);
    for (int i = 0; i < source.streams.size(); i++) {
      SourceMap.Stream stream = source.streams.get(i);
      pair(source, sections.get(i + 1), stream.first(), stream.end(), stream.unstated());
    }
  }

  /** The source has the lines of one key in the order in which they are written. */
  private static void pair(
      SourceMap source, SectionLines section, int first, int end, List<String> unstated) {
    Map<String, Deque<Line>> byKey = new HashMap<>(2 * section.lines.size());
    for (Line line : section.lines) {
      byKey.computeIfAbsent(line.key(), key -> new ArrayDeque<>(1)).add(line);
    }
    Set<String> stated = new HashSet<>();
    for (int line = first; line < end; line++) {
      String key = source.key(line);
      stated.add(key);
      source.canonical[line] =
          key.equals(LineKeys.BLANK)
              ? NOTHING
              : Objects.requireNonNull(byKey.get(key), key).remove().bytes();
    }
    unstated.clear();
    for (Line line : section.lines) {
      if (line.kind() == Line.Kind.IMPLIED && !stated.contains(line.key())) {
        unstated.add(line.key());
      }
    }
  }
}
