package org.sdpng.negotiation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.statistics.Statistics;
import org.sdpng.model.Alternative;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.References;
import org.sdpng.model.Value;
import org.sdpng.negotiation.explanation.Explanation;

/** The laws of collapsing, judged by an oracle that knows values only as sets of points. */
class CollapseLawsTest {
  private static final QName THING = new QName("urn:example:things", "thing", "x");
  private static final List<String> FEATURES = List.of("f", "g", "h");

  /**
   * Halves tell a range from the tokens at its ends, and the outermost points stand for open
   * bounds.
   */
  private static final List<String> POINTS =
      List.of("-1", "0", "0.5", "1", "1.5", "2", "2.5", "3", "4", "red", "blue");

  private record Allowed(Set<String> points, boolean optional) {}

  @Provide
  Arbitrary<List<Description>> parties() {
    return party(4).list().ofMinSize(2).ofMaxSize(4);
  }

  /** Long enough for the index to be used. */
  @Provide
  Arbitrary<List<Description>> largeParties() {
    return party(70)
        .filter(party -> party.components().get(0).alternatives().size() > 45)
        .list()
        .ofSize(2);
  }

  private static Arbitrary<Description> party(int most) {
    Arbitrary<BigDecimal> numbers = Arbitraries.integers().between(0, 3).map(BigDecimal::valueOf);
    Arbitrary<Value> values =
        Arbitraries.oneOf(
            Arbitraries.of("0", "1", "2", "3", "red", "blue")
                .list()
                .ofMinSize(1)
                .ofMaxSize(5)
                .map(Value::of),
            numbers.map(Value.Numeric::new),
            numbers.map(low -> new Value.Range(low, null)),
            numbers.map(high -> new Value.Range(null, high)),
            Combinators.combine(numbers, numbers)
                .as((one, other) -> new Value.Range(one.min(other), one.max(other))));
    Arbitrary<Optional<Feature>> feature =
        Combinators.combine(values, Arbitraries.of(true, true, false))
            .as((value, optional) -> new Feature(THING, value, optional, Map.of()))
            .optional(0.85);
    return feature
        .list()
        .ofSize(FEATURES.size())
        .list()
        .ofMinSize(1)
        .ofMaxSize(most)
        .withSizeDistribution(RandomDistribution.uniform())
        .map(CollapseLawsTest::description);
  }

  private static Description description(List<List<Optional<Feature>>> things) {
    Description.Builder builder = Description.builder();
    List<Alternative> alternatives = new ArrayList<>();
    for (List<Optional<Feature>> thing : things) {
      List<Feature> features = new ArrayList<>();
      for (int i = 0; i < thing.size(); i++) {
        QName name = new QName(THING.getNamespaceURI(), FEATURES.get(i), "x");
        thing
            .get(i)
            .ifPresent(
                feature ->
                    features.add(new Feature(name, feature.value(), feature.optional(), Map.of())));
      }
      Definition capability =
          new Definition(THING, "c" + alternatives.size(), null, features, Map.of());
      builder.capability(capability);
      alternatives.add(Alternative.of("a" + alternatives.size(), capability.reference()));
    }
    return builder
        .component(new Component("c", "application", null, alternatives, Map.of()))
        .build();
  }

  private static boolean allows(Value value, String point) {
    if (value instanceof Value.Range range) {
      BigDecimal number = Character.isLetter(point.charAt(0)) ? null : new BigDecimal(point);
      return number != null
          && (range.min() == null || range.min().compareTo(number) <= 0)
          && (range.max() == null || range.max().compareTo(number) >= 0);
    }
    return value.tokens().contains(point);
  }

  private static Map<String, Allowed> meaning(Definition thing) {
    Map<String, Allowed> meaning = new HashMap<>();
    for (Feature feature : thing.features()) {
      meaning.put(
          feature.element().getLocalPart(),
          new Allowed(
              POINTS.stream()
                  .filter(point -> allows(feature.value(), point))
                  .collect(Collectors.toSet()),
              feature.optional()));
    }
    return meaning;
  }

  private static Set<Map<String, Allowed>> meaning(Description description) {
    References references = References.of(description);
    return description.components().get(0).alternatives().stream()
        .map(alternative -> meaning(references.resolve(alternative.definitions().get(0))))
        .collect(Collectors.toSet());
  }

