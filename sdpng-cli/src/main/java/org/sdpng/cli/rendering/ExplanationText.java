package org.sdpng.cli.rendering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.sdpng.negotiation.explanation.Explanation;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.text.Printable;

/** Lays an explanation out as tables for a terminal. */
public final class ExplanationText {
  /** With more parties than this, one column counts those that have the format. */
  private static final int MOST_COLUMNS = 6;

  /** A longer name gets a line to itself, so that it does not push every row to the right. */
  private static final int WIDEST_FORMAT = 32;

  private ExplanationText() {}

  public static String of(Explanation explanation, String kept) {
    StringJoiner tables = new StringJoiner("\n").setEmptyValue("There are no streams.\n");
    for (Explanation.Section section : explanation.sections()) {
      Reason refusal = section.reason();
      long count = section.rows().stream().filter(Explanation.Row::accepted).count();
      String verdict =
          refusal != null
              ? "refused: " + refusal.message()
              : count + " of " + section.rows().size() + " " + kept;
      String title =
          Printable.of(
              section.name()
                  + (section.media() == null ? "" : " (" + section.media() + ")")
                  + ": "
                  + verdict);
      tables.add(
          title
              + "\n"
              + (section.rows().isEmpty() ? "" : table(explanation.parties(), section, kept)));
    }
    return tables.toString();
  }

  private static String table(List<String> parties, Explanation.Section section, String kept) {
    boolean counted = parties.size() > MOST_COLUMNS;
    List<List<String>> lines = new ArrayList<>();
    lines.add(line("format", counted ? List.of("parties") : parties, "result"));
    for (Explanation.Row row : section.rows()) {
      long supporters =
          row.cells().stream().filter(cell -> cell.support() == Explanation.Support.YES).count();
      List<String> cells =
          counted
              ? List.of(supporters + " of " + parties.size())
              : row.cells().stream()
                  .map(cell -> cell.support().name().toLowerCase(Locale.ROOT))
                  .toList();
      Reason reason = row.reason();
      String result =
          reason == null
              ? kept
              : reason.equals(section.reason()) ? "refused" : "refused: " + reason.message();
      lines.add(line(row.format(), cells, result));
    }
    int[] widths = new int[lines.get(0).size() - 1];
    for (List<String> line : lines) {
      Arrays.setAll(
          widths,
          column ->
              column == 0 && line.get(0).length() > WIDEST_FORMAT
                  ? widths[0]
                  : Math.max(widths[column], line.get(column).length()));
    }
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      text.append("  ");
      for (int column = 0; column < widths.length; column++) {
        int room = widths[column] - line.get(column).length();
        text.append(line.get(column))
            .append(room < 0 ? "\n" + " ".repeat(widths[column] + 4) : " ".repeat(room + 2));
      }
      text.append(line.get(widths.length)).append('\n');
    }
    return text.toString();
  }

  private static List<String> line(String format, List<String> cells, String result) {
    return Stream.of(List.of(format), cells, List.of(result))
        .flatMap(List::stream)
        .map(Printable::of)
        .toList();
  }
}
