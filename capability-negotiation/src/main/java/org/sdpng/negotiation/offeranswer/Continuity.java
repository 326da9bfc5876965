package org.sdpng.negotiation.offeranswer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.rules.SourceRule;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;
import org.sdpng.view.Transport;

/** Finds which local component stands behind each stream of a description that we sent earlier. */
final class Continuity {
  private Continuity() {}

  /**
   * Pairs, by position in the earlier description, the streams whose port and track tell their
   * component.
   */
  static Map<Integer, MediaStream> byPlace(Session previous, Session local) {
    Map<Integer, MediaStream> pairs = new HashMap<>();
    pair(
        previous,
        local,
        pairs,
        true,
        stream -> {
          Transport endpoint = stream.transport();
          return endpoint == null || !endpoint.has(SourceRule.MSID)
              ? null
              : endpoint.all(SourceRule.MSID);
        });
    pair(
        previous,
        local,
        pairs,
        true,
        stream -> {
          Transport endpoint = stream.transport();
          return endpoint == null || endpoint.port() <= 0 || endpoint.isPlaceholder()
              ? null
              : endpoint.port();
        });
    return pairs;
  }

  /** Pairs as many streams as can be: by place, then by mid, then by media type in order. */
  static Map<Integer, MediaStream> all(Session previous, Session local) {
    Map<Integer, MediaStream> pairs = byPlace(previous, local);
    pair(previous, local, pairs, false, MediaStream::mid);
    pair(previous, local, pairs, false, stream -> stream.isUnused() ? "unused" : "used");
    pair(previous, local, pairs, false, stream -> "any");
    return pairs;
  }

  private static void pair(
      Session previous,
      Session local,
      Map<Integer, MediaStream> pairs,
      boolean liveOnly,
      Function<MediaStream, @Nullable Object> mark) {
    Set<MediaStream> taken = new HashSet<>(pairs.values());
    Map<List<Object>, Deque<MediaStream>> free = new HashMap<>();
    for (MediaStream own : local.streams()) {
      Object key = mark.apply(own);
      if (key != null && !taken.contains(own)) {
        free.computeIfAbsent(List.of(own.media(), key), unused -> new ArrayDeque<>()).add(own);
      }
    }
    for (MediaStream sent : previous.streams()) {
      Object key =
          pairs.containsKey(sent.position()) || (liveOnly && !sent.isLive())
              ? null
              : mark.apply(sent);
      Deque<MediaStream> alike = key == null ? null : free.get(List.of(sent.media(), key));
      if (alike != null && !alike.isEmpty()) {
        pairs.put(sent.position(), alike.remove());
      }
    }
  }
}
