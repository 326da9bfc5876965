package org.sdpng.negotiation.matching;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.format.FormatRule;
import org.sdpng.negotiation.parameters.ParameterRule;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.Protocols;

/** Finds what two choices have in common (draft section 3.2). Immutable and thread-safe. */
public final class Matcher {
  private final Purpose purpose;
  private final boolean openWorld;
  private final Limits limits;

  /**
   * Makes a matcher; in an open world, a feature that a party does not mention is unconstrained.
   */
  public Matcher(Purpose purpose, boolean openWorld, Limits limits) {
    this.purpose = purpose;
    this.openWorld = openWorld;
    this.limits = limits;
  }

  /** Returns whether a party that lacks a term thereby accepts it. */
  boolean mayBeAbsent(Term term) {
    return openWorld || (purpose != Purpose.COLLAPSE && term.element().equals(Elements.NETWORK));
  }

  /** Returns whether a term's values meet by the plain rules, so that an index can look them up. */
  boolean comparesPlainly(Term term) {
    QName name = term.element();
    return purpose == Purpose.COLLAPSE
        || !(name.equals(Elements.PROFILE) || name.equals(Elements.PROTOCOL));
  }

  /**
   * Returns whether rtx and RED match only when what they protect does; an answerer sees to that
   * itself.
   */
  boolean comparesProtection() {
    return purpose == Purpose.COLLAPSE;
  }

  /** Returns the first thing that two choices have in common, or null. */
  public @Nullable Choice first(Choice first, Choice second) {
    if (!pairsOneWay(first.parts())) {
      List<Choice> all = meet(first, second);
      return all.isEmpty() ? null : all.get(0);
    }
    List<Choice> protects = protection(first, second);
    List<Capability> parts = protects == null ? null : pair(first.parts(), second.parts());
    return protects == null || parts == null
        ? null
        : new Choice(first.source(), parts, first.payloadType(), protects);
  }

  /**
   * Returns what two choices have in common: nothing, one choice, or one for each way in which
   * repeated definitions pair off. It has the first's names, and the second's parameters.
   */
  public List<Choice> meet(Choice first, Choice second) {
    if (pairsOneWay(first.parts())) {
      Choice common = first(first, second);
      return common == null ? List.of() : List.of(common);
    }
    List<Choice> protects = protection(first, second);
    if (protects == null) {
      return List.of();
    }
    return pairOff(first.parts(), second.parts()).stream()
        .map(parts -> new Choice(first.source(), parts, first.payloadType(), protects))
        .toList();
  }

  /**
   * Returns what two choices protect in common, or null if they cannot meet whatever their parts
   * say.
   */
  private @Nullable List<Choice> protection(Choice first, Choice second) {
    if (first.parts().size() != second.parts().size()
        || first.isOrphan()
        || second.isOrphan()
        || first.isUnnamed()
        || second.isUnnamed()) {
      return null;
    }
    if (!comparesProtection() || (first.protects().isEmpty() && second.protects().isEmpty())) {
      return first.protects();
    }
    List<Choice> protects = meetProtected(first, second);
    return protects.isEmpty() ? null : protects;
  }

  /** Returns everything that keeps two choices apart. */
  public List<Conflict> conflicts(Choice first, Choice second) {
    List<Conflict> conflicts = new ArrayList<>();
    Map<QName, Deque<Capability>> waiting = new HashMap<>();
    for (Capability part : second.parts()) {
      waiting.computeIfAbsent(part.element(), unused -> new ArrayDeque<>()).add(part);
    }
    boolean paired = first.parts().size() == second.parts().size();
    for (Capability part : first.parts()) {
      Deque<Capability> partners = waiting.get(part.element());
      if (partners == null || partners.isEmpty()) {
        paired = false;
      } else {
        meet(part, partners.remove(), conflicts);
      }
    }
    if (!paired || second.isOrphan() || second.isUnnamed()) {
      conflicts.add(
          0,
          new Conflict(
              "elements",
              Labels.elements(first),
              Labels.elements(second),
              Conflict.Kind.FUNDAMENTAL));
    } else if (comparesProtection()
        && !(first.protects().isEmpty() && second.protects().isEmpty())
        && meetProtected(first, second).isEmpty()) {
      conflicts.add(
          new Conflict(
              "protects",
              Labels.protectedBy(first),
              Labels.protectedBy(second),
              first.protects().isEmpty() ? Conflict.Kind.VALUE : Conflict.Kind.PROTECTION));
    }
    return conflicts;
  }

