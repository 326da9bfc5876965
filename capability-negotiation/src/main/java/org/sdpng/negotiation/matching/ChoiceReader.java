package org.sdpng.negotiation.matching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.internal.UniqueMap;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Namespace;
import org.sdpng.model.Status;
import org.sdpng.text.Words;
import org.sdpng.view.ResolvedAlternative;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.view.ResolvedSession;
import org.sdpng.view.ResolvedStream;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.Protocols;

/**
 * Reads the alternatives of one description into choices, each shared definition once. Not
 * thread-safe.
 */
public final class ChoiceReader {
  private static final int SHORT_LIST = 8;
  private static final int TOKENS_PER_ELEMENT = 16;

  private final Settings settings;
  private final boolean collapsing;
  private final boolean expanding;
  private final UniqueMap<ResolvedDefinition, Reading> shared = new UniqueMap<>(8);
  private long resolved;

  /**
   * What one definition comes to.
   *
   * @param variants one capability for each format that its token sets stand for
   * @param weight what each use counts towards the limit
   * @param wildcards a transport's feedback for all formats
   */
  private record Reading(List<Capability> variants, long weight, List<Feature> wildcards) {
    static Reading of(List<Capability> variants) {
      Capability first = variants.get(0);
      long weight = first.terms().size() + first.codec().feedback().size();
      for (int i = 0; i < first.terms().size(); i++) {
        weight += first.terms().get(i).tokensInSets() / TOKENS_PER_ELEMENT;
      }
      return new Reading(
          variants, variants.size() * weight, first.isTransport() ? feedback(first) : List.of());
    }
  }

  private ChoiceReader(Settings settings, boolean collapsing, boolean expanding) {
    this.settings = settings;
    this.collapsing = collapsing;
    this.expanding = expanding;
  }

  /** Reads a party to a collapse, where format parameters without a rule are optional terms. */
  public static ChoiceReader peer(Settings settings) {
    return new ChoiceReader(settings, true, false);
  }

  /** Reads a received description. */
  public static ChoiceReader remote(Settings settings) {
    return new ChoiceReader(settings, false, false);
  }

  /** Reads a local description, with one choice for each format that its token sets stand for. */
  public static ChoiceReader local(Settings settings) {
    return new ChoiceReader(settings, false, true);
  }

  /** Returns whether a feature of the standard packages belongs to its party wherever it stands. */
  public static boolean isParameter(QName feature) {
    Namespace namespace = Namespace.of(feature).orElse(null);
    return namespace != null
        && namespace != Namespace.AUDIO
        && namespace != Namespace.VIDEO
        && !feature.equals(Elements.NETWORK);
  }

  /** Makes one term of the repeats of each feature. */
  static List<Term> pool(List<Term> terms, Limits limits) {
    boolean mayRepeat = terms.size() > SHORT_LIST;
    for (int i = 1; i < terms.size() && !mayRepeat; i++) {
      for (int j = 0; j < i; j++) {
        mayRepeat |= terms.get(i).hasKeyOf(terms.get(j));
      }
    }
    if (!mayRepeat) {
      return terms;
    }
    Map<Feature.Key, List<Term>> byKey = new LinkedHashMap<>();
    for (Term term : terms) {
      byKey.computeIfAbsent(term.key(), unused -> new ArrayList<>(1)).add(term);
    }
    List<Term> pooled = new ArrayList<>(byKey.size());
    for (List<Term> repeats : byKey.values()) {
      pooled.add(repeats.size() == 1 ? repeats.get(0) : Term.pooled(repeats, limits));
    }
    return pooled;
  }

