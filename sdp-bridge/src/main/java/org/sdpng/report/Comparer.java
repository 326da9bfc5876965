package org.sdpng.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.bridge.Bridge;
import org.sdpng.model.Description;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.text.Words;

/**
 * Finds where two descriptions differ in meaning. Layout, spelling, SDPng names and the level at
 * which a value stands do not count. Streams pair off by position, and formats by payload type.
 * Immutable and thread-safe.
 */
public final class Comparer {
  private static final Comparer STANDARD = new Comparer(Limits.standard());

  private final Limits limits;

  private Comparer(Limits limits) {
    this.limits = limits;
  }

  /** Returns a comparer with the default limits. */
  public static Comparer standard() {
    return STANDARD;
  }

  /** Returns a comparer with other limits. */
  public Comparer withLimits(Limits limits) {
    return new Comparer(limits);
  }

  /**
   * Returns the differences; none when both mean the same.
   *
   * @throws SdpngException if a description's references cannot be resolved, or it is over a limit
   */
  public List<Difference> compare(Description first, Description second) {
    if (first.equals(second)) {
      return List.of();
    }
    Facts one = facts(first);
    Facts other = facts(second);
    List<Difference> differences = new ArrayList<>();
    for (String place : union(one.places().keySet(), other.places().keySet())) {
      Map<String, Set<Facts.Fact>> left = one.places().getOrDefault(place, Map.of());
      Map<String, Set<Facts.Fact>> right = other.places().getOrDefault(place, Map.of());
      Set<String> subjects = union(left.keySet(), right.keySet());
      if (left.isEmpty() || right.isEmpty()) {
        // A stream that one side lacks is one difference, and a format shows in its stream's list.
        subjects.retainAll(Set.of(SdpFacts.MEDIA));
      }
      for (String subject : subjects) {
        Set<Facts.Fact> before = left.getOrDefault(subject, Set.of());
        Set<Facts.Fact> after = right.getOrDefault(subject, Set.of());
        if (!before.equals(after)
            && !(subject.equals(SdpFacts.ORDER) && sameOrder(before, after))) {
          differences.add(new Difference(place, subject, only(before, after), only(after, before)));
        }
      }
    }
    return List.copyOf(differences);
  }

  private Facts facts(Description description) {
    SessionDescription sdp = Bridge.standard().withLimits(limits).toSdp(description).value();
    Facts facts = new Facts(limits);
    SdpFacts.collect(sdp, limits, facts);
    SdpngFacts.collect(description, sdp, limits, facts);
    return facts;
  }

  /** Returns whether the formats that both have stand in the same order. */
  private static boolean sameOrder(Set<Facts.Fact> before, Set<Facts.Fact> after) {
    List<String> first = Words.split(String.join(" ", Facts.shown(before)));
    List<String> second = Words.split(String.join(" ", Facts.shown(after)));
    return first.stream()
        .filter(new HashSet<>(second)::contains)
        .toList()
        .equals(second.stream().filter(new HashSet<>(first)::contains).toList());
  }

  private static Set<String> union(Set<String> first, Set<String> second) {
    Set<String> all = new LinkedHashSet<>(first);
    all.addAll(second);
    return all;
  }

  private static List<String> only(Set<Facts.Fact> here, Set<Facts.Fact> there) {
    return Facts.shown(here.stream().filter(fact -> !there.contains(fact)).toList());
  }
}