  private List<Choice> meetProtected(Choice first, Choice second) {
    if (first.protects().size() != second.protects().size()) {
      return List.of();
    }
    List<Choice> targets = new ArrayList<>(1);
    for (int i = 0; i < first.protects().size(); i++) {
      Choice common = first(first.protects().get(i), second.protects().get(i));
      if (common == null) {
        return List.of();
      }
      targets.add(common);
    }
    return targets;
  }

  private static boolean pairsOneWay(List<Capability> parts) {
    return parts.size() == 1
        || (parts.size() == 2 && !parts.get(0).element().equals(parts.get(1).element()));
  }

  private @Nullable List<Capability> pair(List<Capability> first, List<Capability> second) {
    int partner =
        first.size() == 1 || first.get(0).element().equals(second.get(0).element()) ? 0 : 1;
    Capability one = meet(first.get(0), second.get(partner), null);
    if (one == null || first.size() == 1) {
      return one == null ? null : List.of(one);
    }
    Capability other = meet(first.get(1), second.get(1 - partner), null);
    return other == null ? null : List.of(one, other);
  }

  private List<List<Capability>> pairOff(List<Capability> first, List<Capability> second) {
    // Every way to pair is tried, since keeping only one would make the parties' order matter.
    limits.check(Limit.EXPANSION, first.size());
    List<Pairing> pairings = List.of(new Pairing(List.of(), second));
    for (Capability part : first) {
      List<Pairing> longer = new ArrayList<>();
      for (Pairing pairing : pairings) {
        Set<String> tried = new HashSet<>();
        for (Capability partner : pairing.left()) {
          Capability common = tried.add(partner.signature()) ? meet(part, partner, null) : null;
          if (common != null) {
            longer.add(pairing.with(common, partner));
            limits.check(Limit.EXPANSION, longer.size());
          }
        }
      }
      pairings = longer;
    }
    return pairings.stream().map(Pairing::met).toList();
  }

  /**
   * Returns what two capabilities have in common, or null; with a list, adds every conflict to it.
   */
  @Nullable Capability meet(
      Capability first, Capability second, @Nullable List<Conflict> conflicts) {
    if (!first.element().equals(second.element())) {
      return null;
    }
    PayloadFormat codec = meet(first.codec(), second.codec(), conflicts);
    if (codec == null && conflicts == null) {
      return null;
    }
    if (first.hasTermsOf(second)) {
      return codec == null ? null : first.met(first.terms(), second.parameters(), codec);
    }
    boolean failed = false;
    List<Term> terms = new ArrayList<>(first.terms().size());
    int paired = 0;
    for (Term own : first.terms()) {
      Term theirs = second.namesake(own);
      paired += theirs == null ? 0 : 1;
      failed |=
          !keep(theirs == null ? alone(own) : meet(own, theirs), terms, own, theirs, conflicts);
      if (failed && conflicts == null) {
        return null;
      }
    }
    for (int i = 0; paired < second.terms().size() && i < second.terms().size(); i++) {
      Term theirs = second.terms().get(i);
      if (first.namesake(theirs) == null) {
        failed |= !keep(alone(theirs), terms, null, theirs, conflicts);
      }
    }
    return failed || codec == null ? null : first.met(terms, second.parameters(), codec);
  }

  private Term alone(Term term) {
    return mayBeAbsent(term) ? term : term.emptied(term.optional());
  }

