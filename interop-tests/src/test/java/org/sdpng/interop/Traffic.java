package org.sdpng.interop;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Tells from counters what flows now. The traffic itself is the clock, so load cannot mislead. */
final class Traffic {
  /** How many packets, frames or messages show that something flows. */
  private static final int ENOUGH = 5;

  private final List<String> wanted;
  private Map<String, Integer> start;

  private Traffic(List<String> wanted, Map<String, Integer> start) {
    this.wanted = wanted;
    this.start = start;
  }

  /** Waits for a stretch of time in which each wanted counter rises, and no other does. */
  static void await(Supplier<Map<String, Integer>> counters, List<String> wanted) {
    Clients.await("only " + wanted, counters, new Traffic(wanted, counters.get())::flows);
  }

  private boolean flows(Map<String, Integer> now) {
    if (now.keySet().stream()
        .anyMatch(name -> rise(now, name) < 0 || (rise(now, name) > 0 && !wanted.contains(name)))) {
      start = now;
    }
    return wanted.stream().allMatch(name -> rise(now, name) >= ENOUGH);
  }

  private int rise(Map<String, Integer> now, String name) {
    return now.getOrDefault(name, 0) - start.getOrDefault(name, 0);
  }
}
