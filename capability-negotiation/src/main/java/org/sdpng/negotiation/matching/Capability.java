package org.sdpng.negotiation.matching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Definition;
import org.sdpng.model.Feature;
import org.sdpng.model.Namespace;
import org.sdpng.view.Name;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.view.UniqueNames;
import org.sdpng.vocabulary.Elements;

/**
 * A definition with its references resolved, and its features sorted into terms and parameters.
 * Immutable.
 */
public final class Capability {
  private static final int SHORT_LIST = 8;

  private final QName element;
  private final ResolvedDefinition source;
  private final List<Term> terms;
  private final List<Feature> parameters;
  private final PayloadFormat codec;
  private final @Nullable Map<Feature.Key, Term> byKey;
  // Racing threads would store equal strings.
  private @Nullable String signature;

  Capability(
      ResolvedDefinition source, List<Term> terms, List<Feature> parameters, PayloadFormat codec) {
    this.element = source.element();
    this.source = source;
    this.terms = terms;
    this.parameters = parameters;
    this.codec = codec;
    Map<Feature.Key, Term> index = null;
    if (terms.size() > SHORT_LIST) {
      index = new HashMap<>();
      for (Term term : terms) {
        index.put(term.key(), term);
      }
    }
    this.byKey = index;
  }

  /** Returns the element's name. */
  public QName element() {
    return element;
  }

  /**
   * Returns the names of the elements in {@code cap} that it is or inherits from, nearest first.
   */
  public List<String> names() {
    return source.capabilities().stream().map(Definition::name).filter(Objects::nonNull).toList();
  }

  /** Returns what is negotiable. */
  public List<Term> terms() {
    return terms;
  }

  /** Returns what belongs to its party alone. */
  public List<Feature> parameters() {
    return parameters;
  }

  /** Returns what it has as a payload format. */
  public PayloadFormat codec() {
    return codec;
  }

  /** Returns whether it is a transport of the standard packages. */
  boolean isTransport() {
    return source.isTransport();
  }

  /** Returns whether it is a codec or another format of the standard packages. */
  public boolean isFormat() {
    return codec != PayloadFormat.NONE;
  }

  /** Returns its term for the same property as another's, or null. */
  @Nullable Term namesake(Term other) {
    if (byKey != null) {
      return byKey.get(other.key());
    }
    for (Term term : terms) {
      if (term.hasKeyOf(other)) {
        return term;
      }
    }
    return null;
  }

  /**
   * Returns whether another has just the same single tokens, so that meeting it changes no term.
   */
  boolean hasTermsOf(Capability other) {
    boolean same = terms.size() == other.terms.size();
    for (int i = 0; same && i < terms.size(); i++) {
      same = terms.get(i).isTokenOf(other.terms.get(i));
    }
    return same;
  }

  /** Returns the term with a local name from the standard packages, or null. */
  public @Nullable Term term(String localName) {
    for (Term term : terms) {
      if (term.element().getLocalPart().equals(localName)
          && Namespace.of(term.element()).isPresent()) {
        return term;
      }
    }
    return null;
  }

  /** Returns the single value of such a term, or null. */
  public @Nullable String single(String localName) {
    Term term = term(localName);
    return term == null ? null : term.single();
  }

  /** Returns a transport's protocol, or "" if it states none. */
  public String protocol() {
    Term term = term(element.equals(Elements.RTP_UDP) ? "profile" : "protocol");
    List<String> tokens =
        term == null || term.options().isEmpty()
            ? List.of()
            : term.options().get(0).value().tokens();
    return tokens.isEmpty() ? "" : tokens.get(0);
  }

  /**
   * Returns what this capability has become by meeting another. Mostly nothing is lost, and its
   * signature stands.
   */
  Capability met(List<Term> common, List<Feature> theirs, PayloadFormat decided) {
    Capability met = new Capability(source, common, theirs, decided);
    if (signature != null
        && common.equals(terms)
        && decided.values().equals(codec.values())
        && decided.feedback().equals(codec.feedback())) {
      met.signature = signature;
    }
    return met;
  }

  /** Returns this capability with another party's parameters. */
  public Capability withParameters(List<Feature> changed) {
    return new Capability(source, terms, changed, codec);
  }

  /** Returns this capability with one token as the value of a term. */
  public Capability withToken(QName feature, String token) {
    List<Term> changed = new ArrayList<>(terms);
    changed.replaceAll(
        term ->
            term.element().equals(feature)
                ? Term.of(Feature.of(feature, token), term.optional(), term.anyCase())
                : term);
    return new Capability(source, changed, parameters, codec);
  }

  Capability withCodec(PayloadFormat changed) {
    return new Capability(source, terms, parameters, changed);
  }

  /** Returns what is negotiable as features; with {@code marked}, feedback is shown as optional. */
  public List<Feature> features(boolean marked) {
    List<Feature> features =
        new ArrayList<>(
            terms.size()
                + (isFormat()
                    ? codec.values().size() + codec.feedback().size() + parameters.size() + 1
                    : 0));
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      term.addTo(features, term.optional() && (marked || !term.element().equals(Elements.NETWORK)));
    }
    codec.addWritten(features);
    for (int i = 0; i < codec.feedback().size(); i++) {
      Feature kind = codec.feedback().get(i);
      features.add(marked ? kind.withOptional(true) : kind);
    }
    return features;
  }

  /**
   * Returns text that is equal for two capabilities exactly when what is negotiable is the same.
   */
  public String signature() {
    String known = signature;
    if (known == null) {
      Set<String> lines = new TreeSet<>();
      for (Term term : terms) {
        lines.add(term.signature());
      }
      codec.values().forEach((name, value) -> lines.add(name + "=" + value));
      for (Feature kind : codec.feedback()) {
        lines.add(Term.of(kind, true, false).signature());
      }
      known = element + "\r" + String.join("\r", lines);
      signature = known;
    }
    return known;
  }

  /** Returns this capability without the traces of optional features that conflicted. */
  Capability settled() {
    List<Term> live = new ArrayList<>(terms);
    return live.removeIf(term -> term.options().isEmpty())
        ? new Capability(source, live, parameters, codec)
        : this;
  }

  /** Returns the name to write it under: its own if it has one, else one made from what it is. */
  public Name wantedName() {
    Name own = source.capabilityName();
    return own != null
        ? own
        : new Name.Given(
            UniqueNames.slug(
                Objects.requireNonNullElse(codec.encoding(), element.getLocalPart()), "unnamed"));
  }
}
