package org.sdpng.bridge.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Pairs the lines that have one key with that key's slots, after lines may have been changed, added
 * or removed.
 */
final class SlotMatching {
  /** Indexes into the section's lines, and into its slots. */
  final List<Integer> lines = new ArrayList<>(1);

  final List<Integer> slots = new ArrayList<>(1);

  /**
   * Keeps the lines in order. An unchanged line finds its own slot; the others take the free slots
   * between those.
   */
  void match(List<Line> allLines, List<LineSlot> allSlots, int[] slotOfLine) {
    Map<Long, Deque<Integer>> byCheck = new HashMap<>();
    for (int i = 0; i < slots.size() && lines.size() + slots.size() > 2; i++) {
      long check = allSlots.get(slots.get(i)).check();
      if (check != LineSlot.UNCHECKED) {
        byCheck.computeIfAbsent(check, unused -> new ArrayDeque<>(1)).add(i);
      }
    }
    int nextLine = 0;
    int nextSlot = 0;
    for (int i = 0; i < lines.size() && !byCheck.isEmpty(); i++) {
      Deque<Integer> own = byCheck.get(LineSlot.checkOf(allLines.get(lines.get(i)).bytes()));
      while (own != null && !own.isEmpty() && own.element() < nextSlot) {
        own.remove();
      }
      if (own != null && !own.isEmpty()) {
        int slot = own.remove();
        pair(nextLine, i, nextSlot, slot, slotOfLine);
        slotOfLine[lines.get(i)] = slots.get(slot);
        nextLine = i + 1;
        nextSlot = slot + 1;
      }
    }
    pair(nextLine, lines.size(), nextSlot, slots.size(), slotOfLine);
  }

  private void pair(int firstLine, int endLine, int firstSlot, int endSlot, int[] slotOfLine) {
    for (int i = 0; firstLine + i < endLine && firstSlot + i < endSlot; i++) {
      slotOfLine[lines.get(firstLine + i)] = slots.get(firstSlot + i);
    }
  }
}
