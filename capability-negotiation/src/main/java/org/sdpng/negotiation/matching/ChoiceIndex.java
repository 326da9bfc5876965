package org.sdpng.negotiation.matching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;

/**
 * One party's choices, arranged so that the few which might meet another choice are found without
 * trying them all. Immutable and thread-safe.
 */
public final class ChoiceIndex {
  /** Up to this many choices, trying them all is quicker than looking them up. */
  private static final int SHORT_LIST = 32;

  private final List<Choice> choices;
  private final Matcher matcher;
  private final Map<String, Group> groups = new HashMap<>();

  /** For a short list in which every choice has one named format: the choices by that name. */
  private final Map<String, List<Choice>> byEncoding = new HashMap<>();

  /** Indexes choices for a matcher. */
  public ChoiceIndex(List<Choice> choices, Matcher matcher) {
    this.choices = choices;
    this.matcher = matcher;
    if (choices.size() > SHORT_LIST) {
      Map<String, List<Choice>> byShape = new HashMap<>();
      for (Choice choice : choices) {
        byShape.computeIfAbsent(shape(choice), unused -> new ArrayList<>()).add(choice);
      }
      byShape.forEach((shape, members) -> groups.put(shape, new Group(members)));
    } else {
      for (Choice choice : choices) {
        String encoding = choice.soleEncoding();
        if (encoding == null) {
          byEncoding.clear();
          break;
        }
        byEncoding.computeIfAbsent(encoding, unused -> new ArrayList<>(2)).add(choice);
      }
    }
  }

  /** Returns all the choices. */
  public List<Choice> all() {
    return choices;
  }

  /** Returns, in order, choices among which are all that meet a query. */
  public List<Choice> candidates(Choice query) {
    if (groups.isEmpty()) {
      String encoding = byEncoding.isEmpty() ? null : query.soleEncoding();
      return encoding == null ? choices : byEncoding.getOrDefault(encoding, List.of());
    }
    Group group = groups.get(shape(query));
    return group == null ? List.of() : group.find(query, 0);
  }

  /** Returns a few choices that are like a query, for saying why none meets it. */
  List<Choice> similar(Choice query) {
    Group group = groups.get(shape(query));
    List<Choice> found = group == null ? choices : group.find(query, 1);
    return found.subList(0, Math.min(found.size(), SHORT_LIST));
  }

  private String shape(Choice choice) {
    List<String> elements = new ArrayList<>(choice.parts().size());
    for (Capability part : choice.parts()) {
      elements.add(part.element().toString());
    }
    Collections.sort(elements);
    String shape = elements.size() == 1 ? elements.get(0) : elements.toString();
    return followsProtection(choice) ? shape + " " + shape(choice.protects().get(0)) : shape;
  }

  private boolean followsProtection(Choice choice) {
    return matcher.comparesProtection() && !choice.protects().isEmpty();
  }

  /**
   * Returns the terms that can be looked up. A repeated element has none, as either may be the
   * partner.
   */
  private Map<Place, Term> terms(Choice choice) {
    Map<Place, Term> terms = new HashMap<>();
    Choice next = choice;
    for (int depth = 0; next != null; depth++) {
      Set<QName> repeated = repeated(next.parts());
      for (Capability part : next.parts()) {
        for (Term term : repeated.contains(part.element()) ? List.<Term>of() : part.terms()) {
          if (matcher.comparesPlainly(term)) {
            terms.put(new Place(depth, part.element(), term.key()), term);
          }
        }
      }
      next = followsProtection(next) ? next.protects().get(0) : null;
    }
    return terms;
  }

  private static Set<QName> repeated(List<Capability> parts) {
    if (parts.size() == 1) {
      return Set.of();
    }
    Set<QName> seen = new HashSet<>();
    Set<QName> repeated = new HashSet<>();
    for (Capability part : parts) {
      if (!seen.add(part.element())) {
        repeated.add(part.element());
      }
    }
    return repeated;
  }

  private static boolean isToken(@Nullable Term term) {
    return term != null
        && !term.optional()
        && term.options().size() == 1
        && term.options().get(0).value() instanceof Value.Token;
  }

  private record Place(int depth, QName element, Feature.Key key) {}

  /** The choices that are made of the same elements. */
  private final class Group {
    private final List<Choice> members;
    private final Map<Place, ValueIndex> indexes = new HashMap<>();

    /**
     * Where every member has one mandatory token. Together they may tell apart what none does
     * alone.
     */
    private final List<Place> exactPlaces = new ArrayList<>();

    private final Map<String, List<Choice>> exact = new HashMap<>();

    Group(List<Choice> members) {
      this.members = members;
      List<Map<Place, Term>> all = members.stream().map(ChoiceIndex.this::terms).toList();
      Map<Place, Map<Integer, Term>> byPlace = new HashMap<>();
      for (int i = 0; i < all.size(); i++) {
        for (Map.Entry<Place, Term> entry : all.get(i).entrySet()) {
          byPlace
              .computeIfAbsent(entry.getKey(), unused -> new HashMap<>())
              .put(i, entry.getValue());
        }
      }
      byPlace.forEach(
          (place, terms) -> {
            indexes.put(place, new ValueIndex(terms, members.size()));
            if (terms.size() == members.size()
                && terms.values().stream().allMatch(ChoiceIndex::isToken)) {
              exactPlaces.add(place);
            }
          });
      for (int i = 0; i < all.size(); i++) {
        exact
            .computeIfAbsent(
                Objects.requireNonNull(exactKey(all.get(i))), unused -> new ArrayList<>(1))
            .add(members.get(i));
      }
    }

    /**
     * Returns the shortest list of candidates that any one lookup gives, if it has at least {@code
     * fewest}.
     */
    List<Choice> find(Choice query, int fewest) {
      Map<Place, Term> terms = terms(query);
      String key = exactKey(terms);
      List<Choice> best = key == null ? members : exact.getOrDefault(key, List.of());
      best = best.size() < fewest ? members : best;
      long shortest = best.size();
      Map.Entry<Place, Term> decisive = null;
      for (Map.Entry<Place, Term> entry : terms.entrySet()) {
        long count = shortest <= 1 || entry.getValue().optional() ? shortest : find(entry, null);
        if (count >= fewest && count < shortest) {
          shortest = count;
          decisive = entry;
        }
      }
      if (decisive == null) {
        return best;
      }
      Set<Integer> positions = new TreeSet<>();
      find(decisive, positions);
      return positions.stream().map(members::get).toList();
    }

    private long find(Map.Entry<Place, Term> query, @Nullable Set<Integer> positions) {
      ValueIndex known = indexes.get(query.getKey());
      boolean mayBeAbsent = matcher.mayBeAbsent(query.getValue());
      if (known == null) {
        return mayBeAbsent ? members.size() : 0;
      }
      return known.find(query.getValue(), mayBeAbsent, positions);
    }

    private @Nullable String exactKey(Map<Place, Term> terms) {
      StringBuilder key = new StringBuilder();
      for (Place place : exactPlaces) {
        Term term = terms.get(place);
        if (term == null || !isToken(term)) {
          return null;
        }
        key.append(Values.fold(term.options().get(0).value().text(), term.anyCase())).append(' ');
      }
      return key.toString();
    }
  }
}
