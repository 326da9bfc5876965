package org.sdpng.negotiation.outlining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.explanation.Outline;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.Comparison;
import org.sdpng.negotiation.matching.Labels;

/**
 * A stream's alternatives are its formats times its transports. This lists each format once, with
 * its retransmission format, and each transport once.
 */
final class FoldedRows {
  /** Of two rows for one thing, the one that came further says more. */
  private static final BinaryOperator<FormatRow> FURTHEST =
      BinaryOperator.maxBy(
          Comparator.comparing(FormatRow::accepted)
              .thenComparing(FormatRow::carriesMedia)
              .thenComparing(row -> Comparison.isAboutTransport(row.reason()))
              .thenComparing(FormatRow::isKnownToAll));

  private final boolean numbered;
  private final Map<String, FormatRow> byTransport = new LinkedHashMap<>();
  private final Set<String> transportsInUse = new HashSet<>();
  private final Map<String, FormatRow> byFormat = new LinkedHashMap<>();
  private final Map<String, Set<String>> acceptedOver = new HashMap<>();
  private final Map<String, FormatRow> retransmissions = new HashMap<>();

  FoldedRows(List<FormatRow> rows, boolean numbered) {
    this.numbered = numbered;
    Set<String> formats = new HashSet<>();
    for (FormatRow row : rows) {
      byTransport.merge(row.transport(), row, FURTHEST);
      formats.add(key(row.choice()));
      if (row.accepted()) {
        transportsInUse.add(row.transport());
      }
    }
    Set<String> namesInUse = new HashSet<>();
    for (FormatRow row : rows) {
      if (transportsInUse.contains(row.transport())) {
        namesInUse.add(Labels.name(row.choice()));
      }
    }
    for (FormatRow row : rows) {
      if (transportsInUse.contains(row.transport())
          || !namesInUse.contains(Labels.name(row.choice()))) {
        add(row, formats);
      }
    }
  }

  private void add(FormatRow row, Set<String> formats) {
    Choice original = row.original();
    if (original != null && formats.contains(key(original))) {
      retransmissions.merge(key(original), row, FURTHEST);
      return;
    }
    String key = key(row.choice());
    byFormat.merge(key, row, FURTHEST);
    if (row.accepted()) {
      acceptedOver.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(row.transport());
    }
  }

  private String key(Choice choice) {
    return (numbered ? choice.payloadType() + " " : "") + Labels.unabridged(choice);
  }

  List<Outline.Line> formats() {
    List<Outline.Line> lines = new ArrayList<>();
    byFormat.forEach((key, row) -> lines.add(row.line(numbered, remark(key))));
    return lines;
  }

  /** Returns a line for each transport, or none if there is no choice of them. */
  List<Outline.Line> transports() {
    List<Outline.Line> lines = new ArrayList<>();
    byTransport.forEach(
        (name, row) -> {
          if (!name.isEmpty()) {
            lines.add(new Outline.Line(name, "", List.of(), row.reason(), ""));
          }
        });
    return lines.size() < 2 ? List.of() : lines;
  }

  private String remark(String key) {
    Set<String> transports = acceptedOver.get(key);
    if (transports == null) {
      return "";
    }
    StringJoiner remark = new StringJoiner(", ");
    if (transports.size() < transportsInUse.size() && !transports.contains("")) {
      remark.add("over " + String.join(" or ", transports));
    }
    FormatRow retransmission = retransmissions.get(key);
    if (retransmission != null) {
      remark.add(retransmission(retransmission.reason()));
    }
    return remark.toString();
  }

  private static String retransmission(@Nullable Reason refusal) {
    if (refusal == null) {
      return "with rtx";
    }
    return "without rtx: "
        + refusal.values().stream()
            .filter(value -> refusal.code().equals("not-supported") && value.value() == null)
            .map(value -> value.party() + " has none for it")
            .reduce((first, last) -> last)
            .orElse(refusal.message());
  }
}
