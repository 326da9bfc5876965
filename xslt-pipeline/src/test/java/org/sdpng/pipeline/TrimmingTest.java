package org.sdpng.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sdpng.model.Description;

/** A shipped step runs trimmed and unoptimized, and one that a user imports runs whole. */
class TrimmingTest {
  static List<Step> steps() {
    return Stream.concat(
            ValidityTest.STEPS.stream(), Stream.of("to-conneg", "to-html", "next-version"))
        .map(Step::parse)
        .toList();
  }

  @Test
  void everyShippedStepIsCompared() {
    assertEquals(
        Set.copyOf(Stylesheets.STEPS),
        steps().stream().map(Step::stylesheet).collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @MethodSource("steps")
  void aStepGivesTheSameAsItsImport(Step step, @TempDir Path folder) throws IOException {
    Path own =
        StepSamples.stylesheet(
            folder.resolve("own.xsl"), "<xsl:import href='" + step.stylesheet() + ".xsl'/>");
    Pipeline shipped = Pipeline.standard().withSteps(List.of(step));
    Pipeline imported =
        Pipeline.standard().withSteps(List.of(new Step(own.toString(), step.parameters())));
    for (String text : List.of(StepSamples.BROWSER, StepSamples.PHONE, StepSamples.UNTIDY)) {
      Description input = StepSamples.description(text);
      assertEquals(imported.render(input).value(), shipped.render(input).value());
    }
  }

  @Test
  void onlyWhatAStepNeverNamesIsLeftOut() {
    String edits = new String(Stylesheets.readFor("set-ptime", "sdpng-edits.xsl"), UTF_8);
    assertTrue(edits.contains("name=\"f:set\""));
    assertTrue(edits.contains("mode=\"local:set\""));
    assertFalse(edits.contains("name=\"f:disable\""));
    assertFalse(edits.contains("mode=\"local:disable\""));
  }

  @Test
  void linesKeepTheirNumbers() {
    List<String> whole = new String(Stylesheets.read("sdpng.xsl"), UTF_8).lines().toList();
    List<String> trimmed =
        new String(Stylesheets.readFor("redact", "sdpng.xsl"), UTF_8).lines().toList();
    assertEquals(whole.size(), trimmed.size());
    for (int i = 0; i < whole.size(); i++) {
      assertTrue(trimmed.get(i).isBlank() || trimmed.get(i).equals(whole.get(i)), trimmed.get(i));
    }
  }
}
