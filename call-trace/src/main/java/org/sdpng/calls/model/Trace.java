package org.sdpng.calls.model;

import java.util.List;

/**
 * All that one capture or log holds. Immutable and thread-safe.
 *
 * @param descriptions every description; number N stands at index N - 1
 * @param calls the calls, in the order in which they began
 */
public record Trace(List<TracedDescription> descriptions, List<Call> calls) {
  /** Copies the lists. */
  public Trace {
    descriptions = List.copyOf(descriptions);
    calls = List.copyOf(calls);
  }
}
