package org.sdpng.negotiation.outlining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sdpng.negotiation.explanation.Outline;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.format.FormatRule;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.Comparison;
import org.sdpng.negotiation.matching.Labels;

/**
 * Why a stream is refused, in words that need no table beside them.
 *
 * @param reason the stream's reason, with what its rows would have added
 * @param advice what would bridge the parties, or ""
 */
record RefusalSummary(Reason reason, String advice) {
  private static final int MOST_CODECS = 8;
  private static final int MOST_REASONS = 3;

  static RefusalSummary of(
      StreamTable table, Reason refusal, List<String> parties, boolean numbered) {
    List<FormatRow> media = table.rows().stream().filter(FormatRow::carriesMedia).toList();
    boolean general = refusal.code().equals("no-common-format");
    Reason reason =
        Objects.requireNonNull(
            Comparison.sharpened(refusal, media.stream().map(FormatRow::row).toList()));
    String bridge = TransportBridge.between(reason, table.choices());
    if (!general && bridge == null && !Comparison.isAboutTransport(reason)) {
      return new RefusalSummary(refusal, "");
    }
    List<String> common = codecs(table.commonCodecs().get());
    boolean transport = bridge != null || Comparison.isAboutTransport(reason);
    if (transport && !common.isEmpty()) {
      return new RefusalSummary(
          reworded(
              reason,
              "only the transport differs: "
                  + (bridge == null ? reason.message() : withoutFeature(reason))),
          (parties.size() == 2 ? "Both have " : "All have ")
              + listed(common, ", ", MOST_CODECS)
              + (bridge == null ? "." : ". " + bridge));
    }
    List<String> causes = causes(media, false, numbered);
    boolean codecs = media.stream().anyMatch(row -> row.choice().format() != null);
    String cause =
        !causes.isEmpty()
            ? listed(causes, "; ", MOST_REASONS)
            : codecs && common.isEmpty()
                ? inventory(parties, table.choices())
                : listed(
                    causes(media.isEmpty() ? table.rows() : media, true, numbered),
                    "; ",
                    MOST_REASONS);
    String verdict =
        codecs && common.isEmpty()
            ? "no codec is common"
            : general ? refusal.message() : "no format is common";
    return new RefusalSummary(
        reworded(
            reason,
            verdict
                + (cause.isEmpty() ? "" : ": " + cause)
                + (!transport || !codecs
                    ? ""
                    : "; the transport differs too: " + withoutFeature(reason))),
        "");
  }

  /**
   * Returns why formats failed: those that came near, or all. A codec has one entry for a feature.
   */
  private static List<String> causes(List<FormatRow> rows, boolean all, boolean numbered) {
    Map<String, String> causes = new LinkedHashMap<>();
    for (FormatRow row : rows) {
      Reason reason = row.reason();
      if (reason == null || (!all && Comparison.isAboutTransport(reason))) {
        continue;
      }
      Outline.Line line = row.line(numbered, "");
      if (!reason.code().equals("not-supported")
          && (row.isKnownToAll() || row.choice().isUnnamed())) {
        String name = (line.name() + " " + line.detail()).strip();
        causes.putIfAbsent(
            Labels.name(row.choice()) + " " + reason.feature(),
            row.choice().isUnnamed() ? reason.message() : name + " (" + reason.message() + ")");
      } else if (all) {
        causes.putIfAbsent(reason.message(), reason.message());
      }
    }
    return List.copyOf(causes.values());
  }

  /** Says which codecs each party has. Parties that have the same ones are named together. */
  private static String inventory(List<String> parties, List<List<Choice>> choices) {
    Map<List<String>, List<String>> owners = new LinkedHashMap<>();
    for (int i = 0; i < parties.size(); i++) {
      owners
          .computeIfAbsent(codecs(choices.get(i)), unused -> new ArrayList<>())
          .add(parties.get(i));
    }
    List<String> clauses = new ArrayList<>();
    owners.forEach(
        (codecs, names) ->
            clauses.add(
                listed(names, ", ", MOST_REASONS)
                    + (names.size() == 1 ? " has " : " have ")
                    + (codecs.isEmpty() ? "none" : listed(codecs, ", ", MOST_CODECS))));
    return listed(clauses, "; ", MOST_CODECS);
  }

  /** Names the codecs that carry media. */
  private static List<String> codecs(List<Choice> choices) {
    return choices.stream()
        .filter(choice -> choice.format() != null)
        .filter(choice -> choice.codec().role() == FormatRule.Role.MEDIA)
        .map(Labels::name)
        .distinct()
        .toList();
  }

  private static String listed(List<String> items, String separator, int most) {
    int shown = items.size() == most + 1 ? most + 1 : Math.min(most, items.size());
    return String.join(separator, items.subList(0, shown))
        + (shown < items.size() ? " and " + (items.size() - shown) + " more" : "");
  }

  private static String withoutFeature(Reason reason) {
    String prefix = reason.feature() + ": ";
    return reason.message().startsWith(prefix)
        ? reason.message().substring(prefix.length())
        : reason.message();
  }

  private static Reason reworded(Reason reason, String message) {
    return new Reason(reason.code(), message, reason.feature(), reason.values());
  }
}
