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

/** Says for one offered stream what became of each format, and why. */
final class AnswerTable {
  static final List<String> PARTIES = List.of("offer", "local");

  private static final Explanation.Cell ABSENT = new Explanation.Cell(Explanation.Support.NO, "");

  private AnswerTable() {}

  static Explanation.Section section(Outcome outcome, Local local) {
    Attempt attempt = outcome.attempt();
    Set<Choice> used = new HashSet<>();
    if (attempt != null && outcome.refusal() == null) {
      attempt.kept.forEach(match -> used.add(match.offered()));
    }
    List<Explanation.Row> rows = new ArrayList<>();
    for (Choice choice : outcome.offered().choices()) {
      Explanation.Cell cell = ABSENT;
      Reason reason = Comparison.flaw(choice);
      if (attempt != null) {
        Match match = attempt.match(choice);
        Comparison comparison =
            match != null
                ? new Comparison(match.local(), null)
                : Comparison.of(choice, local.index(attempt.serving), attempt.matcher);
        cell = comparison.cell();
        reason = reason != null ? reason : reason(choice, attempt, comparison);
      }
      if (reason == null) {
        reason =
            outcome.refusal() != null
                ? outcome.refusal()
                : Reason.of("repeated", "the offer lists its payload type more than once");
      }
      String label =
          choice.payloadType() == null || choice.isUnnamed()
              ? Labels.of(choice)
              : choice.payloadType() + " " + Labels.of(choice);
      List<Explanation.Cell> cells =
          List.of(new Explanation.Cell(Explanation.Support.YES, Labels.details(choice)), cell);
      rows.add(
          new Explanation.Row(
              label, choice.source().name(), cells, used.contains(choice) ? null : reason));
    }
    return new Explanation.Section(
        outcome.offered().name(),
        outcome.offered().component().media(),
        Comparison.sharpened(outcome.refusal(), rows),
        rows);
  }

  private static @Nullable Reason reason(Choice choice, Attempt attempt, Comparison comparison) {
    Reason reason = comparison.reason(choice, PARTIES.get(0), PARTIES.get(1));
    reason = reason != null ? reason : attempt.dropped(choice);
    if (reason == null && attempt.match(choice) == null) {
      return Reason.of("not-supported", "local has no " + Labels.of(choice));
    }
    return reason;
  }
}
