package org.sdpng.cli.rendering;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.calls.model.Call;
import org.sdpng.calls.model.CallVerdict;
import org.sdpng.calls.model.Finding;
import org.sdpng.calls.model.OfferAnswer;
import org.sdpng.calls.model.TracedDescription;
import org.sdpng.calls.model.TracedMessage;
import org.sdpng.cli.files.TraceFile;

/**
 * Calls as one self-contained HTML page, each as a ladder diagram with its findings on it. It has
 * no script.
 */
public final class CallsPage {
  /** More ladders than this make a page that a browser is slow to open. */
  private static final int MOST_LADDERS = 200;

  private final StringBuilder html = new StringBuilder();

  private CallsPage() {}

  /** Returns the page. */
  public static String of(List<TraceFile> files) {
    return new CallsPage().write(files);
  }

  private String write(List<TraceFile> files) {
    List<CallWords.Listed> calls = CallWords.ordered(files);
    html.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        """);
    html.append("<style>\n").append(styleSheet()).append("</style>\n");
    element("title", "", CallWords.counts(calls));
    html.append("\n<body>\n");
    element("h1", "", CallWords.counts(calls));
    element("p", "soft", files.stream().map(TraceFile::name).collect(Collectors.joining(", ")));
    for (TraceFile file : files) {
      for (Diagnostic found : file.diagnostics()) {
        element(
            "p",
            "finding " + found.severity().name().toLowerCase(Locale.ROOT),
            (files.size() > 1 ? file.name() + ": " : "") + found);
      }
    }
    if (calls.size() > 1) {
      table(calls);
    }
    for (int i = 0; i < Math.min(MOST_LADDERS, calls.size()); i++) {
      html.append("\n<section id=\"call-").append(i + 1).append("\">");
      call(calls.get(i), files.size() > 1);
      html.append("</section>");
    }
    if (calls.size() > MOST_LADDERS) {
      element(
          "p",
          "soft",
          "Only the first " + MOST_LADDERS + " calls are drawn. --call ID draws any other.");
    }
    return html.append("\n</body>\n</html>\n").toString();
  }

  private void table(List<CallWords.Listed> calls) {
    html.append("\n<div class=\"wide\"><table><thead><tr>");
    Stream.of("Verdict", "Call", "Parties", "In short")
        .forEach(name -> html.append("<th scope=\"col\">").append(name).append("</th>"));
    html.append("</tr></thead><tbody>");
    for (int i = 0; i < calls.size(); i++) {
      Call call = calls.get(i).call();
      html.append("\n<tr><td>");
      verdict(call);
      html.append("</td><td>")
          .append(
              i < MOST_LADDERS
                  ? "<a href=\"#call-" + (i + 1) + "\">" + Html.escape(call.id()) + "</a>"
                  : Html.escape(call.id()))
          .append("</td>");
      element("td", "", call.caller() + " → " + call.callee());
      element("td", "", CallWords.gist(call));
      html.append("</tr>");
    }
    html.append("</tbody></table></div>");
  }

  private void call(CallWords.Listed listed, boolean namesFile) {
    Call call = listed.call();
    html.append("<h2>");
    verdict(call);
    html.append(' ').append(Html.escape(call.caller() + " → " + call.callee())).append("</h2>");
    element("p", "soft", "Call " + call.id() + (namesFile ? " in " + listed.file().name() : ""));
    element("p", "", CallWords.gist(call));
    List<String> columns =
        call.messages().stream()
            .flatMap(message -> Stream.of(message.sender(), message.receiver()))
            .distinct()
            .toList();
    html.append("\n<div class=\"wide\"><ol class=\"ladder\" style=\"--columns:")
        .append(columns.size())
        .append("\"><li class=\"ends\"><span></span><div>");
    columns.forEach(column -> element("b", "", column));
    html.append("</div></li>");
    for (TracedMessage message : call.messages()) {
      arrow(message, columns, call.messages().get(0).time());
      for (OfferAnswer exchange : call.exchanges()) {
        if (message.equals(exchange.reply()) && !exchange.streams().isEmpty()) {
          exchange(call, exchange);
        }
      }
      call.findings().stream()
          .filter(finding -> finding.subject().index() == message.index())
          .forEach(this::finding);
    }
    html.append("</ol></div>");
  }

  private void arrow(TracedMessage message, List<String> columns, @Nullable Instant start) {
    int from = columns.indexOf(message.sender());
    int to = columns.indexOf(message.receiver());
    Instant time = message.time();
    html.append("\n<li class=\"step\"><span>").append(message.location());
    if (start != null && time != null) {
      element(
          "small",
          "",
          String.format(Locale.ROOT, "%.3f s", Duration.between(start, time).toMillis() / 1000.0));
    }
    html.append("</span><div><p class=\"arrow ")
        .append(from < to ? "right" : "left")
        .append("\" style=\"--first:")
        .append(Math.min(from, to))
        .append(";--span:")
        .append(Math.max(1, Math.abs(to - from)))
        .append("\">");
    element("span", "", message.title());
    TracedDescription description = message.description();
    if (description != null) {
      html.append(' ');
      element("b", "", "SDP #" + description.number());
    }
    element("i", "", " from " + message.sender() + " to " + message.receiver());
    html.append("</p></div></li>");
  }

  private void exchange(Call call, OfferAnswer exchange) {
    html.append("\n<li><span></span><div><div class=\"exchange\">");
    element("b", "", CallWords.exchange(exchange));
    exchange.changes().forEach(change -> element("p", "change", "Change: " + change));
    for (int i = 0; i < exchange.streams().size(); i++) {
      CallWords.stream(call, exchange, i).forEach(line -> element("p", "", line));
    }
    html.append("</div></div></li>");
  }

  private void finding(Finding finding) {
    html.append("\n<li><span></span><div><div class=\"finding ")
        .append(CallWords.severity(finding))
        .append("\"><p>");
    element("b", "", CallWords.severity(finding) + ":");
    html.append(' ').append(Html.escape(finding.message())).append(' ');
    element("code", "", finding.code());
    html.append("</p>");
    if (!finding.advice().isEmpty()) {
      element("p", "", "Try: " + finding.advice() + ".");
    }
    html.append("</div></div></li>");
  }

  private void verdict(Call call) {
    String sign =
        call.verdict().isFailure() ? "✗ " : call.verdict() == CallVerdict.AGREED ? "✓ " : "– ";
    element("b", "verdict " + call.verdict(), sign + call.verdict());
  }

  private void element(String name, String classes, String text) {
    html.append(Html.element(name, classes, text));
  }

  private static String styleSheet() {
    try (InputStream in =
        Objects.requireNonNull(CallsPage.class.getResourceAsStream("calls.css"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
