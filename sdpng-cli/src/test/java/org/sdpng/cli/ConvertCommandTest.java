package org.sdpng.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sdpng.cli.files.Console;

class ConvertCommandTest {
  private static final Path OFFER = Path.of("../examples/browser-offer.sdp");

  @TempDir Path folder;

  @Test
  void convertsThereAndBack() throws IOException {
    Run xml = Run.of("convert", OFFER);
    assertEquals("", xml.err());
    assertTrue(xml.out().contains("<audio:encoding>opus</audio:encoding>"));
    assertArrayEquals(Files.readAllBytes(OFFER), Run.withInput(xml.out(), "convert", "-").bytes());
  }

  @Test
  void diagnosticsNameTheirPlaceAndStrictRefuses() {
    String sdp = "v=0\r\no=- 1 1 IN IP4 192.0.2.1\r\ns=-\r\n\r\nt=0 0\r\n";
    assertEquals(
        "<stdin>:4:1: warning: SDP has no blank lines; remove this one [blank-line]\n",
        Run.withInput(sdp, "convert", "-").err());
    Run strict = Run.withInput(sdp, "convert", "-", "--strict");
    assertEquals(List.of(2, ""), List.of(strict.status(), strict.out()));
  }

  @Test
  void theOutputFileIsReplacedOnlyByACompleteResult() throws IOException {
    Path out = Files.writeString(folder.resolve("out.xml"), "old");
    assertEquals(2, Run.withInput("no description", "convert", "-", "-o", out).status());
    assertEquals("old", Files.readString(out));
    assertEquals(0, Run.of("convert", OFFER, "-o", out).status());
    assertEquals(Run.of("convert", OFFER).out(), Files.readString(out));
    assertArrayEquals(new String[] {"out.xml"}, folder.toFile().list());
  }

  @Test
  void aReplacedFileKeepsItsPermissions() throws IOException {
    Assumptions.assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path out =
        Files.setPosixFilePermissions(
            Files.createFile(folder.resolve("keys.xml")),
            PosixFilePermissions.fromString("rw-------"));
    assertEquals(0, Run.of("convert", OFFER, "-o", out).status());
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(out)));
  }

  @Test
  void aClosedPipeGivesAShortMessage() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertEquals(
        2,
        Main.run(
            new Console(InputStream.nullInputStream(), closed, new PrintStream(err, true, UTF_8)),
            "convert",
            OFFER.toString()));
    assertEquals(
        "<stdout>: error: cannot write this: Stream closed [io-error]\n", err.toString(UTF_8));
  }

  @Test
  void aLimitCanBeChangedAndIsNamed() {
    Run run = Run.of("convert", OFFER, "--limit", "sdp-lines=5");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("--limit sdp-lines=N"), run.err());
    assertTrue(
        Run.of("convert", OFFER, "--limit", "size=5").err().contains("sdp-bytes, sdp-lines"));
  }

  @Test
  void aStackTraceIsShownOnlyOnRequest() {
    assertEquals(
        "none.sdp: error: cannot read this: no such file or folder [io-error]\n",
        Run.of("convert", "none.sdp").err());
    assertTrue(Run.of("convert", "none.sdp", "--debug").err().contains("\tat "));
  }

  @Test
  void everyCommandsHelpGivesAnExample() {
    for (String command : Main.commandLine(Console.system()).getSubcommands().keySet()) {
      Run help = Run.of(command, "--help");
      assertEquals(0, help.status());
      assertEquals(help.out(), Run.of("help", command).out());
      assertTrue(
          help.out().contains("Example") && help.out().contains("  sdpng " + command + " "),
          help.out());
    }
  }

  @Test
  void misuseExitsWithTwo() {
    assertEquals(
        List.of(2, 2, 2),
        List.of(
            Run.of().status(),
            Run.of("covert").status(),
            Run.of("convert", OFFER, "--to", "pdf").status()));
  }
}
