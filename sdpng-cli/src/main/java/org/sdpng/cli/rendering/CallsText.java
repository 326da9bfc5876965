package org.sdpng.cli.rendering;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sdpng.calls.model.Call;
import org.sdpng.calls.model.Finding;
import org.sdpng.calls.model.OfferAnswer;
import org.sdpng.calls.model.TracedDescription;
import org.sdpng.calls.model.TracedMessage;
import org.sdpng.cli.files.TraceFile;
import org.sdpng.text.Printable;

/** Calls for a person: a line for each, or each in full. */
public final class CallsText {
  private static final int LONGEST_GIST = 120;
  private static final int WIDEST_COLUMN = 48;

  private CallsText() {}

  /** Returns one line for each call, problems first. */
  public static String list(List<TraceFile> files) {
    List<CallWords.Listed> calls = CallWords.ordered(files);
    List<List<String>> rows = new ArrayList<>();
    for (CallWords.Listed listed : calls) {
      Call call = listed.call();
      String gist = CallWords.gist(call);
      rows.add(
          List.of(
              call.verdict().toString(),
              call.id(),
              call.caller() + " -> " + call.callee(),
              (files.size() > 1 ? listed.file().name() + " " : "")
                  + call.messages().get(0).location(),
              gist.codePointCount(0, gist.length()) > LONGEST_GIST
                  ? gist.substring(0, gist.offsetByCodePoints(0, LONGEST_GIST)) + "..."
                  : gist));
    }
    int[] widths =
        IntStream.range(0, 4)
            .map(
                column ->
                    rows.stream()
                        .mapToInt(row -> Math.min(WIDEST_COLUMN, row.get(column).length()))
                        .max()
                        .orElse(0))
            .toArray();
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        line.append(row.get(column))
            .append(" ".repeat(2 + Math.max(0, widths[column] - row.get(column).length())));
      }
      lines.add(line.append(row.get(widths.length)).toString());
    }
    lines.add(CallWords.counts(calls) + (calls.isEmpty() ? "." : ". --call ID shows one in full."));
    return printable(lines);
  }

  /** Returns each call's verdict, findings and exchanges. */
  public static String inFull(List<TraceFile> files) {
    return CallWords.ordered(files).stream()
        .map(listed -> printable(lines(listed.call(), listed.file())))
        .collect(Collectors.joining("\n"));
  }

  private static List<String> lines(Call call, TraceFile file) {
    List<String> lines = new ArrayList<>();
    lines.add(
        call.verdict() + ": call " + call.id() + " from " + call.caller() + " to " + call.callee());
    for (Finding finding : call.findings()) {
      lines.add("");
      lines.add(
          finding.location()
              + ": "
              + CallWords.severity(finding)
              + ": "
              + finding.message()
              + " ["
              + finding.code()
              + "]");
      if (!finding.advice().isEmpty()) {
        lines.add("  Try: " + finding.advice() + ".");
      }
    }
    int number = 0;
    for (OfferAnswer exchange : call.exchanges()) {
      lines.add("");
      lines.add("Exchange " + ++number + ": " + CallWords.exchange(exchange));
      exchange.changes().forEach(change -> lines.add("  Change: " + change));
      for (int i = 0; i < exchange.streams().size(); i++) {
        CallWords.stream(call, exchange, i).forEach(line -> lines.add("  " + line));
      }
    }
    List<TracedDescription> descriptions =
        call.messages().stream()
            .map(TracedMessage::description)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    if (!descriptions.isEmpty()) {
      lines.add("");
      lines.add(
          "Descriptions: "
              + descriptions.stream()
                  .map(description -> "#" + description.number() + " at " + description.location())
                  .collect(Collectors.joining(", "))
              + ". Other commands take one as "
              + file.name()
              + "#"
              + descriptions.get(0).number()
              + ".");
    }
    return lines;
  }

  private static String printable(List<String> lines) {
    return lines.stream().map(line -> Printable.of(line) + "\n").collect(Collectors.joining());
  }
}
