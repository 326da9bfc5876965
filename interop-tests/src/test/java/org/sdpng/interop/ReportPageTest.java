package org.sdpng.interop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page of {@code collapse --html}, as Chromium shows it. */
class ReportPageTest {
  /** The lowest contrast ratio, as WCAG 2 defines it, of any text against what is behind it. */
  private static final String CONTRAST =
      """
      Math.min(...[...document.querySelectorAll('h1, h2, p, th, b, small')].map(element => {
        const light = colour => colour.match(/[\\d.]+/g).slice(0, 3).map(part => ((part / 255 + 0.055) / 1.055) ** 2.4)
            .reduce((sum, part, index) => sum + part * [0.2126, 0.7152, 0.0722][index], 0.05);
        const ratio = light(getComputedStyle(element).color)
            / light(getComputedStyle(element.closest('.common, body')).backgroundColor);
        return Math.max(ratio, 1 / ratio);
      }))
      """;

  private static final String MARKUP = "<img src=x onerror=\"document.title='run'\">";

  @TempDir Path folder;

  @Test
  void itIsReadableInLightAndDarkAndMarkupStaysText() throws Exception {
    String phone =
        Files.readString(Path.of("../examples/phone.sdp")).replaceFirst("(?m)^s=.*", "s=" + MARKUP);
    Files.writeString(folder.resolve("phone.sdp"), phone);
    Path gateway = Path.of("../examples/gateway.xml").toAbsolutePath();
    Clients.finish(
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "org.sdpng.cli.Main",
                "collapse",
                "phone.sdp",
                gateway.toString(),
                "--html",
                "page.html",
                "-o",
                "common.xml")
            .directory(folder.toFile())
            .start());

    try (Browser browser = new Browser()) {
      browser.open(folder.resolve("page.html"));
      assertTrue(browser.evaluate("document.querySelector('thead').innerText").contains(MARKUP));
      assertEquals(
          "0",
          browser.evaluate(
              "document.images.length + performance.getEntriesByType('resource').length"));
      assertEquals(
          "true",
          browser.evaluate(
              "[...document.querySelectorAll('tbody tr')].every(row =>"
                  + " row.lastChild.innerText.includes(row.matches('.common') ? '✓ common' : '✗ refused'))"));
      assertEquals(
          "true",
          browser.evaluate("['.common', '.no'].every(kind => document.querySelector(kind))"));
      Set<String> backgrounds = new HashSet<>();
      for (String scheme : List.of("light", "dark")) {
        browser.prefer(scheme);
        backgrounds.add(browser.evaluate("getComputedStyle(document.body).backgroundColor"));
        assertTrue(Double.parseDouble(browser.evaluate(CONTRAST)) >= 4.5, scheme);
      }
      assertEquals(2, backgrounds.size());
    }
  }
}
