package org.sdpng.interop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sdpng.negotiation.Negotiator;

/** baresip places a call, we answer its whole INVITE, and RTP flows both ways. */
class BaresipTest {
  private static final String CONFIG =
      """
      sip_listen 127.0.0.1:0
      net_interface 127.0.0.1
      module_path /usr/lib/baresip/modules
      audio_source ausine,440
      audio_player aufile,heard.wav
      ausrc_srate 48000
      ausrc_channels 2
      rtp_stats yes
      module g711.so
      module g722.so
      module opus.so
      module ausine.so
      module aufile.so
      module_tmp account.so
      module_app menu.so
      """;

  private static final String LOCAL =
      """
      v=0
      o=- 1 1 IN IP4 127.0.0.1
      s=-
      c=IN IP4 127.0.0.1
      t=0 0
      m=audio %d RTP/AVP 120
      a=rtpmap:120 %s
      """;

  @TempDir Path folder;

  /** Neither codec is baresip's first choice, and our own payload type is not the one it offers. */
  @ParameterizedTest
  @ValueSource(strings = {"PCMA/8000", "opus/48000/2"})
  void rtpFlowsInTheCodecThatWeChose(String format) throws Exception {
    Files.writeString(folder.resolve("config"), CONFIG);
    Files.writeString(folder.resolve("accounts"), "<sip:caller@127.0.0.1>;regint=0\n");
    Path log = folder.resolve("baresip.log");
    AtomicReference<String> invite = new AtomicReference<>("");
    Map<Integer, Integer> packets;
    try (SipCallee callee = new SipCallee()) {
      Negotiator negotiator = Negotiator.of(Sdp.read(LOCAL.formatted(callee.rtpPort(), format)));
      callee.listen(
          request -> {
            invite.set(request);
            return Sdp.write(negotiator.answer(Sdp.read(request)).value().description());
          });
      packets = callee.packets();
      Process phone =
          Clients.start(
              log,
              "baresip",
              List.of("-4", "-f", folder.toString(), "-t", "60", "-e", "/dial " + callee.uri()));
      try {
        Clients.await(
            () -> packets + "\n" + read(log),
            state ->
                state.contains("incoming rtp")
                    && packets.values().stream().anyMatch(count -> count >= 25));
      } finally {
        phone.destroy();
        Clients.finish(phone);
      }
    }

    Matcher offered = Pattern.compile("a=rtpmap:(\\d+) " + format).matcher(invite.get());
    assertTrue(offered.find(), invite.get());
    assertEquals(Set.of(Integer.valueOf(offered.group(1))), packets.keySet());
    assertTrue(read(log).contains("Set audio encoder: " + format.split("/")[0]), read(log));
  }

  private static String read(Path log) {
    try {
      return Files.readString(log, ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