  /** Returns the elements of a description's {@code cap}, each as a choice of its own. */
  public List<Choice> capabilities(Description description) {
    List<Choice> all = new ArrayList<>();
    for (ResolvedDefinition definition :
        ResolvedSession.capabilities(description, settings.limits())) {
      for (Capability capability : read(definition, null)) {
        PayloadFormat codec = capability.codec();
        // A payload type means nothing outside a component.
        all.add(
            Choice.of(
                codec.references().isEmpty()
                    ? capability
                    : capability.withCodec(
                        new PayloadFormat(
                            codec.encoding(),
                            codec.rule(),
                            codec.values(),
                            codec.feedback(),
                            List.of()))));
      }
    }
    return all;
  }

  /** Returns the alternatives of a stream that are neither empty nor unused, in order. */
  public List<Choice> choices(ResolvedStream stream) {
    List<Choice> choices = new ArrayList<>(stream.alternatives().size());
    boolean protecting = false;
    for (ResolvedAlternative alternative : stream.alternatives()) {
      if (!alternative.parts().isEmpty() && !Status.UNUSED.equals(alternative.status())) {
        add(alternative, choices);
        protecting |= !choices.get(choices.size() - 1).codec().references().isEmpty();
      }
    }
    for (int depth = 0; protecting && depth < Choice.DEEPEST; depth++) {
      protecting = link(choices);
    }
    return choices;
  }

  private void add(ResolvedAlternative alternative, List<Choice> choices) {
    String payloadType = alternative.number();
    List<Capability> parts = new ArrayList<>(alternative.parts().size());
    List<Capability> variants = List.of();
    int varying = -1;
    List<Feature> wildcards = List.of();
    for (int i = 0; i < alternative.parts().size(); i++) {
      ResolvedDefinition definition = alternative.parts().get(i);
      Reading read = readShared(definition, payloadType);
      if (read.variants().size() > 1 && varying < 0) {
        variants = read.variants();
        varying = i;
      }
      wildcards = definition == alternative.transport() ? read.wildcards() : wildcards;
      parts.add(read.variants().get(0));
      count(read.weight());
    }
    choices.add(complete(alternative, parts, payloadType, wildcards));
    for (int i = 1; i < variants.size(); i++) {
      List<Capability> varied = new ArrayList<>(parts);
      varied.set(varying, variants.get(i));
      choices.add(complete(alternative, varied, expanding ? null : payloadType, wildcards));
    }
  }

  /**
   * Moves to the format what its transport says of it: feedback for {@code *}, and an SCTP port's
   * use.
   */
  private Choice complete(
      ResolvedAlternative alternative,
      List<Capability> parts,
      @Nullable String payloadType,
      List<Feature> feedback) {
    Choice choice = new Choice(alternative, parts, payloadType, List.of());
    Capability format = choice.format();
    Capability transport = choice.transport();
    if (format == null || transport == null) {
      return choice;
    }
    Capability completed = format;

    if (!feedback.isEmpty()) {
      count(feedback.size());
      completed = format.withCodec(format.codec().withFeedback(feedback));
    }
    String name = format.codec().encoding();
    if (name != null && Words.isDigits(name) && Protocols.isOldDataChannel(transport.protocol())) {
      completed =
          format
              .withToken(Elements.FMT, "webrtc-datachannel")
              .withCodec(
                  new PayloadFormat(
                      "webrtc-datachannel", null, ParameterValues.NONE, List.of(), List.of()));
    }
    if (completed == format) {
      return choice;
    }
    List<Capability> changed = new ArrayList<>(parts);
    changed.set(parts.indexOf(format), completed);
    return new Choice(alternative, changed, payloadType, List.of());
  }

  /** References let a small document stand for a huge one, so what they come to is limited too. */
  private void count(long features) {
    resolved += features;
    settings.limits().check(Limit.XML_ELEMENTS, resolved);
  }

  private static List<Feature> feedback(Capability transport) {
    List<Feature> feedback = new ArrayList<>(0);
    for (Feature feature : transport.parameters()) {
      if (feature.element().equals(Elements.RTCP_FB)) {
        feedback.add(feature.withOptional(false));
      }
    }
    return feedback;
  }

