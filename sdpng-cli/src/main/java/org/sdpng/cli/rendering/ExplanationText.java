package org.sdpng.cli.rendering;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.sdpng.negotiation.explanation.Explanation;
import org.sdpng.negotiation.explanation.Outline;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.text.Printable;

/** Lays an outcome out for a terminal: the verdict, then a table or a line for each stream. */
public final class ExplanationText {
  /** With more parties than this, one column counts those that have the format. */
  private static final int MOST_COLUMNS = 6;

  /** A longer name gets a line to itself, so that it does not push every row to the right. */
  private static final int WIDEST_FORMAT = 60;

  private static final Set<UnicodeScript> WIDE =
      EnumSet.of(
          UnicodeScript.HAN, UnicodeScript.HANGUL, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA);

  private final Outcome outcome;
  private final List<String> parties;
  private final StringBuilder text = new StringBuilder();

  private ExplanationText(Outcome outcome) {
    this.outcome = outcome;
    this.parties = outcome.outline().parties().stream().map(Outline.Party::name).toList();
  }

  public static String of(Outcome outcome) {
    ExplanationText page = new ExplanationText(outcome);
    page.line(outcome.headline());
    if (outcome.outline().streams().isEmpty()) {
      page.line("There are no streams.");
    }
    outcome.outline().streams().forEach(page::stream);
    return page.text.toString();
  }

  private void stream(Outline.Stream stream) {
    line("");
    Reason refusal = stream.reason();
    if (refusal != null) {
      line(
          Outcome.title(stream)
              + (Outcome.isOff(stream) ? ": " : ": refused: ")
              + refusal.message());
      if (!stream.advice().isEmpty()) {
        line("  " + stream.advice());
      }
      return;
    }
    line(Outcome.title(stream) + ": " + Outcome.count(stream) + " " + outcome.kept());
    table("format", isCounted() ? List.of("parties") : parties, stream.formats());
    if (!stream.transports().isEmpty()) {
      line("");
      table("transport", List.of(), stream.transports());
    }
  }

  private void table(String subject, List<String> columns, List<Outline.Line> lines) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row(subject, columns, "result"));
    for (Outline.Line line : lines) {
      rows.add(row((line.name() + " " + line.detail()).strip(), cells(line), result(line)));
    }
    int[] widths = new int[rows.get(0).size() - 1];
    for (List<String> row : rows) {
      Arrays.setAll(
          widths,
          column ->
              column == 0 && width(row.get(0)) > WIDEST_FORMAT
                  ? widths[0]
                  : Math.max(widths[column], width(row.get(column))));
    }
    for (List<String> row : rows) {
      text.append("  ");
      for (int column = 0; column < widths.length; column++) {
        int room = widths[column] - width(row.get(column));
        text.append(row.get(column))
            .append(room < 0 ? "\n" + " ".repeat(widths[column] + 4) : " ".repeat(room + 2));
      }
      text.append(row.get(widths.length)).append('\n');
    }
  }

  /**
   * Counts a terminal's cells: none for an accent that combines, and two for East Asian letters.
   */
  private static int width(String text) {
    return text.codePoints()
        .map(
            letter ->
                Character.getType(letter) == Character.NON_SPACING_MARK
                    ? 0
                    : WIDE.contains(UnicodeScript.of(letter)) ? 2 : 1)
        .sum();
  }

  private boolean isCounted() {
    return parties.size() > MOST_COLUMNS;
  }

  private List<String> cells(Outline.Line line) {
    List<Explanation.Support> support =
        line.cells().stream().map(Explanation.Cell::support).toList();
    return isCounted() && !support.isEmpty()
        ? List.of(
            support.stream().filter(Explanation.Support.YES::equals).count()
                + " of "
                + parties.size())
        : support.stream().map(one -> one.name().toLowerCase(Locale.ROOT)).toList();
  }

  private String result(Outline.Line line) {
    Reason reason = line.reason();
    return reason != null
        ? "refused: " + reason.message()
        : outcome.kept() + (line.remark().isEmpty() ? "" : ", " + line.remark());
  }

  private static List<String> row(String name, List<String> cells, String result) {
    return Stream.of(List.of(name), cells, List.of(result))
        .flatMap(List::stream)
        .map(Printable::of)
        .toList();
  }

  private void line(String line) {
    text.append(Printable.of(line)).append('\n');
  }
}
