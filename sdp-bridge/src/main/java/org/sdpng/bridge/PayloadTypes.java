package org.sdpng.bridge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;

/**
 * Gives a payload type to each format that has none: the static one, or else a dynamic one that is
 * free in its whole BUNDLE group.
 */
final class PayloadTypes {
  /**
   * The dynamic range, then the unassigned one that does not collide with RTCP (RFC 5761 section
   * 4).
   */
  private static final int[][] RANGES = {{96, 127}, {35, 63}};

  private PayloadTypes() {}

  static void allocate(List<StreamChoice> streams, List<Feature> session, Losses losses) {
    boolean complete = true;
    for (StreamChoice stream : streams) {
      complete &= releaseClashes(stream, losses);
    }
    if (complete) {
      return;
    }
    Map<String, Map<String, String>> bundles = bundles(session);
    List<Map<String, String>> scopes = new ArrayList<>();
    for (StreamChoice stream : streams) {
      Map<String, String> scope =
          bundles.getOrDefault(
              stream.transport == null ? null : stream.transport.mid, new HashMap<>());
      scopes.add(scope);
      for (StreamFormat format : stream.formats) {
        if (format.name != null) {
          scope.merge(
              format.name, format.signature(), (one, other) -> one.equals(other) ? one : "");
        }
      }
    }
    for (int i = 0; i < streams.size(); i++) {
      fill(streams.get(i), scopes.get(i), losses);
    }
  }

  /**
   * Takes a payload type away from a format when an earlier, different one has it. Returns whether
   * every format has one.
   */
  private static boolean releaseClashes(StreamChoice stream, Losses losses) {
    Map<String, StreamFormat> first = new HashMap<>();
    boolean complete = true;
    for (StreamFormat format : stream.formats) {
      StreamFormat earlier = format.name == null ? null : first.putIfAbsent(format.name, format);
      if (earlier != null
          && !format.rtpmap.isEmpty()
          && !earlier.signature().equals(format.signature())) {
        losses.report(
            "payload type "
                + format.name
                + " stands for two formats in "
                + stream.label
                + ", so the later one gets another");
        format.name = null;
      }
      complete &= format.name != null;
    }
    return complete;
  }

  /** Returns, for each bundled mid, its group's map from payload types to signatures. */
  private static Map<String, Map<String, String>> bundles(List<Feature> session) {
    Map<String, Map<String, String>> bundles = new HashMap<>();
    for (Feature feature : session) {
      if (feature.element().equals(Elements.GROUP) && feature.value().text().equals("BUNDLE")) {
        Map<String, String> scope = new HashMap<>();
        for (String mid : Words.split(feature.attributes().getOrDefault("mids", ""))) {
          bundles.put(mid, scope);
        }
      }
    }
    return bundles;
  }

  private static void fill(StreamChoice stream, Map<String, String> scope, Losses losses) {
    Set<String> listed = new HashSet<>();
    for (StreamFormat format : stream.formats) {
      if (format.name != null) {
        listed.add(format.name);
      }
    }
    for (StreamFormat format : stream.formats) {
      if (format.name == null) {
        String chosen = choose(format, scope);
        if (chosen == null) {
          losses.report(
              "no payload type is free for "
                  + Printable.quote(format.rtpmap)
                  + " in "
                  + stream.label
                  + ", so it is left out");
        } else if (listed.add(chosen)) {
          scope.put(chosen, format.signature());
          format.name = chosen;
        }
      }
    }
    stream.formats.removeIf(format -> format.name == null);
  }

  private static @Nullable String choose(StreamFormat format, Map<String, String> scope) {
    String signature = format.signature();
    String assigned = format.assigned == null ? null : Integer.toString(format.assigned.number());
    if (assigned != null && scope.getOrDefault(assigned, signature).equals(signature)) {
      return assigned;
    }
    String free = null;
    for (int[] range : RANGES) {
      for (int number = range[0]; number <= range[1]; number++) {
        String candidate = Integer.toString(number);
        String holder = scope.get(candidate);
        if (signature.equals(holder)) {
          return candidate;
        }
        free = free == null && holder == null ? candidate : free;
      }
    }
    return free;
  }
}
