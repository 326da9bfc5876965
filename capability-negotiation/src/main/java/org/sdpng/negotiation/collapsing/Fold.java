package org.sdpng.negotiation.collapsing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.ChoiceIndex;
import org.sdpng.negotiation.matching.KeptCodecs;
import org.sdpng.negotiation.matching.Matcher;

/** Intersects lists of choices, one party at a time. Immutable and thread-safe. */
record Fold(Matcher matcher, Limits limits) {
  /** Returns each choice once, in order. */
  static List<Choice> distinct(List<Choice> choices) {
    Map<String, Choice> distinct = new LinkedHashMap<>();
    for (Choice choice : choices) {
      distinct.putIfAbsent(choice.signature(), choice);
    }
    return List.copyOf(distinct.values());
  }

  /**
   * Returns what the choices so far have in common with one more party's, in the order of the
   * former.
   */
  List<Choice> step(List<Choice> sofar, ChoiceIndex party) {
    Map<String, Choice> common = new LinkedHashMap<>();
    long compared = 0;
    for (Choice choice : sofar) {
      for (Choice candidate : party.candidates(choice)) {
        limits.check(Limit.FAILED_MATCHES, compared++ - common.size());
        for (Choice met : matcher.meet(choice, candidate)) {
          common.putIfAbsent(met.signature(), met);
          limits.check(Limit.COLLAPSE_RESULT, common.size());
        }
      }
    }
    return List.copyOf(common.values());
  }

  /** Returns the choices without those that have no codec to go with or to protect. */
  List<Choice> accompanied(List<Choice> choices, boolean eventsAlone) {
    KeptCodecs codecs = new KeptCodecs(eventsAlone, limits);
    choices.forEach(codecs::add);
    return choices.stream().filter(codecs::welcomes).toList();
  }
}
