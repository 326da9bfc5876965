package org.sdpng.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sdpng.cli.files.Console;

/**
 * Runs the common commands once and shows nothing, so that the launcher can archive the classes
 * that they load and start more quickly.
 */
final class Rehearsal {
  private static final String SAMPLE =
      """
      v=0
      o=- 1 1 IN IP4 192.0.2.1
      s=-
      c=IN IP4 192.0.2.1
      t=0 0
      a=group:BUNDLE 0
      a=msid-semantic: WMS
      m=audio 5004 RTP/AVP 96 0
      b=AS:64
      a=rtpmap:96 opus/48000/2
      a=fmtp:96 stereo=1
      a=rtcp-fb:96 nack
      a=mid:0
      a=extmap:1 urn:ietf:params:rtp-hdrext:sdes:mid
      """;

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Path sample = Files.writeString(Files.createTempFile("sdpng", ".sdp"), SAMPLE);
    try {
      String file = sample.toString();
      byte[] xml = run(new byte[0], "convert", file);
      run(xml, "convert", "-");
      run(xml, "validate", "-", file);
      run(xml, "inspect", "-");
      run(xml, "collapse", "-", file, "--explain");
      run(xml, "answer", "--offer", file, "--local", "-");
      // Not transform: Saxon's jar is signed, and Java does not archive the classes of such a jar.
      Console.system();
    } finally {
      Files.delete(sample);
    }
  }

  private static byte[] run(byte[] in, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Main.run(
        new Console(
            new ByteArrayInputStream(in),
            out,
            new PrintStream(OutputStream.nullOutputStream(), true, UTF_8)),
        arguments);
    return out.toByteArray();
  }
}
