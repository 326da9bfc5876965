package org.sdpng.negotiation.offeranswer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.explanation.Explanation;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.ChoiceIndex;
import org.sdpng.negotiation.matching.Comparison;
import org.sdpng.negotiation.matching.Labels;
import org.sdpng.negotiation.matching.Matcher;
import org.sdpng.negotiation.outlining.FormatRow;
import org.sdpng.negotiation.outlining.StreamTable;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.view.Configuration;
import org.sdpng.view.Transport;

/** Says for one offered stream what became of each format, and why. */
final class AnswerTable {
  static final List<String> PARTIES = List.of("offer", "local");

  private AnswerTable() {}

  static StreamTable of(AnsweredSection section, Local local) {
    StreamMatch match = section.match();
    Set<Choice> used = new HashSet<>();
    if (match != null && section.refusal() == null) {
      match.kept.forEach(kept -> used.add(kept.offered()));
    }
    List<FormatRow> rows = new ArrayList<>();
    for (Choice choice : section.offered().choices()) {
      Comparison comparison = Comparison.absent(choice);
      Reason reason = Comparison.flaw(choice);
      if (match != null) {
        Match found = match.match(choice);
        comparison =
            found != null
                ? new Comparison(found.local(), null)
                : Comparison.of(choice, local.choices(match.serving), match.matcher);

        reason = reason != null ? reason : reason(choice, match, comparison);
      }
      if (reason == null) {
        reason =
            section.refusal() != null
                ? section.refusal()
                : Reason.of("repeated", "the offer lists its payload type more than once");
      }
      List<Comparison> comparisons = List.of(new Comparison(choice, null), comparison);
      Explanation.Row row =
          new Explanation.Row(
              label(choice, section.offered()),
              choice.source().name(),
              comparisons.stream().map(Comparison::cell).toList(),
              used.contains(choice) ? null : reason);
      rows.add(new FormatRow(choice, row, comparisons, FormatRow.originalOf(choice)));
    }
    List<Choice> offered = section.offered().choices();
    List<Choice> own =
        local.positions(section.offered().media()).stream()
            .mapToObj(local.session.streams()::get)
            .flatMap(stream -> stream.choices().stream())
            .toList();
    return new StreamTable(
        section.offered().name(),
        section.offered().resolved().media(),
        Comparison.sharpened(section.refusal(), rows.stream().map(FormatRow::row).toList()),
        rows,
        List.of(offered, own),
        () -> commonCodecs(offered, own, match == null ? local.matcher : match.matcher));
  }

  private static List<Choice> commonCodecs(
      List<Choice> offered, List<Choice> own, Matcher matcher) {
    ChoiceIndex index = new ChoiceIndex(own.stream().map(Choice::formatOnly).toList(), matcher);
    return offered.stream()
        .map(Choice::formatOnly)
        .filter(codec -> Comparison.of(codec, index, matcher).conflict() == null)
        .toList();
  }

  private static String label(Choice choice, MediaStream offered) {
    String label =
        choice.payloadType() == null || choice.isUnnamed()
            ? Labels.of(choice)
            : choice.payloadType() + " " + Labels.of(choice);
    Configuration configuration = choice.source().configuration();
    Transport end = offered.transport(choice);
    if (end == null || !offered.hasPotentialConfigurations()) {
      return label;
    }
    return label
        + " over "
        + end.protocol()
        + (configuration == null ? "" : " (configuration " + configuration.number() + ")");
  }

  private static @Nullable Reason reason(Choice choice, StreamMatch match, Comparison comparison) {
    Reason reason = comparison.reason(choice, PARTIES.get(0), PARTIES.get(1));
    reason = reason != null ? reason : match.dropped(choice);
    return reason == null && match.match(choice) == null
        ? new Reason(
            "not-supported",
            "local has no " + Labels.of(choice),
            null,
            List.of(new Reason.PartyValue(PARTIES.get(1), null)))
        : reason;
  }
}
