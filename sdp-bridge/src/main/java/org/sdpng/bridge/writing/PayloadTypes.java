package org.sdpng.bridge.writing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.text.Printable;
import org.sdpng.vocabulary.Groups;
import org.sdpng.vocabulary.PayloadNumbers;
import org.sdpng.vocabulary.StaticPayloadType;

/**
 * Gives a payload type to each format that has none: the static one, or else a dynamic one that is
 * free in its whole BUNDLE group.
 */
final class PayloadTypes {

  private PayloadTypes() {}

  /**
   * Numbers the formats of each stream. A stream has one choice for each of its configurations, and
   * they share their numbers.
   */
  static void allocate(List<List<StreamChoice>> streams, List<Feature> session, Losses losses) {
    boolean complete = true;
    for (List<StreamChoice> choices : streams) {
      for (StreamChoice choice : choices) {
        complete &= releaseClashes(choice, losses);
      }
    }
    if (complete) {
      return;
    }
    Map<String, Map<String, String>> bundles = bundles(session);
    List<Map<String, String>> scopes = new ArrayList<>();
    for (List<StreamChoice> choices : streams) {
      StreamTransport transport = choices.get(choices.size() - 1).transport;
      Map<String, String> scope =
          bundles.getOrDefault(transport == null ? null : transport.mid, new HashMap<>());
      scopes.add(scope);
      for (StreamChoice choice : choices) {
        for (StreamFormat format : choice.formats) {
          if (format.name != null) {
            scope.merge(
                format.name, format.signature(), (one, other) -> one.equals(other) ? one : "");
          }
        }
      }
    }
    for (int i = 0; i < streams.size(); i++) {
      for (StreamChoice choice : streams.get(i)) {
        fill(choice, scopes.get(i), losses);
      }
    }
  }

  /**
   * Takes a payload type away from a format when an earlier, different one has it. Returns whether
   * every format has one.
   */
  private static boolean releaseClashes(StreamChoice stream, Losses losses) {
    if (stream.formats.size() == 1) {
      return stream.formats.get(0).name != null;
    }
    Map<String, StreamFormat> first = new HashMap<>(2 * stream.formats.size());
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
                + stream.label()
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
      if (Groups.isBundle(feature)) {
        Map<String, String> scope = new HashMap<>();
        for (String mid : Groups.mids(feature)) {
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
                  + stream.label()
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
    StaticPayloadType type = format.assigned.get();
    String assigned = type == null ? null : Integer.toString(type.number());
    if (assigned != null && scope.getOrDefault(assigned, signature).equals(signature)) {
      return assigned;
    }
    String free = null;
    for (String candidate : PayloadNumbers.DYNAMIC) {
      String holder = scope.get(candidate);
      if (signature.equals(holder)) {
        return candidate;
      }
      free = free == null && holder == null ? candidate : free;
    }
    return free;
  }
}
