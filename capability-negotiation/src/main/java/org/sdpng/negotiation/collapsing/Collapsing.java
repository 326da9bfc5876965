package org.sdpng.negotiation.collapsing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sdpng.Limit;
import org.sdpng.model.Description;
import org.sdpng.model.Status;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.ChoiceIndex;
import org.sdpng.negotiation.matching.ChoiceReader;
import org.sdpng.negotiation.matching.KeptCodecs;
import org.sdpng.negotiation.matching.Matcher;
import org.sdpng.negotiation.matching.Purpose;
import org.sdpng.negotiation.matching.Settings;
import org.sdpng.negotiation.outlining.StreamTable;
import org.sdpng.negotiation.outlining.Tables;
import org.sdpng.view.PotentialConfigurations;
import org.sdpng.view.ResolvedSession;
import org.sdpng.view.ResolvedStream;

/** One collapse of several descriptions. Immutable and thread-safe once made. */
public final class Collapsing {
  private final List<Description> parties;
  private final Settings settings;
  private final Fold fold;
  private final List<Lineup> lineups;
  private final List<Choice> capabilities;
  private final List<List<Choice>> alternatives = new ArrayList<>();
  private final Description result;

  /** Collapses at least one description. */
  public Collapsing(List<Description> given, Settings settings, boolean openWorld) {
    this.parties =
        given.stream()
            .map(
                party ->
                    PotentialConfigurations.asAlternatives(party, settings.limits(), unheard -> {}))
            .toList();
    this.settings = settings;
    this.fold =
        new Fold(new Matcher(Purpose.COLLAPSE, openWorld, settings.limits()), settings.limits());
    this.lineups =
        Lineup.of(
            parties.stream().map(party -> ResolvedSession.of(party, settings.limits())).toList());
    List<Choice> common = List.of();
    boolean[] anyMedia = new boolean[lineups.size()];
    for (int position = 0; position < parties.size(); position++) {
      ChoiceReader party = ChoiceReader.peer(settings);
      common = next(position, common, party.capabilities(parties.get(position)));
      long entries = common.size();
      for (int i = 0; i < lineups.size(); i++) {
        List<Choice> own = choices(party, lineups.get(i), position);
        anyMedia[i] |= KeptCodecs.hasMedia(own);
        if (position == 0) {
          alternatives.add(List.of());
        }
        alternatives.set(i, next(position, alternatives.get(i), own));
        entries += alternatives.get(i).size();
        if (position > 0 || parties.size() == 1) {
          settings.limits().check(Limit.COLLAPSE_RESULT, entries);
        }
      }
    }
    this.capabilities = settled(common);
    for (int i = 0; i < lineups.size(); i++) {
      alternatives.set(i, settled(fold.accompanied(alternatives.get(i), !anyMedia[i])));
    }
    this.result = new CommonDescription(capabilities).write(lineups, alternatives);
  }

  /** Returns what the parties have in common. */
  public Description result() {
    return result;
  }

  /**
   * Returns whether no component has a common alternative; without components, no capability is
   * common.
   */
  public boolean isEmpty() {
    return lineups.isEmpty()
        ? capabilities.isEmpty()
        : alternatives.stream().allMatch(List::isEmpty);
  }

  /** Returns the number of parties. */
  public int size() {
    return parties.size();
  }

  /** Explains the result, by components if there are any and else by capabilities. */
  public Tables tables(List<String> names) {
    List<ChoiceReader> read = parties.stream().map(party -> ChoiceReader.peer(settings)).toList();
    List<StreamTable> sections = new ArrayList<>();
    if (lineups.isEmpty()) {
      List<List<Choice>> own =
          parties.stream().map(party -> ChoiceReader.peer(settings).capabilities(party)).toList();
      sections.add(new Tabulation(fold, names, own).table("capabilities", null, capabilities));
    }
    for (int i = 0; i < lineups.size(); i++) {
      List<List<Choice>> own = new ArrayList<>();
      for (int position = 0; position < read.size(); position++) {
        own.add(choices(read.get(position), lineups.get(i), position));
      }
      String name = Objects.requireNonNull(result.components().get(i).name());
      sections.add(
          new Tabulation(fold, names, own)
              .table(name, lineups.get(i).media(), alternatives.get(i)));
    }
    return new Tables(names, parties, sections, false);
  }

  private List<Choice> next(int position, List<Choice> sofar, List<Choice> own) {
    if (position == 0) {
      return Fold.distinct(own).stream()
          .filter(choice -> !choice.isOrphan() && !choice.isUnnamed())
          .toList();
    }
    return sofar.isEmpty()
        ? sofar
        : fold.step(sofar, new ChoiceIndex(Fold.distinct(own), fold.matcher()));
  }

  private static List<Choice> choices(ChoiceReader party, Lineup lineup, int position) {
    ResolvedStream component = lineup.members().get(position);
    return component == null || Status.UNUSED.equals(component.status())
        ? List.of()
        : party.choices(component);
  }

  private static List<Choice> settled(List<Choice> choices) {
    return Fold.distinct(choices.stream().map(Choice::settled).toList());
  }
}