  /**
   * Gives each choice the ones that it protects, if they are all complete; returns whether any
   * still waits.
   */
  private static boolean link(List<Choice> choices) {
    // Each configuration of a stream has the same payload types again, on a transport of its own.
    Map<String, Choice> complete = new HashMap<>();
    Map<@Nullable Capability, Map<String, Choice>> byTransport = new IdentityHashMap<>(2);
    for (Choice choice : choices) {
      if (choice.payloadType() != null
          && !choice.isOrphan()
          && complete.putIfAbsent(choice.payloadType(), choice) != null) {
        byTransport
            .computeIfAbsent(choice.transport(), unused -> new HashMap<>())
            .putIfAbsent(choice.payloadType(), choice);
      }
    }
    boolean waiting = false;
    for (int i = 0; i < choices.size(); i++) {
      Choice choice = choices.get(i);
      if (choice.isOrphan()) {
        List<String> written = choice.codec().references();
        List<Choice> targets = new ArrayList<>(1);
        boolean found = true;
        for (String reference : written.size() == 1 ? written : new LinkedHashSet<>(written)) {
          Choice first = complete.get(reference);
          found &=
              first != null
                  && targets.add(
                      first.transport() == choice.transport()
                          ? first
                          : byTransport
                              .getOrDefault(choice.transport(), Map.of())
                              .getOrDefault(reference, first));
        }
        waiting |= !found;
        choices.set(i, found ? choice.protecting(targets) : choice);
      }
    }
    return waiting;
  }

  private Reading readShared(ResolvedDefinition definition, @Nullable String payloadType) {
    Reading known = shared.get(definition);
    if (known == null) {
      known = Reading.of(read(definition, null));
      shared.put(definition, known);
    }
    return definition.isFormat() && known.variants().get(0).codec().encoding() == null
        ? Reading.of(read(definition, payloadType))
        : known;
  }

  private List<Capability> read(ResolvedDefinition definition, @Nullable String payloadType) {
    List<Feature> features = definition.features();
    Predicate<Feature> negotiable = new Declared(definition);
    count(definition.inherited());
    for (int i = 0; i < features.size(); i++) {
      Values.checkDigits(features.get(i).value(), settings.limits());
    }
    QName element = definition.element();
    if (definition.isTransport()) {
      return List.of(TransportReader.read(definition, negotiable, settings.limits()));
    }

    if (definition.isFormat()) {
      List<Capability> variants = new ArrayList<>(1);
      for (List<Feature> variant : Variants.of(element, features, settings, expanding)) {
        variants.add(
            new CodecReader(definition, settings, collapsing)
                .read(variant, negotiable, payloadType));
      }
      return variants;
    }
    List<Term> terms = new ArrayList<>(features.size());
    List<Feature> parameters = new ArrayList<>(0);
    for (Feature feature : features) {
      if (!isParameter(feature.element()) && negotiable.test(feature)) {
        terms.add(Term.of(feature, feature.optional(), false));
      } else {
        parameters.add(feature);
      }
    }
    return List.of(
        new Capability(definition, pool(terms, settings.limits()), parameters, PayloadFormat.NONE));
  }

  /**
   * Tells the features that a chain's capabilities have; with no chain, all count. The standard
   * packages seldom ask, so it starts late.
   */
  private static final class Declared implements Predicate<Feature> {
    private final ResolvedDefinition definition;
    private @Nullable Set<Feature.Key> keys;

    Declared(ResolvedDefinition definition) {
      this.definition = definition;
    }

    @Override
    public boolean test(Feature feature) {
      if (definition.own().ref() == null) {
        return true;
      }
      if (keys == null) {
        keys = new HashSet<>();
        for (Definition capability : definition.capabilities()) {
          for (Feature own : capability.features()) {
            keys.add(own.key());
          }
        }
      }
      return keys.contains(feature.key());
    }
  }
}
