package org.sdpng.negotiation.offeranswer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.rules.ExtensionIds;
import org.sdpng.negotiation.streams.MediaStream;

/**
 * What the payload types and extension ids of a stream have stood for. Immutable and thread-safe.
 *
 * @param ours the format of each payload type in our descriptions
 * @param theirs the same for the other side's
 * @param agreedIds the extension ids that both sides have used
 * @param usedIds those that either has
 */
public record StreamNumbers(
    Map<String, Choice> ours,
    Map<String, Choice> theirs,
    Map<String, Integer> agreedIds,
    Map<String, Integer> usedIds) {
  static final StreamNumbers NONE = new StreamNumbers(Map.of(), Map.of(), Map.of(), Map.of());

  /** Returns the extension ids of several streams together. */
  static StreamNumbers extensionsOf(List<StreamNumbers> streams) {
    Map<String, Integer> agreed = new LinkedHashMap<>();
    Map<String, Integer> used = new LinkedHashMap<>();
    for (StreamNumbers stream : streams) {
      stream.agreedIds.forEach(agreed::putIfAbsent);
      stream.usedIds.forEach(used::putIfAbsent);
    }
    return new StreamNumbers(Map.of(), Map.of(), agreed, used);
  }

  /** Returns these numbers with those of one more exchange. */
  StreamNumbers with(MediaStream own, @Nullable MediaStream other) {
    Map<String, Integer> ownIds = ExtensionIds.of(own.transport());
    Map<String, Integer> otherIds = other == null ? ownIds : ExtensionIds.of(other.transport());
    Map<String, Integer> agreed = new LinkedHashMap<>(agreedIds);
    Map<String, Integer> used = new LinkedHashMap<>(usedIds);
    ownIds.forEach(
        (identity, id) -> {
          if (id.equals(otherIds.get(identity))) {
            agreed.putIfAbsent(identity, id);
          }
        });
    ownIds.forEach(used::putIfAbsent);
    otherIds.forEach(used::putIfAbsent);
    return new StreamNumbers(
        with(ours, own), other == null ? theirs : with(theirs, other), agreed, used);
  }

  private static Map<String, Choice> with(Map<String, Choice> known, MediaStream stream) {
    Map<String, Choice> types = new LinkedHashMap<>(known);
    for (Choice choice : stream.choices()) {
      if (choice.payloadType() != null && !choice.isUnnamed() && !choice.isOrphan()) {
        types.putIfAbsent(choice.payloadType(), choice);
      }
    }
    return types;
  }
}
