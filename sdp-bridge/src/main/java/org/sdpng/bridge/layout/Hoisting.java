package org.sdpng.bridge.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Moves values that stood at session level back there, as far as the streams still agree on them.
 */
final class Hoisting {
  private Hoisting() {}

  /**
   * Changes the sections in place. A line that moves gets a key with {@link LineKeys#HOISTED}.
   *
   * @param checks for each key that stood at session level, the check of its first line then
   * @param takers for each stream, the keys that it took from the session
   */
  static void apply(
      List<SectionLines> sections, Map<String, Long> checks, List<Set<String>> takers) {
    if (checks.isEmpty()) {
      return;
    }
    List<Map<String, List<Line>>> held = new ArrayList<>();
    Map<String, List<Line>> chosen = new LinkedHashMap<>();
    Set<String> unchanged = new HashSet<>();
    Map<String, Integer> holders = new HashMap<>();
    int enabled = 0;
    for (int i = 0; i < takers.size(); i++) {
      SectionLines stream = sections.get(i + 1);
      enabled += stream.disabled ? 0 : 1;
      held.add(linesByKey(stream, checks.keySet()));
      for (Map.Entry<String, List<Line>> entry : held.get(i).entrySet()) {
        String key = entry.getKey();
        holders.put(key, holders.getOrDefault(key, 0) + (stream.disabled ? 0 : 1));
        if (takers.get(i).contains(key) && !unchanged.contains(key)) {
          boolean same =
              checks.getOrDefault(key, LineSlot.UNCHECKED)
                  == LineSlot.checkOf(entry.getValue().get(0).bytes());
          if (same) {
            unchanged.add(key);
          }
          if (same || !chosen.containsKey(key)) {
            chosen.put(key, entry.getValue());
          }
        }
      }
    }
    SectionLines session = sections.get(0);
    for (Line line : session.lines) {
      chosen.remove(line.key());
    }
    // A stream in use that has no such line must not come to inherit one.
    for (Map.Entry<String, Integer> count : holders.entrySet()) {
      if (count.getValue() < enabled) {
        chosen.remove(count.getKey());
      }
    }
    for (int i = 0; i < takers.size(); i++) {
      removeShared(sections.get(i + 1), held.get(i), takers.get(i), chosen);
    }
    for (List<Line> lines : chosen.values()) {
      for (Line line : lines) {
        session.lines.add(line.withKey(LineKeys.HOISTED + line.key()));
      }
    }
    session.sort();
  }

  private static Map<String, List<Line>> linesByKey(SectionLines stream, Set<String> keys) {
    Map<String, List<Line>> found = new LinkedHashMap<>();
    for (Line line : stream.lines) {
      if (keys.contains(line.key())) {
        found.computeIfAbsent(line.key(), key -> new ArrayList<>(1)).add(line);
      }
    }
    return found;
  }

  private static void removeShared(
      SectionLines stream,
      Map<String, List<Line>> held,
      Set<String> taken,
      Map<String, List<Line>> chosen) {
    Set<String> shared = new HashSet<>();
    for (String key : taken) {
      if (sameTexts(held.get(key), chosen.get(key))) {
        shared.add(key);
      }
    }
    stream.lines.removeIf(line -> shared.contains(line.key()));
  }

  private static boolean sameTexts(@Nullable List<Line> one, @Nullable List<Line> other) {
    if (one == null || other == null || one.size() != other.size()) {
      return false;
    }
    for (int i = 0; i < one.size(); i++) {
      if (!one.get(i).text().equals(other.get(i).text())) {
        return false;
      }
    }
    return true;
  }
}
