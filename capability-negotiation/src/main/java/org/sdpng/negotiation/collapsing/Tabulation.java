package org.sdpng.negotiation.collapsing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.negotiation.explanation.Explanation;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.matching.Capability;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.ChoiceIndex;
import org.sdpng.negotiation.matching.Comparison;
import org.sdpng.negotiation.matching.Conflict;
import org.sdpng.negotiation.matching.KeptCodecs;
import org.sdpng.negotiation.matching.Labels;
import org.sdpng.negotiation.outlining.FormatRow;
import org.sdpng.negotiation.outlining.StreamTable;

/**
 * Makes the table of one component: what is common, then what each party has that is not, and why.
 */
final class Tabulation {
  private final Fold fold;
  private final List<String> names;
  private final List<ChoiceIndex> parties;
  private final boolean mixedProtocols;

  Tabulation(Fold fold, List<String> names, List<List<Choice>> choices) {
    this.fold = fold;
    this.names = names;
    this.parties =
        choices.stream().map(own -> new ChoiceIndex(Fold.distinct(own), fold.matcher())).toList();
    this.mixedProtocols =
        choices.stream()
            .anyMatch(
                own ->
                    own.stream()
                            .map(Choice::transport)
                            .filter(Objects::nonNull)
                            .map(Capability::protocol)
                            .distinct()
                            .count()
                        > 1);
  }

  StreamTable table(String name, @Nullable String media, List<Choice> common) {
    List<FormatRow> rows = new ArrayList<>();
    for (Choice choice : common) {
      List<Comparison> comparisons = compare(choice);
      // A feature that was optional and dropped must not count against the party that has it.
      List<Explanation.Cell> cells =
          comparisons.stream()
              .map(
                  comparison ->
                      comparison.conflict() == null
                          ? comparison.cell()
                          : new Explanation.Cell(Explanation.Support.YES, ""))
              .toList();
      Explanation.Row row = new Explanation.Row(label(choice), choice.source().name(), cells, null);
      rows.add(new FormatRow(choice, row, comparisons, FormatRow.originalOf(choice)));
    }
    ChoiceIndex kept = new ChoiceIndex(common, fold.matcher());
    Set<String> seen = new HashSet<>();
    Set<String> labels = new HashSet<>();
    Set<List<?>> shown = new HashSet<>();
    for (int owner = 0; owner < parties.size(); owner++) {
      for (Choice choice : formats(parties.get(owner))) {
        if (seen.add(choice.signature()) && fold.step(List.of(choice), kept).isEmpty()) {
          List<Comparison> comparisons = new ArrayList<>(compare(choice));
          comparisons.set(owner, new Comparison(choice, null));
          Explanation.Row row = refused(choice, owner, comparisons);
          // Choices that differ only in preferences or in their transport would read alike.
          boolean first = labels.add(row.format());
          if (shown.add(List.of(row.format(), row.cells()))
              && (first || !Comparison.isAboutTransport(row.reason()))) {
            rows.add(new FormatRow(choice, row, comparisons, original(choice, kept)));
          }
        }
      }
    }
    Reason refusal =
        common.isEmpty()
            ? Comparison.sharpened(nothingInCommon(), rows.stream().map(FormatRow::row).toList())
            : null;
    return new StreamTable(
        name,
        media,
        refusal,
        rows,
        parties.stream().map(ChoiceIndex::all).toList(),
        this::commonCodecs);
  }

  /** A party's own codec has its row as the common one that it has become. */
  private @Nullable Choice original(Choice choice, ChoiceIndex kept) {
    Choice own = FormatRow.originalOf(choice);
    Comparison common = own == null ? null : Comparison.of(own, kept, fold.matcher());
    return common != null && common.conflict() == null ? common.nearest() : own;
  }

  private List<Choice> commonCodecs() {
    List<Choice> common = codecs(parties.get(0));
    for (ChoiceIndex party : parties.subList(1, parties.size())) {
      common = fold.step(common, new ChoiceIndex(codecs(party), fold.matcher()));
    }
    return common;
  }

  private static List<Choice> codecs(ChoiceIndex party) {
    return Fold.distinct(
        party.all().stream()
            .filter(choice -> choice.format() != null)
            .map(Choice::formatOnly)
            .toList());
  }

  /** Where some encodings of a token set are common, the others still need a reason. */
  private List<Choice> formats(ChoiceIndex party) {
    int most = fold.limits().get(Limit.EXPANSION);
    return party.all().stream().flatMap(choice -> choice.byEncoding(most).stream()).toList();
  }

  private Reason nothingInCommon() {
    for (int i = 0; i < parties.size(); i++) {
      if (parties.get(i).all().isEmpty()) {
        return Reason.of("no-component", names.get(i) + " does not have it, or does not use it");
      }
    }
    return Reason.of("no-common-format", "no alternative suits every party");
  }

  private List<Comparison> compare(Choice choice) {
    return parties.stream().map(party -> Comparison.of(choice, party, fold.matcher())).toList();
  }

  private Explanation.Row refused(Choice choice, int owner, List<Comparison> comparisons) {
    Reason reason = Comparison.flaw(choice);
    for (int i = 0; reason == null && i < comparisons.size(); i++) {
      reason = comparisons.get(i).reason(choice, names.get(owner), names.get(i));
    }
    List<Explanation.Cell> cells = comparisons.stream().map(Comparison::cell).toList();
    return new Explanation.Row(
        label(choice),
        choice.source().name(),
        cells,
        reason != null ? reason : jointReason(choice, comparisons));
  }

  /** Each party could meet the choice alone, so the reason lies in their sum. */
  private Reason jointReason(Choice choice, List<Comparison> comparisons) {
    List<Choice> sofar = List.of(choice);
    for (int i = 0; i < parties.size(); i++) {
      List<Choice> next = fold.step(sofar, parties.get(i));
      Conflict conflict =
          next.isEmpty()
              ? Comparison.of(sofar.get(0), parties.get(i), fold.matcher()).conflict()
              : null;
      if (conflict != null) {
        List<Reason.PartyValue> values = new ArrayList<>();
        for (int j = 0; j < parties.size(); j++) {
          Choice nearest = comparisons.get(j).nearest();
          values.add(
              new Reason.PartyValue(
                  names.get(j),
                  nearest == null ? null : Labels.value(nearest, conflict.feature())));
        }
        return Comparison.noCommonValue(conflict.feature(), values);
      }
      sofar = next;
    }
    return KeptCodecs.reason(choice);
  }

  private String label(Choice choice) {
    Capability transport = choice.transport();
    return mixedProtocols && transport != null && choice.parts().size() > 1
        ? Labels.of(choice) + " over " + transport.protocol()
        : Labels.of(choice);
  }
}
