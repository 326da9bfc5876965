package org.sdpng.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sdpng.Limit;

/** Holds the manual to the product. */
class ManualTest {
  private static final Path ROOT = Path.of("..");

  @TempDir Path folder;

  /**
   * A page's Java blocks run as one program, so a later one may use what an earlier one made or
   * imported.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/java.md",
        "docs/calls.md",
        "docs/sdp.md",
        "docs/sdpng-format.md",
        "docs/pipelines.md",
        "docs/extending.md"
      })
  void theJavaSnippetsCompileAndRun(String page) throws Exception {
    List<String> blocks = matches("(?s)```java\n(.*?)```", Files.readString(ROOT.resolve(page)));
    assertFalse(blocks.isEmpty());
    String code = String.join("", blocks).replace("\"examples/", "\"../examples/");
    String imports = String.join("", matches("(?m)^(import .*;)$", code));
    String body = code.replaceAll("(?m)^import .*;$", "");
    Path source =
        Files.writeString(
            folder.resolve("Snippet.java"),
            imports
                + "public class Snippet { public static void run() throws Exception {"
                + body
                + "}}");
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertEquals(0, status, messages.toString(UTF_8));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader.loadClass("Snippet").getMethod("run").invoke(null);
    }
  }

  @Test
  void everyCodeInTheSourceIsListedAndEveryListedCodeExists() throws IOException {
    String source = text("src/main", ".java") + text("src/main", ".xsl");
    Set<String> listed =
        new TreeSet<>(
            matches(
                "(?m)^\\| `([a-z0-9-]+)` \\|",
                Files.readString(ROOT.resolve("docs/diagnostics.md"))));
    // A page may list the codes of its own subject.
    Set<String> anywhere =
        new TreeSet<>(matches("(?m)^\\| `([a-z0-9-]+)` \\|", text(ROOT.resolve("docs"), ".md")));
    Set<String> used =
        new TreeSet<>(
            matches(
                "(?:\\b(?:error|warning|warn|irregular|note|broken|brokenInWebRtc|SdpngException)\\(|Severity\\.[A-Z]+,)\\s*\"([a-z0-9]+(?:-[a-z0-9]+)+)\",",
                source));
    assertTrue(used.size() > 40, used.toString());
    used.removeAll(anywhere);
    assertEquals(Set.of(), used);
    listed.removeIf(
        code -> source.contains("\"" + code + "\"") || source.contains("'" + code + "'"));
    assertEquals(Set.of(), listed);
  }

  @Test
  void everyLimitIsListed() throws IOException {
    assertEquals(
        Stream.of(Limit.values()).map(Limit::key).toList(),
        matches("(?m)^\\| `([a-z-]+)` \\|", Files.readString(ROOT.resolve("docs/limits.md"))));
  }

  @Test
  void theConformanceTableNamesTestsThatExist() throws IOException {
    List<String> tests =
        matches("`(\\w+Test#\\w+)`", Files.readString(ROOT.resolve("docs/conformance.md")));
    assertTrue(tests.size() > 25);
    for (String test : tests) {
      String[] names = test.split("#");
      assertTrue(
          text("src/test", "/" + names[0] + ".java").contains("void " + names[1] + "("), test);
    }
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md")));
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      docs.filter(Files::isRegularFile).forEach(pages::add);
    }
    for (Path page : pages) {
      for (String link : matches("\\]\\(([\\w./-]+)[#)]", Files.readString(page))) {
        assertTrue(Files.exists(page.resolveSibling(link)), page + " links to " + link);
      }
    }
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  /** Returns the text of every file with an ending, below one folder of each module. */
  private static String text(String below, String ending) throws IOException {
    StringBuilder all = new StringBuilder();
    for (String module :
        matches("(?m)^    <module>(.*)</module>", Files.readString(ROOT.resolve("pom.xml")))) {
      all.append(text(ROOT.resolve(module).resolve(below), ending));
    }
    return all.toString();
  }

  private static String text(Path folder, String ending) throws IOException {
    StringBuilder all = new StringBuilder();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toUri().toString().endsWith(ending)).toList()) {
        all.append(Files.readString(file));
      }
    }
    return all.toString();
  }
}
