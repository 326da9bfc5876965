package org.sdpng.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sdpng.cli.commands.Exit;

class TransformCommandTest {
  private static final Path OFFER = Path.of("../examples/gateway/offer.sdp");

  @TempDir Path folder;

  @Test
  void theGatewayExampleTrimsAndRedacts() {
    Run run = Run.of("transform", OFFER, "--pipeline", OFFER.resolveSibling("gateway.pipeline"));
    assertEquals("", run.err());
    assertTrue(run.out().contains("SAVPF 102 103\r\nc=IN IP4 0.0.0.0\r\nb=AS:768\r\n"), run.out());
    assertFalse(
        Pattern.compile("192\\.168|t9Qe|goog-remb| tcp |VP8").matcher(run.out()).find(), run.out());
  }

  @Test
  void stepsAndPipelineFilesRunInTheOrderGiven() throws IOException {
    Path file = Files.writeString(folder.resolve("steps"), "set-ptime value=30\n");
    String step = "set-ptime value=40";
    assertTrue(
        Run.of("transform", OFFER, "--step", step, "--pipeline", file)
            .out()
            .contains("a=ptime:30"));
    assertTrue(
        Run.of("transform", OFFER, "--step", "redact", "--pipeline", file, "--step", step)
            .out()
            .contains("a=ptime:40"));
  }

  @Test
  void theOutputFollowsTheInputUnlessToldOtherwise() {
    String xml = Run.of("transform", OFFER, "--step", "flatten", "--to", "sdpng").out();
    assertTrue(Run.withInput(xml, "transform", "-", "--step", "redact").out().startsWith("<?xml"));
    assertTrue(
        Run.withInput(xml, "transform", "-", "--step", "to-html").out().startsWith("<!DOCTYPE"));
    assertEquals(
        Exit.FAILED, Run.of("transform", OFFER, "--step", "to-html", "--to", "sdp").status());
  }

  @Test
  void aMistakeInAPipelineFileHasItsLineAndWritesNothing() throws IOException {
    Path file = Files.writeString(folder.resolve("steps"), "redact\nkeep-codec names=opus\n");
    Run run = Run.of("transform", OFFER, "--pipeline", file, "-o", folder.resolve("out"));
    assertEquals(Exit.FAILED, run.status());
    assertTrue(
        run.err().startsWith(file + ":2:1: error: no step is named 'keep-codec'"), run.err());
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void accessMustBeAllowed() throws IOException {
    Path sheet =
        Files.writeString(
            folder.resolve("environment.xsl"),
            """
            <xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
              <xsl:output method="text"/>
              <xsl:template match="/"><xsl:value-of select="exists(environment-variable('PATH')[.])"/></xsl:template>
            </xsl:stylesheet>
            """);
    assertEquals("false", Run.of("transform", OFFER, "--step", sheet).out());
    assertEquals(
        "true", Run.of("transform", OFFER, "--step", sheet, "--allow", "files,environment").out());
  }

  @Test
  void theListShowsStepsAndParameters() {
    String list = Run.of("transform", "--list").out();
    assertTrue(
        list.contains("set-direction")
            && list.contains("  direction=")
            && list.contains("[media=]"),
        list);
  }

  @Test
  void theManualsStylesheetRuns() throws IOException {
    String manual = Files.readString(Path.of("../docs/pipelines.md"));
    Path sheet =
        Files.writeString(
            folder.resolve("h264-mode.xsl"), manual.split("```xml\n")[1].split("```")[0]);
    assertEquals(
        Files.readString(OFFER), Run.of("transform", OFFER, "--step", sheet + " mode=1").out());
    Run run = Run.of("transform", OFFER, "--step", sheet + " mode=0");
    assertEquals("", run.err());
    assertTrue(run.out().contains("SAVPF 96 97 98 99\r\n"));
  }
}
