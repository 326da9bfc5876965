package org.sdpng.negotiation.selection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.sdpng.internal.Findings;
import org.sdpng.model.Alternative;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Markup;
import org.sdpng.model.References;
import org.sdpng.negotiation.matching.Settings;
import org.sdpng.negotiation.outlining.Tables;
import org.sdpng.negotiation.streams.AtMost;
import org.sdpng.negotiation.streams.Budget;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;
import org.sdpng.text.Words;
import org.sdpng.view.PotentialConfigurations;

/** One selection from one announcement. Immutable and thread-safe once made. */
public final class Selecting {
  private final Settings settings;
  private final List<StreamSelection> streams = new ArrayList<>();
  private final List<Description> parties;
  private final Description result;

  /**
   * Selects what a receiver can play, within the constraints of its description and of the
   * announcement.
   */
  public Selecting(
      Description announced,
      Description local,
      Receiver receiver,
      Settings settings,
      Findings findings) {
    this.settings = settings;
    this.parties = List.of(announced, local);
    Description announcement =
        PotentialConfigurations.asAlternatives(announced, settings.limits(), unheard -> {});
    Budget ours = Budget.of(AtMost.of(local, "the local description", findings));
    Budget theirs = Budget.of(AtMost.of(announcement, "the announcement", findings));
    List<Component> components = new ArrayList<>();
    for (MediaStream stream : Session.actual(announcement, settings).streams()) {
      StreamSelection selection = new StreamSelection(stream, receiver, ours, theirs);
      streams.add(selection);
      components.add(selection.narrowed(announcement.components().get(stream.position())));
    }
    this.result = narrowed(announcement, components);
  }

  /** Returns the announcement with one alternative for each playable component. */
  public Description result() {
    return result;
  }

  /** Works out the reasons. */
  public Tables tables() {
    return new Tables(
        StreamSelection.PARTIES,
        parties,
        streams.stream().map(StreamSelection::table).toList(),
        false);
  }

  /**
   * Returns the announcement with other components, and without what only the dropped alternatives
   * referred to.
   */
  private Description narrowed(Description announcement, List<Component> components) {
    References references = References.of(announcement, settings.limits());
    Set<Definition> dropped = referred(announcement.components(), references);
    referred(components, references).forEach(dropped::remove);
    for (Markup.Element constraint : announcement.constraints()) {
      for (String name : Words.split(constraint.attributes().getOrDefault("of", ""))) {
        references.find(name).ifPresent(named -> references.chain(named).forEach(dropped::remove));
      }
    }
    List<Definition> capabilities =
        announcement.capabilities().stream().filter(element -> !dropped.contains(element)).toList();
    List<Definition> definitions =
        announcement.definitions().stream().filter(element -> !dropped.contains(element)).toList();
    return new Description(
        capabilities,
        definitions,
        components,
        announcement.constraints(),
        announcement.parts(),
        announcement.attributes(),
        announcement.namespaces());
  }

  private static Set<Definition> referred(List<Component> components, References references) {
    Set<Definition> referred = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Component component : components) {
      for (Alternative alternative : component.alternatives()) {
        alternative
            .definitions()
            .forEach(definition -> referred.addAll(references.chain(definition)));
      }
    }
    return referred;
  }
}
