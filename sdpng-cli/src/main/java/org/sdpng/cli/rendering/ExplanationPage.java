package org.sdpng.cli.rendering;

import java.util.List;
import org.sdpng.negotiation.explanation.Explanation;
import org.sdpng.negotiation.explanation.Outline;
import org.sdpng.negotiation.explanation.Reason;

/** An explanation as one self-contained HTML page. Every verdict has a word as well as a colour. */
public final class ExplanationPage {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <style>
      :root { color-scheme: light dark; --page: #fff; --ink: #1c2128; --soft: #545d68; --rule: #d3d9df;
        --yes: #116329; --differs: #7d4e00; --no: #a40e26; --common: #e9f8ed }
      @media (prefers-color-scheme: dark) {
        :root { --page: #14181d; --ink: #e6ebf0; --soft: #a5afba; --rule: #39414b;
          --yes: #72dd8b; --differs: #eac54f; --no: #ff9a96; --common: #15291c }
      }
      body { margin: 1.5rem; background: var(--page); color: var(--ink); font: 15px/1.4 system-ui, sans-serif }
      h1 { margin: 0; font-size: 1.4rem }
      h1, h2, p { overflow-wrap: anywhere }
      h2 { margin: 1.4rem 0 .2rem; font-size: 1.1rem }
      p { margin: .2rem 0 }
      section { overflow-x: auto }
      table { width: 100%; border-collapse: collapse }
      th, td { padding: .35rem .6rem; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top }
      table + table { margin-top: .8rem }
      thead th { border-bottom-width: 2px }
      th:first-child { width: 32% }
      summary { margin: .3rem 0; color: var(--soft); cursor: pointer }
      td + td:last-child { width: 32% }
      small { display: block; color: var(--soft); font-weight: normal; overflow-wrap: anywhere }
      b { white-space: nowrap }
      .common { background: var(--common) }
      .yes { color: var(--yes) }
      .differs { color: var(--differs) }
      .no { color: var(--no) }
      .absent { color: var(--soft); font-weight: normal }
      </style>
      """;

  private final StringBuilder html = new StringBuilder(HEAD);
  private final Outcome outcome;

  private ExplanationPage(Outcome outcome) {
    this.outcome = outcome;
  }

  public static String of(Outcome outcome) {
    return new ExplanationPage(outcome).write();
  }

  private String write() {
    element("title", outcome.headline());
    html.append("\n<body>\n");
    element("h1", outcome.headline());
    if (outcome.outline().streams().isEmpty()) {
      element("p", "There are no streams.");
    }
    outcome.outline().streams().forEach(this::stream);
    return html.append("\n</body>\n</html>\n").toString();
  }

  private void stream(Outline.Stream stream) {
    html.append("\n<section>");
    element("h2", Outcome.title(stream));
    Reason reason = stream.reason();
    if (reason == null) {
      element("p", "Formats " + outcome.kept() + ": " + Outcome.count(stream));
      tables(stream);
    } else {
      refusal(stream, reason);
    }
    html.append("</section>");
  }

  private void refusal(Outline.Stream stream, Reason reason) {
    html.append("<p>");
    if (Outcome.isOff(stream)) {
      verdict("absent", "– not in use:");
    } else {
      verdict("no", "✗ refused:");
    }
    html.append(' ').append(Html.escape(reason.message())).append("</p>");
    if (!stream.advice().isEmpty()) {
      element("p", stream.advice());
    }
    if (!stream.formats().isEmpty()) {
      html.append("\n<details><summary>Each format</summary>");
      tables(stream);
      html.append("</details>");
    }
  }

  private void tables(Outline.Stream stream) {
    table("Format", outcome.outline().parties(), stream.formats());
    if (!stream.transports().isEmpty()) {
      table("Transport", List.of(), stream.transports());
    }
  }

  private void table(String subject, List<Outline.Party> columns, List<Outline.Line> lines) {
    html.append("\n<table>\n<thead><tr><th scope=\"col\">").append(subject).append("</th>");
    for (Outline.Party party : columns) {
      html.append("<th scope=\"col\">").append(Html.escape(party.name()));
      detail(party.sessionName());
      html.append("</th>");
    }
    html.append("<th scope=\"col\">Result</th></tr></thead>\n<tbody>\n");
    lines.forEach(this::row);
    html.append("</tbody>\n</table>");
  }

  private void row(Outline.Line line) {
    html.append(line.accepted() ? "<tr class=\"common\">" : "<tr>");
    html.append("<th scope=\"row\">").append(Html.escape(line.name()));
    detail(line.detail());
    html.append("</th>");
    for (Explanation.Cell cell : line.cells()) {
      html.append("<td>");
      switch (cell.support()) {
        case YES -> verdict("yes", "✓ yes");
        case DIFFERS -> verdict("differs", "≠ differs");
        case NO -> verdict("absent", "– no");
      }
      detail(cell.detail());
      html.append("</td>");
    }
    html.append("<td>");
    Reason reason = line.reason();
    if (reason == null) {
      verdict("yes", "✓ " + outcome.kept());
      detail(line.remark());
    } else {
      verdict("no", "✗ refused");
      detail(reason.message());
    }
    html.append("</td></tr>\n");
  }

  private void verdict(String style, String words) {
    html.append("<b class=\"").append(style).append("\">").append(words).append("</b>");
  }

  private void detail(String text) {
    if (!text.isEmpty()) {
      element("small", text);
    }
  }

  private void element(String name, String text) {
    html.append(Html.element(name, "", text));
  }
}
