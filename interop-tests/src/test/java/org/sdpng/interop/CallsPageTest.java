package org.sdpng.interop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page of {@code calls --html}, as Chromium shows it. */
class CallsPageTest {
  /** Whether each arrow runs from the line of its sender to that of its receiver. */
  private static final String ARROWS_JOIN_THEIR_ENDS =
      """
      [...document.querySelectorAll('.arrow')].every(arrow => {
        const middle = name => [...arrow.closest('.ladder').querySelectorAll('.ends b')]
            .filter(end => end.textContent == name).map(end => end.getBoundingClientRect())
            .map(box => (box.left + box.right) / 2)[0];
        const [, from, to] = arrow.querySelector('i').textContent.match(/ from (.*) to (.*)/);
        const box = arrow.getBoundingClientRect();
        const [tail, head] = arrow.matches('.right') ? [box.left, box.right] : [box.right, box.left];
        return Math.abs(tail - middle(from)) < 2 && Math.abs(head - middle(to)) < 2;
      })
      """;

  /** The lowest contrast ratio, as WCAG 2 defines it, of any text against what is behind it. */
  private static final String CONTRAST =
      """
      Math.min(...[...document.querySelectorAll('h1, h2, p, td, a, b, span, small, code')].map(element => {
        const light = colour => colour.match(/[\\d.]+/g).slice(0, 3).map(part => ((part / 255 + 0.055) / 1.055) ** 2.4)
            .reduce((sum, part, index) => sum + part * [0.2126, 0.7152, 0.0722][index], 0.05);
        const ratio = light(getComputedStyle(element).color)
            / light(getComputedStyle(element.closest('.finding, .exchange, body')).backgroundColor);
        return Math.max(ratio, 1 / ratio);
      }))
      """;

  private static final String MARKUP = "<img/src=x/onerror=alert(1)>";

  @TempDir Path folder;

  @Test
  void theLadderIsDrawnRightAndMarkupStaysText() throws Exception {
    Path log =
        Files.writeString(
            folder.resolve("pbx.log"),
            "INVITE sip:b@example.com SIP/2.0\nCall-ID: "
                + MARKUP
                + "\nCSeq: 1 INVITE\n\n"
                + Files.readString(Path.of("../examples/phone.sdp")));
    Path page = folder.resolve("page.html");
    Process calls =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "org.sdpng.cli.Main",
                "calls",
                "../examples/failed-call/office.pcap",
                log.toString(),
                "--html",
                page.toString(),
                "-o",
                folder.resolve("calls.txt").toString())
            .start();
    assertEquals(1, calls.waitFor());

    try (Browser browser = new Browser()) {
      browser.open(page);
      assertTrue(browser.evaluate("document.querySelector('tbody').innerText").contains(MARKUP));
      assertEquals(
          "0",
          browser.evaluate(
              "document.images.length + document.scripts.length +"
                  + " performance.getEntriesByType('resource').length"));
      assertEquals(
          "broken,refused,unanswered,agreed",
          browser.evaluate(
              "[...document.querySelectorAll('td a')].map(link => document.querySelector(link.hash"
                  + " + ' .verdict').classList[1]).join()"));
      assertEquals("25", browser.evaluate("document.querySelectorAll('.arrow').length"));
      assertEquals("true", browser.evaluate(ARROWS_JOIN_THEIR_ENDS));
      assertTrue(
          browser
              .evaluate("document.querySelector('.ladder .finding.error').innerText")
              .contains("no RTP reached home@example.com"));
      assertEquals("true", browser.evaluate("document.documentElement.scrollWidth <= innerWidth"));
      for (String scheme : List.of("light", "dark")) {
        browser.prefer(scheme);
        assertTrue(Double.parseDouble(browser.evaluate(CONTRAST)) >= 4.5, scheme);
      }
    }
  }
}
