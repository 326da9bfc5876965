package org.sdpng.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sdpng.cli.commands.Exit;

class MigrateStepsTest {
  private static final Path OFFER = Path.of("../examples/gateway/offer.sdp");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"sdp, .sdp", "sdpng, .xml"})
  void filesOfBothFormatsGoThroughTheSteps(String to, String ending) throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Path out = folder.resolve("out");
    Files.copy(OFFER, in.resolve("a.sdp"));
    Files.write(in.resolve("b.xml"), Run.of("convert", OFFER).bytes());
    Files.writeString(in.resolve("notes.txt"), "Not a description.\n");

    Run run = Run.of("migrate", in, "--out", out, "--to", to, "--step", "redact");

    assertTrue(run.out().startsWith("2 converted, 0 failed, 1 skipped"), run.out() + run.err());
    String expected = Run.of("transform", OFFER, "--step", "redact", "--to", to).out();
    assertEquals(expected, Files.readString(out.resolve("a" + ending)));
    assertEquals(expected, Files.readString(out.resolve("b" + ending)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"to-html", "set-ptime value=soon"})
  void aWrongStepStopsTheJobBeforeAnythingIsWritten(String step) {
    Path out = folder.resolve("out");
    assertEquals(
        Exit.FAILED,
        Run.of("migrate", OFFER.getParent(), "--out", out, "--to", "sdp", "--step", step).status());
    assertFalse(Files.exists(out));
  }
}
