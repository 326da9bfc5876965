package org.sdpng.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What writing a result does to modes and links, and what a migration reports of its files. */
@DisabledOnOs(OS.WINDOWS)
class FileSafetyTest {
  private static final String SDP =
      "v=0\no=- 1 1 IN IP4 192.0.2.1\ns=-\nc=IN IP4 192.0.2.1\nt=0 0\nm=audio 5004 RTP/AVP 0\n";

  @TempDir Path folder;

  private Path write(String name, String text, String mode) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.setPosixFilePermissions(
        Files.writeString(folder.resolve(name), text), PosixFilePermissions.fromString(mode));
  }

  private String mode(String name) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(name)));
  }

  private Run migrate(String option) {
    Run run =
        Run.of(
            "migrate",
            folder.resolve("in"),
            "--out",
            folder.resolve("out"),
            "--to",
            "sdpng",
            option);
    assertEquals(0, run.status(), run.err());
    return run;
  }

  @Test
  void aReplacedFileKeepsItsModeAndANewOneIsNoMoreOpenThanItsSource() throws IOException {
    write("in/a.sdp", SDP, "rw-r--r--");
    write("in/b.sdp", SDP, "rw-------");
    write("out/a.xml", "old", "rw-------");
    migrate("--force");
    assertTrue(Files.readString(folder.resolve("out/a.xml")).contains("5004"));
    assertEquals("rw------- rw-------", mode("out/a.xml") + " " + mode("out/b.xml"));
  }

  @Test
  void forceWritesNothingThroughALinkInTheResults() throws IOException {
    Path source = write("in/a.sdp", SDP, "rw-r--r--");
    Files.createSymbolicLink(
        Files.createDirectories(folder.resolve("out")).resolve("a.xml"), source);
    Run.of(
        "migrate",
        folder.resolve("in"),
        "--out",
        folder.resolve("out"),
        "--to",
        "sdpng",
        "--force");
    assertEquals(SDP, Files.readString(source));
  }

  @Test
  void outputGoesThroughALinkWhetherOrNotItsTargetExists() throws IOException {
    write("old.sdp", "old", "rw-------");
    for (String name : new String[] {"old.sdp", "new.sdp"}) {
      Path link = Files.createSymbolicLink(folder.resolve("to-" + name), Path.of(name));
      assertEquals(0, Run.withInput(SDP, "convert", "-", "--to", "sdp", "-o", link).status());
      assertTrue(Files.isSymbolicLink(link));
      assertEquals(SDP, Files.readString(folder.resolve(name)));
    }
    assertEquals("rw-------", mode("old.sdp"));
  }

  @Test
  void theJsonOfAMigrationNamesSkippedAndWarnedFilesAndCountsWrappers() throws IOException {
    write("in/notes.txt", "prose", "rw-r--r--");
    write("in/odd.sdp", SDP.replace("audio ", "audio  "), "rw-r--r--");
    Files.copy(Path.of("../examples/failed-call/office.pcap"), folder.resolve("in/office.pcap"));
    String json = migrate("--json").out();
    assertTrue(
        json.matches(
            "(?s).*\"descriptions\": 8,\\s+\"wrappers\":"
                + " 1,.*\"skippedFiles\".*notes.txt.*\"warnedFiles\".*odd.sdp.*"),
        json);
    assertTrue(Files.readString(folder.resolve("out/office.pcap/7.xml")).contains("G729"));
  }

  @Test
  void migrationTranslatesPotentialConfigurationsWhenAsked() throws IOException {
    write("in/a.sdp", SDP + "k=prompt\na=tcap:1 RTP/AVPF\na=pcfg:1 t=1\n", "rw-r--r--");
    migrate("--capneg");
    assertEquals(
        Run.of("convert", "--capneg", folder.resolve("in/a.sdp")).out(),
        Files.readString(folder.resolve("out/a.xml")));
    assertFalse(
        Run.of("convert", folder.resolve("in/a.sdp"))
            .out()
            .equals(Files.readString(folder.resolve("out/a.xml"))));
  }

  @Test
  void jsonEscapesC1Controls() throws IOException {
    write("in/a.sdp", SDP.replace("s=-", "s=a\u009Bb"), "rw-r--r--");
    String json = Run.of("inspect", folder.resolve("in/a.sdp"), "--json").out();
    assertTrue(json.matches("(?si).*\"a\\\\u009Bb\".*"), json);
  }
}
