package org.sdpng.negotiation.matching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.model.Alternative;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Namespace;
import org.sdpng.model.References;
import org.sdpng.model.Status;
import org.sdpng.model.Value;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.Protocols;

/** Reads one description into choices, each shared definition once. Not thread-safe. */
public final class Party {
  private static final int SHORT_LIST = 8;
  private static final int TOKENS_PER_ELEMENT = 16;

  private final Description description;
  private final Settings settings;
  private final boolean collapsing;
  private final boolean expanding;
  private final References references;
  private final Set<Definition> declared;
  private final Map<String, List<Capability>> shared = new HashMap<>();
  private final Map<Capability, List<Feature>> wildcards = new IdentityHashMap<>(4);
  private long resolved;

  private Party(Description description, Settings settings, boolean collapsing, boolean expanding) {
    this.description = description;
    this.settings = settings;
    this.collapsing = collapsing;
    this.expanding = expanding;
    this.references = References.of(description, settings.limits());
    this.declared =
        Collections.newSetFromMap(new IdentityHashMap<>(description.capabilities().size()));
    declared.addAll(description.capabilities());
  }

  /** Reads a party to a collapse, where format parameters without a rule are optional terms. */
  public static Party peer(Description description, Settings settings) {
    return new Party(description, settings, true, false);
  }

  /** Reads a received description. */
  public static Party remote(Description description, Settings settings) {
    return new Party(description, settings, false, false);
  }

  /** Reads a local description, with one choice for each format that its token sets stand for. */
  public static Party local(Description description, Settings settings) {
    return new Party(description, settings, false, true);
  }

