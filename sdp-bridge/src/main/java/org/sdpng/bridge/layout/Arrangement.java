package org.sdpng.bridge.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.sdp.syntax.LineEnd;

/**
 * Writes canonical lines as a layout has them. A line with no slot goes beside its own kind, or
 * else after the line that canonically precedes it.
 */
public final class Arrangement {
  private static final int NONE = -1;

  private final Layout layout;
  private final SdpOutput output;

  public Arrangement(Layout layout, SdpOutput output) {
    this.layout = layout;
    this.output = output;
  }

  public void write(List<SectionLines> sections) {
    List<List<LineSlot>> streams = new ArrayList<>();
    List<Set<String>> takers = new ArrayList<>();
    // A layout serves one stream, even if several have its name.
    Map<String, List<LineSlot>> unclaimed = new HashMap<>(layout.streams());
    for (SectionLines stream : sections.subList(1, sections.size())) {
      List<LineSlot> slots = Objects.requireNonNullElse(unclaimed.remove(stream.name), List.of());
      streams.add(slots);
      takers.add(marked(slots, LineKeys.HOISTED).keySet());
    }
    Map<String, Long> hoisted = marked(layout.session(), LineKeys.HOISTED);
    hoisted.keySet().removeIf(key -> !LineKeys.isInherited(key));
    Hoisting.apply(sections, hoisted, takers);
    if (layout.byteOrderMark()) {
      output.byteOrderMark();
    }
    Set<String> sessionKeys = new HashSet<>();
    for (Line line : sections.get(0).lines) {
      sessionKeys.add(line.key());
    }
    boolean directed =
        sessionKeys.contains(LineKeys.DIRECTION)
            || sessionKeys.contains(LineKeys.HOISTED + LineKeys.DIRECTION);
    write(sections.get(0).lines, layout.session(), false);
    for (int i = 0; i < streams.size(); i++) {
      write(sections.get(i + 1).lines, streams.get(i), directed);
    }
    if (layout.unended()) {
      output.dropLastEnd();
    }
  }

  /** Returns the keys that have a mark, without it, each with the check of its first slot. */
  private static Map<String, Long> marked(List<LineSlot> slots, String mark) {
    Map<String, Long> keys = new HashMap<>();
    for (LineSlot slot : slots) {
      if (slot.key().startsWith(mark)) {
        keys.putIfAbsent(slot.key().substring(1), slot.check());
      }
    }
    return keys;
  }

  private void write(List<Line> all, List<LineSlot> slots, boolean sessionDirected) {
    Set<String> omitted = marked(slots, Layout.OMITTED).keySet();
    List<Line> lines = new ArrayList<>(all);
    lines.removeIf(
        line ->
            line.kind() == Line.Kind.IMPLIED
                && omitted.contains(line.key())
                && !(sessionDirected && line.key().equals(LineKeys.DIRECTION)));
    int[] slotOfLine = match(lines, slots);
    if (!lines.isEmpty() && lines.get(0).key().equals("m") && slotOfLine[0] != 0) {
      // Whatever a layout says, a stream begins with its m= line.
      Arrays.fill(slotOfLine, NONE);
    }
    int[] places = places(lines, slotOfLine);
    List<long[]> order = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      order.add(new long[] {places[i], i});
    }
    for (int i = 0; i < slots.size(); i++) {
      if (slots.get(i).key().equals(LineKeys.BLANK)) {
        order.add(new long[] {placeOfSlot(i), -1 - i});
      }
    }
    order.sort((one, other) -> Long.compare(one[0], other[0]));
    for (long[] entry : order) {
      int index = (int) entry[1];
      if (index < 0) {
        LineSlot blank = slots.get(-1 - index);
        output.write(
            Objects.requireNonNullElse(blank.spelling().apply(new byte[0]), new byte[0]),
            end(blank));
      } else {
        write(lines.get(index), slotOfLine[index] == NONE ? null : slots.get(slotOfLine[index]));
      }
    }
  }

  private static int[] match(List<Line> lines, List<LineSlot> slots) {
    Map<String, SlotMatching> byKey = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      byKey.computeIfAbsent(lines.get(i).key(), key -> new SlotMatching()).lines.add(i);
    }
    for (int i = 0; i < slots.size(); i++) {
      SlotMatching matching = byKey.get(slots.get(i).key());
      if (matching != null) {
        matching.slots.add(i);
      }
    }
    int[] slotOfLine = new int[lines.size()];
    Arrays.fill(slotOfLine, NONE);
    for (SlotMatching matching : byKey.values()) {
      matching.match(lines, slots, slotOfLine);
    }
    return slotOfLine;
  }

  /**
   * Each slot has three places: before it, itself, and after it. Lines with the same place stay in
   * canonical order.
   */
  private static int[] places(List<Line> lines, int[] slotOfLine) {
    Map<String, Integer> beside = new HashMap<>();
    for (int i = lines.size() - 1; i >= 0; i--) {
      if (slotOfLine[i] != NONE) {
        beside.put(lines.get(i).key(), placeOfSlot(slotOfLine[i]) - 1);
      }
    }
    int[] places = new int[lines.size()];
    int previous = NONE;
    for (int i = 0; i < lines.size(); i++) {
      String key = lines.get(i).key();
      if (slotOfLine[i] != NONE) {
        places[i] = placeOfSlot(slotOfLine[i]);
        beside.put(key, places[i] + 1);
        // A carried line may stand anywhere, so it draws no new line ahead of its predecessors.
        previous = key.startsWith("?") ? Math.max(previous, places[i] + 1) : places[i] + 1;
      } else {
        places[i] = beside.getOrDefault(key, previous);
        previous = places[i];
      }
    }
    // Where the layout is out of order, a new b= still goes before the t= and a= lines.
    int following = Integer.MAX_VALUE;
    for (int i = lines.size() - 1; i >= 0; i--) {
      String key = lines.get(i).key();
      if (slotOfLine[i] == NONE && key.equals("b")) {
        places[i] = Math.min(places[i], following);
      } else if (slotOfLine[i] != NONE && !key.startsWith("?")) {
        following = Math.min(following, places[i] - 1);
      }
    }
    return places;
  }

  private static int placeOfSlot(int slot) {
    return 3 * slot + 1;
  }

  private void write(Line line, @Nullable LineSlot slot) {
    boolean spelt =
        slot != null
            && !slot.spelling().edits().isEmpty()
            && slot.check() == LineSlot.checkOf(line.bytes());
    byte[] bytes = slot != null && spelt ? slot.spelling().apply(line.bytes()) : null;
    if (bytes != null) {
      output.write(bytes, end(slot));
    } else {
      output.write(line, end(slot));
    }
  }

  private LineEnd end(@Nullable LineSlot slot) {
    return slot == null || slot.end() == null ? layout.end() : slot.end();
  }
}
