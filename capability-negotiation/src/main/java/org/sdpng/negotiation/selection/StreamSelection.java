package org.sdpng.negotiation.selection;

import java.util.ArrayList;
import java.util.Comparator;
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
import org.sdpng.negotiation.matching.Comparison;
import org.sdpng.negotiation.matching.KeptCodecs;
import org.sdpng.negotiation.matching.Labels;
import org.sdpng.negotiation.outlining.FormatRow;
import org.sdpng.negotiation.outlining.StreamTable;
import org.sdpng.negotiation.streams.AtMost;
import org.sdpng.negotiation.streams.Budget;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.Vocabulary;

/** The best playable alternative of one announced component. Not changed once it is made. */
final class StreamSelection {
  static final List<String> PARTIES = List.of("sender", "local");

  private final MediaStream stream;
  private final Receiver receiver;
  private final boolean eventsAlone;
  private final Map<Choice, AtMost> obstacles = new HashMap<>();
  private final @Nullable Choice chosen;

  StreamSelection(MediaStream stream, Receiver receiver, Budget ours, Budget theirs) {
    this.stream = stream;
    this.receiver = receiver;
    this.eventsAlone = !KeptCodecs.hasMedia(stream.choices());
    this.chosen = isOff() ? null : choose(ours, theirs);
  }

  /** Port 0 does not tell here, since an RTSP server leaves the port to SETUP. */
  private boolean isOff() {
    return Status.UNUSED.equals(stream.resolved().status());
  }

  private boolean standsAlone(Choice choice) {
    FormatRule.Role role = choice.codec().role();
    return !choice.isUnnamed()
        && (role == FormatRule.Role.MEDIA || (role == FormatRule.Role.EVENTS && eventsAlone));
  }

  /** Of several transports, one whose keys the receiver cannot use is the last resort. */
  private List<Choice> inOrderOfUse() {
    List<Choice> choices = new ArrayList<>(stream.choices());
    if (stream.transports().size() > 1) {
      choices.sort(Comparator.comparing(choice -> !receiver.hasKeysFor(stream.media(), choice)));
    }
    return choices;
  }

  private @Nullable Choice choose(Budget ours, Budget theirs) {
    for (Choice choice : inOrderOfUse()) {
      List<Capability> players = standsAlone(choice) ? receiver.play(stream.media(), choice) : null;
      if (players != null) {
        AtMost own = ours.obstacle(players);
        AtMost obstacle = own != null ? own : theirs.obstacle(choice.parts());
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

  Component narrowed(Component component) {
    if (chosen != null) {
      return component.withAlternatives(
          List.of(
              component
                  .alternatives()
                  .get(stream.resolved().alternatives().indexOf(chosen.source()))));
    }
    Transport endpoint = stream.transport();
    if (endpoint == null || !endpoint.has(Vocabulary.row("control")) || isOff()) {
      return component.withStatus(Status.UNUSED);
    }
    // In SDP for RTSP every port may be 0, so only the direction can say that a stream is off.
    return component
        .withStatus(Status.UNUSED)
        .withAlternatives(
            component.alternatives().stream().map(StreamSelection::inactive).toList());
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

  StreamTable table() {
    List<FormatRow> rows = new ArrayList<>();
    for (Choice choice : stream.choices()) {
      Comparison comparison = receiver.compare(stream.media(), choice);
      List<Comparison> comparisons = List.of(new Comparison(choice, null), comparison);
      Explanation.Row row =
          new Explanation.Row(
              Labels.of(choice),
              choice.source().name(),
              comparisons.stream().map(Comparison::cell).toList(),
              choice == chosen ? null : reason(choice, comparison));
      rows.add(new FormatRow(choice, row, comparisons, FormatRow.originalOf(choice)));
    }
    Reason refusal =
        isOff() ? off() : Reason.of("no-common-format", "no alternative can be played");
    return new StreamTable(
        stream.name(),
        stream.resolved().media(),
        chosen == null ? refusal : null,
        rows,
        List.of(stream.choices(), receiver.choices(stream.media())),
        () ->
            stream.choices().stream()
                .map(Choice::formatOnly)
                .filter(codec -> receiver.play(stream.media(), codec) != null)
                .toList());
  }

  private Reason reason(Choice choice, Comparison comparison) {
    Reason reason = Comparison.flaw(choice);
    reason = reason != null ? reason : comparison.reason(choice, PARTIES.get(0), PARTIES.get(1));
    AtMost obstacle = obstacles.get(choice);
    if (reason != null || obstacle != null) {
      return reason != null ? reason : Objects.requireNonNull(obstacle).reason();
    }
    if (isOff()) {
      return off();
    }
    if (chosen != null
        && receiver.hasKeysFor(stream.media(), chosen)
        && !receiver.hasKeysFor(stream.media(), choice)) {
      return Reason.of("no-common-keying", "local has no keys of its kind or suite");
    }
    return standsAlone(choice)
        ? Reason.of("single", "the sender prefers another that can be played")
        : Reason.of("single", "it carries no media of its own");
  }

  private static Reason off() {
    return Reason.of("not-in-use", "the sender has it switched off");
  }
}
