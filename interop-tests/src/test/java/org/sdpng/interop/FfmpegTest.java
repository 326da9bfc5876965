package org.sdpng.interop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sdpng.bridge.Bridge;

/** ffmpeg decodes RTP with nothing to go on but the SDP that we made from SDPng. */
class FfmpegTest {
  private static final String SDPNG =
      """
      <sdpng xmlns="http://www.iana.org/sdpng" xmlns:audio="http://www.iana.org/sdpng/audio"
          xmlns:video="http://www.iana.org/sdpng/video" xmlns:rtp="http://www.iana.org/sdpng/rtp"
          xmlns:sdp="urn:x-sdpng:sdp" owner="studio@example.com" id="1" version="1">
        <cap>
          <%1$s:codec name="codec">
            <%1$s:encoding>%2$s</%1$s:encoding>
            <%1$s:sampling>%3$s</%1$s:sampling>
            %4$s
          </%1$s:codec>
        </cap>
        <def>
          <rtp:udp name="here"><rtp:ip-addr>127.0.0.1</rtp:ip-addr><rtp:rtp-port>%5$s</rtp:rtp-port></rtp:udp>
        </def>
        <cfg>
          <component name="feed"><alt name="only"><%1$s:codec ref="codec"/><rtp:udp ref="here"/></alt></component>
        </cfg>
      </sdpng>
      """;

  private static final String TONE = "sine=frequency=440:sample_rate=48000";
  private static final String PICTURE = "testsrc=size=160x120:rate=25 -pix_fmt yuv420p -g 5";

  @TempDir Path folder;

  static Stream<Arguments> formats() {
    String aac =
        Stream.of(
                "mode AAC-hbr",
                "sizelength 13",
                "indexlength 3",
                "indexdeltalength 3",
                "config 1188")
            .map(pair -> "<sdp:fmtp name='%s'>%s</sdp:fmtp>".formatted((Object[]) pair.split(" ")))
            .collect(Collectors.joining());
    return Stream.of(
        Arguments.of("PCMU", "audio", 8000, "", TONE + " -ar 8000 -c:a pcm_mulaw"),
        Arguments.of(
            "opus", "audio", 48000, "<audio:channels>2</audio:channels>", TONE + " -c:a libopus"),
        Arguments.of("MPEG4-GENERIC", "audio", 48000, aac, TONE + " -c:a aac"),
        Arguments.of("VP8", "video", 90000, "", PICTURE + " -c:v libvpx -deadline realtime"),
        Arguments.of(
            "H264",
            "video",
            90000,
            "<sdp:fmtp name='packetization-mode'>1</sdp:fmtp>",
            PICTURE + " -c:v libx264 -preset ultrafast -tune zerolatency"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("formats")
  void framesAreDecoded(String encoding, String media, int clock, String features, String source)
      throws Exception {
    int port = freePort();
    Bridge bridge = Bridge.standard();
    String sdp =
        bridge
            .toSdp(bridge.read(SDPNG.formatted(media, encoding, clock, features, port)).value())
            .value()
            .toString();
    Files.writeString(folder.resolve("feed.sdp"), sdp);
    // The SDPng names no payload type, so the sender uses the one that the bridge chose.
    String payloadType = sdp.replaceFirst("(?s).*RTP/AVP (\\d+).*", "$1");

    Process sender =
        ffmpeg(
            "sender.log",
            "-re -f lavfi -i "
                + source
                + " -t 30 -payload_type "
                + payloadType
                + " -f rtp rtp://127.0.0.1:"
                + port
                + "?localaddr=127.0.0.1");
    try {
      Clients.finish(
          ffmpeg(
              "receiver.log",
              "-protocol_whitelist file,udp,rtp -localaddr 127.0.0.1 -analyzeduration 500000"
                  + " -i feed.sdp -frames 10 -f framecrc frames.txt"));
    } finally {
      sender.destroyForcibly().waitFor();
    }

    String logs =
        Files.readString(folder.resolve("sender.log"))
            + Files.readString(folder.resolve("receiver.log"));
    Path frames = folder.resolve("frames.txt");
    assertTrue(Files.exists(frames), sdp + logs);
    assertEquals(
        10,
        Files.readAllLines(frames).stream().filter(line -> line.startsWith("0,")).count(),
        sdp + logs);
  }

  private Process ffmpeg(String log, String arguments) throws IOException {
    return Clients.start(
        folder.resolve(log), "ffmpeg", List.of(("-nostdin -v warning " + arguments).split(" ")));
  }

  private static int freePort() throws IOException {
    try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"))) {
      return socket.getLocalPort() & ~1;
    }
  }
}