  /** Returns whether a feature of the standard packages belongs to its party wherever it stands. */
  static boolean isParameter(QName feature) {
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
        mayRepeat |= terms.get(i).hasKey(terms.get(j).key());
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

  /** Returns the elements of {@code cap}, each as a choice of its own. */
  public List<Choice> capabilities() {
    List<Choice> all = new ArrayList<>();
    for (Definition definition : description.capabilities()) {
      for (Capability capability : readDeclared(definition)) {
        Codec codec = capability.codec();
        // A payload type means nothing outside a component.
        all.add(
            Choice.of(
                codec.references().isEmpty()
                    ? capability
                    : capability.withCodec(
                        new Codec(
                            codec.encoding(),
                            codec.rule(),
                            codec.values(),
                            codec.stated(),
                            codec.feedback(),
                            List.of()))));
      }
    }
    return all;
  }

  /** Returns the alternatives of a component that are neither empty nor unused, in order. */
  public List<Choice> choices(Component component) {
    List<Choice> choices = new ArrayList<>(component.alternatives().size());
    boolean protecting = false;
    for (Alternative alternative : component.alternatives()) {
      if (!alternative.definitions().isEmpty() && !Status.UNUSED.equals(alternative.status())) {
        add(alternative, choices);
        protecting |= !choices.get(choices.size() - 1).codec().references().isEmpty();
      }
    }
    for (int depth = 0; protecting && depth < Choice.DEEPEST; depth++) {
      protecting = link(choices);
    }
    return choices;
  }

  private void add(Alternative alternative, List<Choice> choices) {
    String payloadType = payloadType(alternative);
    List<Capability> parts = new ArrayList<>(alternative.definitions().size());
    List<Capability> variants = List.of();
    int varying = -1;
    for (Definition definition : alternative.definitions()) {
      List<Capability> read = readShared(definition, payloadType);
      if (read.size() > 1 && varying < 0) {
        variants = read;
        varying = parts.size();
      }
      parts.add(read.get(0));
      count(read.size() * weight(read.get(0)));
    }
    choices.add(complete(alternative, parts, payloadType));
    for (int i = 1; i < variants.size(); i++) {
      List<Capability> varied = new ArrayList<>(parts);
      varied.set(varying, variants.get(i));
      choices.add(complete(alternative, varied, expanding ? null : payloadType));
    }
  }

  /**
   * Moves to the format what its transport says of it: feedback for {@code *}, and an SCTP port's
   * use.
   */
  private Choice complete(
      Alternative alternative, List<Capability> parts, @Nullable String payloadType) {
    Choice choice = new Choice(alternative, parts, payloadType, List.of());
    Capability format = choice.format();
    Capability transport = choice.transport();
    if (format == null || transport == null) {
      return choice;
    }
    Capability completed = format;
    List<Feature> feedback = wildcards.computeIfAbsent(transport, Party::feedback);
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
                  new Codec("webrtc-datachannel", null, Map.of(), Set.of(), List.of(), List.of()));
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

  private static long weight(Capability capability) {
    long weight = capability.terms().size() + capability.codec().feedback().size();
    for (Term term : capability.terms()) {
      for (Feature option : term.options()) {
        weight +=
            option.value() instanceof Value.TokenSet set
                ? set.tokens().size() / TOKENS_PER_ELEMENT
                : 0;
      }
    }
    return weight;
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
    Map<String, Choice> complete = new HashMap<>();
    for (Choice choice : choices) {
      if (choice.payloadType() != null && !choice.isOrphan()) {
        complete.putIfAbsent(choice.payloadType(), choice);
      }
    }
    boolean waiting = false;
    for (int i = 0; i < choices.size(); i++) {
      Choice choice = choices.get(i);
      if (choice.isOrphan()) {
        List<String> written = choice.codec().references();
        List<Choice> targets = new ArrayList<>(1);
        for (String reference : written.size() == 1 ? written : new LinkedHashSet<>(written)) {
          targets.add(complete.get(reference));
        }
        if (targets.contains(null)) {
          waiting = true;
        } else {
          choices.set(
              i, new Choice(choice.source(), choice.parts(), choice.payloadType(), targets));
        }
      }
    }
    return waiting;
  }

  private @Nullable String payloadType(Alternative alternative) {
    for (int pass = 0; pass < 2; pass++) {
      for (Definition definition : alternative.definitions()) {
        if (definition.element().equals(Elements.RTP_UDP)) {
          // It nearly always stands on the alternative itself, which saves resolving.
          Optional<Feature> stated =
              (pass == 0 ? definition : references.resolve(definition))
                  .feature(Elements.PAYLOAD_TYPE);
          if (stated.isPresent() && Words.isDigits(stated.get().value().text())) {
            return stated.get().value().text();
          }
        }
      }
    }
    return null;
  }

  /** A capability that inherits nothing reads the same as a bare reference to it. */
  private List<Capability> readDeclared(Definition definition) {
    String name = definition.name();
    return name != null
            && definition.ref() == null
            && references.find(name).orElse(null) == definition
        ? readShared(definition.reference(), null)
        : read(definition, null);
  }

  private List<Capability> readShared(Definition definition, @Nullable String payloadType) {
    List<Feature> own = definition.features();
    boolean bare =
        own.isEmpty()
            || (own.size() == 1
                && definition.element().equals(Elements.RTP_UDP)
                && own.get(0).element().equals(Elements.PAYLOAD_TYPE));
    if (definition.ref() == null || !bare) {
      return read(definition, payloadType);
    }
    List<Capability> known = shared.get(definition.ref());
    if (known == null || !known.get(0).element().equals(definition.element())) {
      known = read(definition, null);
      shared.put(definition.ref(), known);
    }
    Capability first = known.get(0);
    return first.isFormat() && first.codec().encoding() == null
        ? read(definition, payloadType)
        : known;
  }

  private List<Capability> read(Definition definition, @Nullable String payloadType) {
    List<Definition> chain = references.chain(definition);
    List<String> names = new ArrayList<>(1);
    List<Definition> capabilities = new ArrayList<>(1);
    for (Definition link : chain) {
      if (declared.contains(link)) {
        capabilities.add(link);
        if (link.name() != null) {
          names.add(link.name());
        }
      }
    }
    boolean borrowed = chain.size() == 2 && definition.features().isEmpty();
    List<Feature> features =
        borrowed ? chain.get(1).features() : references.resolve(definition).features();
    Predicate<Feature> negotiable =
        definition.ref() == null ? feature -> true : new Declared(capabilities);
    count(features.size() - definition.features().size());
    for (Feature feature : features) {
      Values.checkDigits(feature.value(), settings.limits());
    }
    QName element = definition.element();
    if (Elements.isTransport(element)) {
      return List.of(TransportReader.read(element, features, negotiable, names, settings.limits()));
    }
    if (CodecReader.isFormat(element)) {
      List<Capability> variants = new ArrayList<>(1);
      for (List<Feature> variant : Variants.of(element, features, settings, expanding)) {
        variants.add(
            new CodecReader(element, settings, collapsing)
                .read(variant, negotiable, names, payloadType));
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
        new Capability(element, names, pool(terms, settings.limits()), parameters, Codec.NONE));
  }

  /**
   * Tells the features that a chain's capabilities have. The standard packages seldom ask, so it
   * starts late.
   */
  private static final class Declared implements Predicate<Feature> {
    private final List<Definition> capabilities;
    private @Nullable Set<Feature.Key> keys;

    Declared(List<Definition> capabilities) {
      this.capabilities = capabilities;
    }

    @Override
    public boolean test(Feature feature) {
      if (keys == null) {
        keys = new HashSet<>();
        for (Definition capability : capabilities) {
          for (Feature own : capability.features()) {
            keys.add(own.key());
          }
        }
      }
      return keys.contains(feature.key());
    }
  }
}