  /**
   * Tries every way to take one alternative from each party, and applies the rule to all of them at
   * once.
   */
  private static Set<Map<String, Allowed>> oracle(
      List<Description> parties, List<Map<String, Allowed>> taken, boolean openWorld) {
    Set<Map<String, Allowed>> results = new HashSet<>();
    if (taken.size() < parties.size()) {
      for (Map<String, Allowed> next : meaning(parties.get(taken.size()))) {
        results.addAll(
            oracle(parties, Stream.concat(taken.stream(), Stream.of(next)).toList(), openWorld));
      }
      return results;
    }
    Map<String, Allowed> common = new HashMap<>();
    for (String feature : FEATURES) {
      List<Allowed> stated =
          taken.stream().map(thing -> thing.get(feature)).filter(Objects::nonNull).toList();
      Set<String> points =
          POINTS.stream()
              .filter(
                  point -> stated.stream().allMatch(allowed -> allowed.points().contains(point)))
              .collect(Collectors.toSet());
      boolean optional = stated.stream().allMatch(Allowed::optional);
      if (!stated.isEmpty() && !points.isEmpty() && (openWorld || stated.size() == taken.size())) {
        common.put(feature, new Allowed(points, optional));
      } else if (!optional) {
        return Set.of();
      }
    }
    return Set.of(common);
  }

  private static Description collapse(List<Description> parties, boolean openWorld) {
    return Collapser.standard().withOpenWorld(openWorld).collapse(parties).value().description();
  }

  @Property(tries = 400, seed = "11")
  void agreesWithTheOracle(
      @ForAll("parties") List<Description> parties, @ForAll boolean openWorld) {
    Description result = collapse(parties, openWorld);
    Set<Map<String, Allowed>> expected = oracle(parties, List.of(), openWorld);
    assertEquals(expected, meaning(result));
    assertEquals(
        expected,
        result.capabilities().stream().map(CollapseLawsTest::meaning).collect(Collectors.toSet()));
    Statistics.collect(expected.isEmpty());
    Statistics.coverage(coverage -> coverage.check(false).percentage(share -> share > 20));
  }

  @Property(tries = 20, seed = "12")
  void theIndexLosesNoMatch(
      @ForAll("largeParties") List<Description> parties, @ForAll boolean openWorld) {
    assertEquals(oracle(parties, List.of(), openWorld), meaning(collapse(parties, openWorld)));
  }

  @Property(tries = 200, seed = "13")
  void isCommutative(
      @ForAll("parties") List<Description> parties,
      @ForAll boolean openWorld,
      @ForAll long shuffle) {
    List<Description> shuffled = new ArrayList<>(parties);
    Collections.shuffle(shuffled, new Random(shuffle));
    assertEquals(meaning(collapse(parties, openWorld)), meaning(collapse(shuffled, openWorld)));
  }

  @Property(tries = 200, seed = "14")
  void isAssociative(@ForAll("parties") List<Description> parties) {
    int last = parties.size() - 1;
    Set<Map<String, Allowed>> atOnce = meaning(collapse(parties, false));
    assertEquals(
        atOnce,
        meaning(
            collapse(
                List.of(collapse(parties.subList(0, last), false), parties.get(last)), false)));
    assertEquals(
        atOnce,
        meaning(
            collapse(
                List.of(parties.get(0), collapse(parties.subList(1, last + 1), false)), false)));
  }

  /**
   * Alternatives that overlap also meet each other, which adds narrower ones but takes none away.
   */
  @Property(tries = 200, seed = "15")
  void isIdempotent(@ForAll("parties") List<Description> parties) {
    Description party = parties.get(0);
    assertTrue(meaning(collapse(List.of(party, party), false)).containsAll(meaning(party)));
    Component first = party.components().get(0);
    Description single =
        party.withComponents(List.of(first.withAlternatives(first.alternatives().subList(0, 1))));
    assertEquals(meaning(single), meaning(collapse(List.of(single, single, single), false)));
    Description saturated =
        collapse(Collections.nCopies(first.alternatives().size(), party), false);
    assertEquals(meaning(saturated), meaning(collapse(List.of(saturated, saturated), false)));
  }

  @Property(tries = 100, seed = "16")
  void everyRowOfTheExplanationHasACellForEachParty(@ForAll("parties") List<Description> parties) {
    Collapse collapse = Collapser.standard().collapse(parties).value();
    List<Explanation.Row> rows = collapse.explain().sections().get(0).rows();
    assertEquals(
        collapse.description().components().get(0).alternatives().size(),
        rows.stream().filter(Explanation.Row::accepted).count());
    for (Explanation.Row row : rows) {
      assertEquals(parties.size(), row.cells().size());
      assertTrue(row.accepted() || FEATURES.contains(row.reason().feature()), row::toString);
    }
  }
}
