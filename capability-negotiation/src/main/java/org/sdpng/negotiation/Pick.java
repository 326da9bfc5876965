package org.sdpng.negotiation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Alternative;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Feature;
import org.sdpng.model.Status;
import org.sdpng.negotiation.explanation.Explanation;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.format.FormatRule;
import org.sdpng.negotiation.matching.Capability;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.Company;
import org.sdpng.negotiation.matching.Comparison;
import org.sdpng.negotiation.matching.Labels;
import org.sdpng.negotiation.streams.Budget;
import org.sdpng.negotiation.streams.Ceiling;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.vocabulary.Elements;

/** The best playable alternative of one announced component. Not changed once it is made. */
final class Pick {
  static final List<String> PARTIES = List.of("sender", "local");

  private final MediaStream stream;
  private final Player player;
  private final boolean eventsAlone;
  private final Map<Choice, Ceiling> obstacles = new HashMap<>();
  private final @Nullable Choice chosen;

  Pick(MediaStream stream, Player player, Budget ours, Budget theirs) {
    this.stream = stream;
    this.player = player;
    this.eventsAlone = !Company.hasMedia(stream.choices());
    this.chosen = isOff() ? null : choose(ours, theirs);
  }

  /** Port 0 does not tell here, since an RTSP server leaves the port to SETUP. */
  private boolean isOff() {
    return Status.UNUSED.equals(stream.component().status());
  }

  private boolean standsAlone(Choice choice) {
    FormatRule.Role role = choice.codec().role();
    return !choice.isUnnamed()
        && (role == FormatRule.Role.MEDIA || (role == FormatRule.Role.EVENTS && eventsAlone));
  }

  private @Nullable Choice choose(Budget ours, Budget theirs) {
    for (Choice choice : stream.choices()) {
      List<Capability> players = standsAlone(choice) ? player.play(stream.media(), choice) : null;
      if (players != null) {
        Ceiling own = ours.obstacle(players);
        Ceiling obstacle = own != null ? own : theirs.obstacle(choice.parts());
        if (obstacle == null) {
          ours.use(players);
          ours.close(true);
          theirs.use(choice.parts());
          theirs.close(true);
          return choice;
        }
        obstacles.put(choice, obstacle);
      }
    }
    return null;
  }

  Component component() {
    Component component = stream.component();
    if (chosen != null) {
      return component.withAlternatives(List.of(chosen.source()));
    }
    Endpoint endpoint = stream.endpoint();
    if (endpoint == null || !endpoint.has(Elements.CONTROL) || isOff()) {
      return component.withStatus(Status.UNUSED);
    }
    // In SDP for RTSP every port may be 0, so only the direction can say that a stream is off.
    return component
        .withStatus(Status.UNUSED)
        .withAlternatives(component.alternatives().stream().map(Pick::inactive).toList());
  }

  private static Alternative inactive(Alternative alternative) {
    List<Definition> definitions = new ArrayList<>();
    for (Definition definition : alternative.definitions()) {
      List<Feature> features = new ArrayList<>(definition.features());
      if (Elements.isTransport(definition.element())) {
        features.add(Feature.of(Elements.DIRECTION, Status.INACTIVE));
      }
      definitions.add(definition.withFeatures(features));
    }
    return alternative.withDefinitions(definitions);
  }

  Explanation.Section section() {
    List<Explanation.Row> rows = new ArrayList<>();
    for (Choice choice : stream.choices()) {
      Comparison comparison = player.compare(stream.media(), choice);
      List<Explanation.Cell> cells =
          List.of(
              new Explanation.Cell(Explanation.Support.YES, Labels.details(choice)),
              comparison.cell());
      rows.add(
          new Explanation.Row(
              Labels.of(choice),
              choice.source().name(),
              cells,
              choice == chosen ? null : reason(choice, comparison)));
    }
    Reason refusal =
        isOff() ? off() : Reason.of("no-common-format", "no alternative can be played");
    return new Explanation.Section(
        stream.name(), stream.component().media(), chosen == null ? refusal : null, rows);
  }

  private Reason reason(Choice choice, Comparison comparison) {
    Reason reason = Comparison.flaw(choice);
    reason = reason != null ? reason : comparison.reason(choice, PARTIES.get(0), PARTIES.get(1));
    Ceiling obstacle = obstacles.get(choice);
    if (reason != null || obstacle != null) {
      return reason != null ? reason : Objects.requireNonNull(obstacle).reason();
    }
    if (isOff()) {
      return off();
    }
    return standsAlone(choice)
        ? Reason.of("single", "the sender prefers another that can be played")
        : Reason.of("single", "it carries no media of its own");
  }

  private static Reason off() {
    return Reason.of("not-in-use", "the sender has it switched off");
  }
}
