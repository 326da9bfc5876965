package org.sdpng.cli.rendering;

import java.util.List;
import org.sdpng.model.Description;
import org.sdpng.negotiation.explanation.Explanation;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.text.Printable;
import org.sdpng.vocabulary.Elements;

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
      h2 { margin: 1.4rem 0 .2rem; font-size: 1.1rem }
      p { margin: .2rem 0 }
      section { overflow-x: auto }
      table { width: 100%; border-collapse: collapse }
      th, td { padding: .35rem .6rem; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top }
      thead th { border-bottom-width: 2px }
      td:last-child { width: 32% }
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
  private final String accepted;

  private ExplanationPage(String accepted) {
    this.accepted = accepted;
  }

  /** Returns the page of a collapse. */
  public static String ofCollapse(Explanation explanation, List<Description> parties) {
    return new ExplanationPage("common")
        .write("What the parties have in common", explanation, parties);
  }

  /** Returns the page of an answer. */
  public static String ofAnswer(Explanation explanation, List<Description> parties) {
    return new ExplanationPage("accepted").write("The answer to the offer", explanation, parties);
  }

  private String write(String title, Explanation explanation, List<Description> parties) {
    element("title", title);
    html.append("\n<body>\n");
    element("h1", title);
    if (explanation.sections().isEmpty()) {
      element("p", "There is nothing to compare.");
    }
    List<String> sessionNames = parties.stream().map(ExplanationPage::sessionName).toList();
    for (Explanation.Section section : explanation.sections()) {
      html.append("\n<section>");
      heading(section);
      if (!section.rows().isEmpty()) {
        html.append("\n<table>\n<thead><tr><th scope=\"col\">Format</th>");
        for (int i = 0; i < explanation.parties().size(); i++) {
          html.append("<th scope=\"col\">").append(escape(explanation.parties().get(i)));
          detail(sessionNames.get(i));
          html.append("</th>");
        }
        html.append("<th scope=\"col\">Result</th></tr></thead>\n<tbody>\n");
        section.rows().forEach(this::row);
        html.append("</tbody>\n</table>");
      }
      html.append("</section>");
    }
    return html.append("\n</body>\n</html>\n").toString();
  }

  private void heading(Explanation.Section section) {
    String media = section.media();
    element(
        "h2",
        media == null || section.name().startsWith(media)
            ? section.name()
            : section.name() + " (" + media + ")");
    Reason reason = section.reason();
    if (reason == null) {
      long count = section.rows().stream().filter(Explanation.Row::accepted).count();
      element("p", "Formats " + accepted + ": " + count + " of " + section.rows().size());
    } else {
      html.append("<p>");
      verdict("no", "✗ refused:");
      html.append(' ').append(escape(reason.message())).append("</p>");
    }
  }

  private void row(Explanation.Row row) {
    html.append(row.accepted() ? "<tr class=\"common\">" : "<tr>");
    // The parameters that tell one format of a codec from another are long, so they are set small.
    int parameters = row.format().lastIndexOf(' ', row.format().indexOf('='));
    html.append("<th scope=\"row\">")
        .append(escape(parameters < 0 ? row.format() : row.format().substring(0, parameters)));
    detail(parameters < 0 ? "" : row.format().substring(parameters + 1));
    html.append("</th>");
    for (Explanation.Cell cell : row.cells()) {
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
    Reason reason = row.reason();
    if (reason == null) {
      verdict("yes", "✓ " + accepted);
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
    html.append('<')
        .append(name)
        .append('>')
        .append(escape(text))
        .append("</")
        .append(name)
        .append('>');
  }

  private static String sessionName(Description party) {
    return party.part(Elements.SDP_PART).stream()
        .flatMap(part -> part.text().lines())
        .map(String::strip)
        .filter(line -> line.startsWith("s=") && !line.equals("s=-"))
        .map(line -> line.substring(2))
        .findFirst()
        .orElse("");
  }

  /** Text from the inputs stands only in element content, never in an attribute. */
  private static String escape(String text) {
    return Printable.of(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
