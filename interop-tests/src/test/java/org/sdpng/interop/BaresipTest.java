package org.sdpng.interop;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  /** Neither codec is baresip's first choice, and our own payload type is not the one it offers. */
  @ParameterizedTest
  @ValueSource(strings = {"PCMA/8000", "opus/48000/2"})
  void rtpFlowsInTheCodecThatWeChose(String format) throws Exception {
    Path folder = Clients.folder("baresip");
    Files.writeString(folder.resolve("config"), CONFIG);
    Files.writeString(folder.resolve("accounts"), "<sip:caller@127.0.0.1>;regint=0\n");
    Path log = folder.resolve("baresip.log");
    String encoding = format.split("/")[0];
    try (SipPhone phone = new SipPhone();
        MediaPort media = new MediaPort()) {
      Party party =
          new Party(Sdp.local("m=audio %s RTP/AVP 120\na=rtpmap:120 %s\n", media.port(), format));
      Process baresip =
          Clients.start(
              log, "baresip", List.of("-4", "-f", folder.toString(), "-e", "/dial " + phone.uri()));
      try {
        phone.answer(party);
        media.follow(party.media().get(0));
        Traffic.await(media::received, List.of(encoding));
        Clients.await(
            () -> Clients.read(log),
            text ->
                text.contains("incoming rtp") && text.contains("Set audio encoder: " + encoding));
      } finally {
        Clients.end(baresip);
      }
    }
  }
}
