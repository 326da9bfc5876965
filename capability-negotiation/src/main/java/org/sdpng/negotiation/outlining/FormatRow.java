package org.sdpng.negotiation.outlining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.explanation.Explanation;
import org.sdpng.negotiation.explanation.Outline;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.format.FormatRule;
import org.sdpng.negotiation.matching.Capability;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.Comparison;
import org.sdpng.negotiation.matching.Conflict;
import org.sdpng.negotiation.matching.Labels;
import org.sdpng.view.Configuration;
import org.sdpng.vocabulary.CodecRole;

/**
 * A row of an explanation, with what it was made from.
 *
 * @param choice the alternative
 * @param row what the explanation says of it
 * @param comparisons how each party stands to it
 * @param original for a retransmission format, the choice in whose row it belongs; else null
 */
public record FormatRow(
    Choice choice, Explanation.Row row, List<Comparison> comparisons, @Nullable Choice original) {
  /** Returns the choice that a retransmission format repeats, or null for any other format. */
  public static @Nullable Choice originalOf(Choice choice) {
    return CodecRole.of(choice.codec().encoding()) == CodecRole.RETRANSMISSION
            && choice.protects().size() == 1
        ? choice.protects().get(0)
        : null;
  }

  boolean accepted() {
    return row.accepted();
  }

  boolean carriesMedia() {
    return choice.codec().role() == FormatRule.Role.MEDIA;
  }

  /** Returns whether every party has the format, perhaps with other values. */
  boolean isKnownToAll() {
    return row.cells().stream().noneMatch(cell -> cell.support() == Explanation.Support.NO);
  }

  /** Returns its protocol and its potential configuration, or "" if it has no transport. */
  String transport() {
    Capability transport = choice.transport();
    Configuration configuration = choice.source().configuration();
    return (transport == null ? "" : Labels.protocol(transport))
        + (configuration == null ? "" : " (configuration " + configuration.number() + ")");
  }

  Outline.Line line(boolean numbered, String remark) {
    String detail = Labels.words(choice);
    String number =
        numbered && choice.payloadType() != null && !choice.isUnnamed()
            ? choice.payloadType() + " "
            : "";
    Reason reason = reason();
    List<Explanation.Cell> cells = new ArrayList<>();
    for (int party = 0; party < comparisons.size(); party++) {
      String own = detail(comparisons.get(party), row.cells().get(party));
      boolean said =
          own.equals(detail) || (reason != null && reason.message().contains("has " + own));
      cells.add(new Explanation.Cell(row.cells().get(party).support(), said ? "" : own));
    }
    return new Outline.Line(number + Labels.name(choice), detail, cells, reason, remark);
  }

  private String detail(Comparison comparison, Explanation.Cell cell) {
    Conflict conflict = comparison.conflict();
    Choice nearest = comparison.nearest();
    if (conflict == null) {
      return nearest == null ? "" : Labels.words(nearest);
    }
    return cell.support() == Explanation.Support.DIFFERS
        ? Objects.requireNonNullElse(
            Labels.profile(choice, conflict.feature(), conflict.second()), cell.detail())
        : "";
  }

  /** The line names its own H.264 profile, so the reason names only those of the others. */
  @Nullable Reason reason() {
    Reason reason = row.reason();
    String feature = reason == null ? null : reason.feature();
    if (reason == null
        || feature == null
        || reason.values().stream()
            .anyMatch(value -> Labels.profile(choice, feature, value.value()) == null)) {
      return reason;
    }
    String own = Labels.value(choice, feature);
    String others =
        reason.values().stream()
            .filter(value -> !Objects.equals(value.value(), own))
            .map(value -> value.party() + " has " + Labels.profile(choice, feature, value.value()))
            .collect(Collectors.joining(", "));
    return others.isEmpty()
        ? reason
        : new Reason(reason.code(), "the profile differs: " + others, feature, reason.values());
  }
}
