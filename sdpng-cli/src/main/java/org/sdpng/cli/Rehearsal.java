package org.sdpng.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
      a=ice-ufrag:rehe
      a=ice-pwd:rehearsalrehearsalrehear
      a=candidate:1 1 UDP 1 192.0.2.1 5004 typ host
      a=extmap:1 urn:ietf:params:rtp-hdrext:sdes:mid
      """;

  private static final String HEAD =
      """
      Via: SIP/2.0/UDP a;branch=1
      From: <sip:a@a>;tag=a
      To: <sip:b@b>
      Call-ID: 1
      CSeq: 1 INVITE

      """;

  private static final String LOG =
      "INVITE sip:b@b SIP/2.0\n" + HEAD + SAMPLE + "\nSIP/2.0 200 OK\n" + HEAD + SAMPLE;

  /** Between them, these load nearly all of Saxon that a stylesheet needs. */
  private static final List<String> STEPS =
      List.of(
          "keep-codecs names=opus",
          "prefer-codecs names=PCMU",
          "set-fmtp codec=opus name=stereo value=0",
          "set-bandwidth media=audio type=AS value=32",
          "set-direction direction=sendonly",
          "replace-address from=192.0.2.1 to=192.0.2.2",
          "drop-candidates type=host",
          "redact",
          "to-html");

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
      run(LOG.getBytes(UTF_8), "calls", "-");
      run(LOG.getBytes(UTF_8), "calls", "-", "--json");
      for (String step : STEPS) {
        run(xml, "transform", file, "--step", step);
      }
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
