package org.sdpng.negotiation.offeranswer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.explanation.Explanation;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.Comparison;
import org.sdpng.negotiation.matching.Labels;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.view.Configuration;
import org.sdpng.view.Transport;

/** Says for one offered stream what became of each format, and why. */
final class AnswerTable {
  static final List<String> PARTIES = List.of("offer", "local");
  private static final Explanation.Cell ABSENT = new Explanation.Cell(Explanation.Support.NO, "");

  private AnswerTable() {}

  static Explanation.Section section(AnsweredSection section, Local local) {
    StreamMatch match = section.match();
    Set<Choice> used = new HashSet<>();
    if (match != null && section.refusal() == null) {
      match.kept.forEach(kept -> used.add(kept.offered()));
    }
    List<Explanation.Row> rows = new ArrayList<>();
    for (Choice choice : section.offered().choices()) {
      Explanation.Cell cell = ABSENT;
      Reason reason = Comparison.flaw(choice);
      if (match != null) {
        Match found = match.match(choice);
        Comparison comparison =
            found != null
                ? new Comparison(found.local(), null)
                : Comparison.of(choice, local.choices(match.serving), match.matcher);
        cell = comparison.cell();
        reason = reason != null ? reason : reason(choice, match, comparison);
      }
      if (reason == null) {
        reason =
            section.refusal() != null
                ? section.refusal()
                : Reason.of("repeated", "the offer lists its payload type more than once");
      }
      List<Explanation.Cell> cells =
          List.of(new Explanation.Cell(Explanation.Support.YES, Labels.details(choice)), cell);
      rows.add(
          new Explanation.Row(
              label(choice, section.offered()),
              choice.source().name(),
              cells,
              used.contains(choice) ? null : reason));
    }
    return new Explanation.Section(
        section.offered().name(),
        section.offered().resolved().media(),
        Comparison.sharpened(section.refusal(), rows),
        rows);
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
        ? Reason.of("not-supported", "local has no " + Labels.of(choice))
        : reason;
  }
}
