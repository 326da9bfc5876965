package org.sdpng.negotiation.streams;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.view.ResolvedSession;
import org.sdpng.vocabulary.CodecRole;
import org.sdpng.vocabulary.Groups;

/** Finds the stream that each stream of nothing but rtx repeats (RFC 4588 section 8.7). */
final class RetransmissionStreams {
  private RetransmissionStreams() {}

  /**
   * Gives such choices the ones that they protect, and returns for each stream its original's
   * position, or -1.
   */
  static int[] link(
      ResolvedSession view, List<List<Choice>> streams, Map<String, Integer> positions) {
    int[] originals = new int[streams.size()];
    Arrays.fill(originals, -1);
    Set<Integer> repeating = new HashSet<>(0);
    for (int i = 0; i < originals.length; i++) {
      if (isRetransmission(streams.get(i))) {
        repeating.add(i);
      }
    }
    if (repeating.isEmpty()) {
      return originals;
    }
    for (Feature feature : view.features()) {
      List<Integer> members =
          Groups.is(feature, "FID")
              ? Groups.mids(feature).stream()
                  .map(mid -> positions.getOrDefault(mid, -1))
                  .filter(position -> position >= 0)
                  .toList()
              : List.of();
      int original =
          members.stream().filter(position -> !repeating.contains(position)).findFirst().orElse(-1);
      members.stream()
          .filter(repeating::contains)
          .forEach(position -> originals[position] = original);
    }
    // Where there is just one of each for a media type, the group may be left out.
    Map<String, List<Integer>> byMedia =
        IntStream.range(0, originals.length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    position -> String.valueOf(view.streams().get(position).media())));
    for (List<Integer> pair : byMedia.values()) {
      for (int i = 0; pair.size() == 2 && i < 2; i++) {
        if (repeating.contains(pair.get(i))
            && !repeating.contains(pair.get(1 - i))
            && originals[pair.get(i)] < 0) {
          originals[pair.get(i)] = pair.get(1 - i);
        }
      }
    }
    Map<Integer, Map<String, Choice>> numbered = new HashMap<>();
    for (int position : repeating) {
      if (originals[position] >= 0) {
        Map<String, Choice> targets =
            numbered.computeIfAbsent(
                originals[position], original -> byNumber(streams.get(original)));
        streams
            .get(position)
            .replaceAll(
                choice -> {
                  Choice target = targets.get(choice.codec().references().get(0));
                  return target == null ? choice : choice.protecting(List.of(target));
                });
      }
    }
    return originals;
  }

  private static boolean isRetransmission(List<Choice> choices) {
    for (Choice choice : choices) {
      if (!choice.isOrphan()
          || choice.codec().references().size() > 1
          || CodecRole.of(choice.codec().encoding()) != CodecRole.RETRANSMISSION) {
        return false;
      }
    }
    return !choices.isEmpty();
  }

  private static Map<String, Choice> byNumber(List<Choice> choices) {
    Map<String, Choice> numbered = new HashMap<>();
    for (Choice choice : choices) {
      if (choice.payloadType() != null
          && choice.depth() < Choice.DEEPEST
          && !choice.isOrphan()
          && choice.source().configuration() == null) {
        numbered.putIfAbsent(choice.payloadType(), choice);
      }
    }
    return numbered;
  }
}
