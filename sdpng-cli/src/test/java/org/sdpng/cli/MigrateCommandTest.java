package org.sdpng.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MigrateCommandTest {
  private static final String SDP =
      "v=0\no=- 1 1 IN IP4 192.0.2.1\ns=-\nc=IN IP4 192.0.2.1\nt=0 0\nm=audio  5004 RTP/AVP 0\n";

  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private Run migrate(String from, String out, String to, Object... options) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "migrate", folder.resolve(from), "--out", folder.resolve(out), "--to", to),
                Stream.of(options))
            .toArray());
  }

  private List<String> files(String name) throws IOException {
    Path root = folder.resolve(name);
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile)
          .map(file -> root.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  @Test
  void convertsATreeByContentAndBack() throws IOException {
    write("in/a/b.sdp", SDP);
    write("in/call.1", SDP);
    write("in/odd.xml", SDP);
    write("in/notes.txt", "prose");
    write("in/page.xml", "<html/>");
    Run there = migrate("in", "xml", "sdpng", "--json");
    assertEquals(0, there.status(), there.err());
    assertEquals(List.of("a/b.xml", "call.1.xml", "odd.xml"), files("xml"));
    assertTrue(
        there.out().contains("\"converted\": 3")
            && there.out().contains("\"skipped\": 2")
            && there.out().contains("\"stray-space\": 3"),
        there.out());
    write("xml/page.xml", "<project><name>sdpng</name></project>");
    assertEquals("3 converted, 0 failed, 1 skipped\n", migrate("xml", "back", "sdp").out());
    assertEquals(SDP, Files.readString(folder.resolve("back/a/b.sdp")));
  }

  @Test
  void carriesOnPastBadFilesAndCollisions() throws IOException {
    write("in/a.sdp", SDP);
    write("in/a.txt", SDP);
    write("in/b.sdp", SDP);
    write("in/b.md", "prose");
    write("in/c.sdp", SDP);
    write("in/c.xml/d.sdp", SDP);
    write("in/empty.sdp", "");

    Run run = migrate("in", "out", "sdpng");
    assertEquals(1, run.status());
    assertEquals(List.of("b.xml", "c.xml/d.xml"), files("out"));
    assertEquals(
        List.of("[name-collision]", "[name-collision]", "[name-collision]", "[not-a-description]"),
        run.err().lines().map(line -> line.substring(line.lastIndexOf('['))).toList());
  }

  @Test
  void replacesADifferentFileOnlyWithForce() throws IOException {
    write("in/a.sdp", SDP);
    write("out/a.xml", "mine");
    assertTrue(migrate("in", "out", "sdpng").err().contains("[target-exists]"));
    assertEquals("mine", Files.readString(folder.resolve("out/a.xml")));
    assertEquals(0, migrate("in", "out", "sdpng", "--force").status());
    assertTrue(Files.readString(folder.resolve("out/a.xml")).contains("5004"));
  }

  @Test
  void aRerunFinishesTheJobAndClearsWhatAKillLeft() throws IOException {
    write("in/a.sdp", SDP);
    migrate("in", "out", "sdpng");
    write("in/b.sdp", SDP);
    write("out/.sdpng-migrate-999999999-7", "<sdp");
    assertTrue(
        migrate("in", "out", "sdpng").out().startsWith("2 converted (1 already there), 0 failed"));
    assertEquals(List.of("a.xml", "b.xml"), files("out"));
  }

  @Test
  void neverWritesIntoItsInput() throws IOException {
    write("in/in/a.sdp", SDP);
    assertEquals(2, migrate("in", "in", "sdpng").status());
    assertEquals(2, migrate("in", "in/new/out", "sdpng").status());
    assertEquals(2, migrate("in", "none/../in/out", "sdpng").status());
    assertTrue(migrate("in", ".", "sdpng").err().contains("[output-in-input]"));
    assertEquals(List.of("in/in/a.sdp"), files("."));
    assertFalse(Files.exists(folder.resolve("in/new")));
  }

  @Test
  void aLargeFileFailsOnlyIfItIsADescription() throws IOException {
    write("in/film.bin", "x".repeat(500));
    write("in/long.sdp", SDP + "a=x\n".repeat(100));
    assertEquals(
        "0 converted, 1 failed, 1 skipped\nFailures:\n       1  limit-exceeded\n",
        migrate("in", "out", "sdpng", "--limit", "sdp-bytes=200").out());
  }

  @Test
  void strictFailsAFileWithAWarning() throws IOException {
    write("in/a.sdp", SDP);
    assertEquals(1, migrate("in", "out", "sdpng", "--strict").status());
    assertEquals(List.of(), files("out"));
  }
}