  private Term meet(Term own, Term theirs) {
    Term common = own.meet(theirs, limits);
    if (common.options().isEmpty()
        && purpose != Purpose.CHECK
        && purpose != Purpose.TOLERATE
        && !comparesPlainly(own)) {
      for (String offered : own.options().get(0).value().tokens()) {
        for (String local : theirs.options().get(0).value().tokens()) {
          if (Protocols.serves(local, offered)) {
            return Term.of(Feature.of(own.element(), offered), false, true);
          }
        }
      }
    }
    return common;
  }

  /** Adds a term that survives, and returns false if one that does not survive is mandatory. */
  private boolean keep(
      Term common,
      List<Term> terms,
      @Nullable Term own,
      @Nullable Term theirs,
      @Nullable List<Conflict> conflicts) {
    if (!common.options().isEmpty() || (common.optional() && openWorld)) {
      terms.add(common);
      return true;
    }
    if (!common.optional() && conflicts != null) {
      boolean identity =
          common.anyCase() && (common.name().equals("encoding") || common.name().equals("fmt"));
      conflicts.add(
          identity ? 0 : conflicts.size(),
          new Conflict(
              common.name(),
              own == null ? null : own.text(),
              theirs == null ? null : theirs.text(),
              identity ? Conflict.Kind.FUNDAMENTAL : Conflict.Kind.VALUE));
    }
    return common.optional();
  }

  private @Nullable PayloadFormat meet(
      PayloadFormat first, PayloadFormat second, @Nullable List<Conflict> conflicts) {
    if (first.encoding() == null || !first.encoding().equals(second.encoding())) {
      // At most one names a single encoding; the terms decide whether the other allows it.
      PayloadFormat named =
          first.encoding() != null || first == PayloadFormat.NONE ? first : second;
      return named == PayloadFormat.NONE
          ? named
          : named.with(named.values(), first.sharedFeedback(second.feedback()));
    }
    Settings.Rule rule = first.rule();
    ParameterValues values = first.values();
    boolean failed = false;
    boolean settled =
        rule != null && purpose == Purpose.ANSWER && rule.answersUnchanged(values, second.values());
    for (int i = 0; rule != null && !settled && i < values.size(); i++) {
      String parameter = values.name(i);
      String common = decide(rule.logic, parameter, first.values(), second.values());
      if (common != null) {
        values =
            values.with(
                i,
                common,
                values.isStated(i)
                    || (purpose == Purpose.ANSWER && second.values().isStated(parameter)));
      } else if (conflicts == null) {
        return null;
      } else {
        failed = true;
        conflicts.add(
            new Conflict(
                parameter.isEmpty() ? "fmtp" : parameter,
                Labels.stated(first, parameter),
                Labels.stated(second, parameter),
                Conflict.Kind.VALUE));
      }
    }
    return failed ? null : first.with(values, first.sharedFeedback(second.feedback()));
  }

  private @Nullable String decide(
      FormatRule rule, String parameter, ParameterValues first, ParameterValues second) {
    if (purpose == Purpose.ANSWER) {
      return rule.answer(parameter, first, second);
    }
    String own = first.getOrDefault(parameter, "");
    String theirs = second.getOrDefault(parameter, "");
    if (purpose == Purpose.COLLAPSE) {
      return rule.combine(parameter, own, theirs);
    }
    if (purpose == Purpose.PLAY) {
      return rule.plays(parameter, own, theirs) ? own : null;
    }
    boolean allowed =
        rule.allows(parameter, first, second)
            || (purpose == Purpose.TOLERATE
                && rule instanceof ParameterRule details
                && details.tolerates(parameter, first, second));
    return allowed ? theirs : null;
  }

  private record Pairing(List<Capability> met, List<Capability> left) {
    Pairing with(Capability common, Capability partner) {
      List<Capability> longer = new ArrayList<>(met);
      longer.add(common);
      List<Capability> rest = new ArrayList<>(left);
      rest.remove(partner);
      return new Pairing(longer, rest);
    }
  }
}
