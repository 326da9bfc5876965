package org.sdpng.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sdpng.cli.commands.Exit;

class ExplanationPageTest {
  @TempDir Path folder;

  private Path party(String file, String name, int mode) throws IOException {
    return Files.writeString(
        folder.resolve(file),
        """
        v=0
        o=- 1 1 IN IP4 192.0.2.1
        s=%s
        c=IN IP4 192.0.2.1
        t=0 0
        m=video 5004 RTP/AVP 96 97
        a=rtpmap:96 H264/90000
        a=fmtp:96 packetization-mode=%d
        a=rtpmap:97 <i>%2$d/90000
        """
            .formatted(name, mode));
  }

  @Test
  void aCollapseWithNothingInCommonStillHasItsPageWithTheDecidingValues() throws IOException {
    Path page = folder.resolve("page.html");
    Run run =
        Run.of(
            "collapse",
            party("a.sdp", "<script>x&y</script>", 0),
            party("b.sdp", "-", 1),
            "--html",
            page);
    assertEquals(Exit.NO, run.status());
    String html = Files.readString(page);
    assertTrue(html.contains("a.sdp<small>&lt;script&gt;x&amp;y&lt;/script&gt;</small>"), html);
    assertTrue(
        html.contains("packetization-mode=0") && html.contains("packetization-mode=1"), html);
    assertFalse(html.contains("<script") || html.contains("<i>"), html);
  }

  @Test
  void anAnswerIsWrittenAsWellAsItsPage() throws IOException {
    Path page = folder.resolve("page.html");
    Path party = party("a.sdp", "-", 1);
    assertTrue(
        Run.of("answer", "--offer", party, "--local", party, "--html", page)
            .out()
            .startsWith("v=0"));
    assertTrue(Files.readString(page).contains("Formats accepted: 2 of 2"));
  }
}
