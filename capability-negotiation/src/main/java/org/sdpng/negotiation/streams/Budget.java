package org.sdpng.negotiation.streams;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.matching.Capability;

/**
 * What one party's constraints still allow. A capability counts once for each stream that uses it,
 * since a peer may send any accepted format at any time. Not thread-safe.
 */
public final class Budget {
  /** It never changes, and so may be shared. */
  private static final Budget UNLIMITED = new Budget(List.of());

  private final List<AtMost> constraints;
  private final Map<String, List<Integer>> byCapability = new HashMap<>();
  private final int[] used;

  /** For each ceiling, the capabilities that the stream in hand uses. */
  private final Map<Integer, Set<String>> pending = new HashMap<>();

  /** Starts with nothing in use. */
  public static Budget of(List<AtMost> constraints) {
    return constraints.isEmpty() ? UNLIMITED : new Budget(constraints);
  }

  private Budget(List<AtMost> constraints) {
    this.constraints = constraints;
    this.used = new int[constraints.size()];
    for (int i = 0; i < used.length; i++) {
      for (String capability : constraints.get(i).capabilities()) {
        byCapability.computeIfAbsent(capability, unused -> new ArrayList<>(1)).add(i);
      }
    }
  }

  /** Returns a constraint that forbids these capabilities in the stream in hand, or null. */
  public @Nullable AtMost obstacle(List<Capability> parts) {
    if (used.length == 0) {
      return null;
    }
    for (Map.Entry<Integer, Set<String>> need : needs(parts).entrySet()) {
      Set<String> all = need.getValue();
      Set<String> counted = pending.getOrDefault(need.getKey(), Set.of());
      all.removeIf(counted::contains);
      if (used[need.getKey()] + counted.size() + all.size()
          > constraints.get(need.getKey()).count()) {
        return constraints.get(need.getKey());
      }
    }
    return null;
  }

  /** Counts capabilities as used by the stream in hand. */
  public void use(List<Capability> parts) {
    if (used.length > 0) {
      needs(parts)
          .forEach(
              (ceiling, names) ->
                  pending.computeIfAbsent(ceiling, unused -> new HashSet<>()).addAll(names));
    }
  }

  /** Ends the stream in hand, and keeps or forgets what it used. */
  public void close(boolean accepted) {
    if (!pending.isEmpty()) {
      pending.forEach((ceiling, names) -> used[ceiling] += accepted ? names.size() : 0);
      pending.clear();
    }
  }

  private Map<Integer, Set<String>> needs(List<Capability> parts) {
    Map<Integer, Set<String>> needs = new TreeMap<>();
    for (Capability part : parts) {
      List<String> names = part.names();
      for (String name : names) {
        for (int ceiling : byCapability.getOrDefault(name, List.of())) {
          needs.computeIfAbsent(ceiling, unused -> new HashSet<>()).add(names.get(0));
        }
      }
    }
    return needs;
  }
}
