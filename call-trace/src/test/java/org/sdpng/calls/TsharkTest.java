package org.sdpng.calls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sdpng.calls.model.Call;
import org.sdpng.calls.model.StreamTraffic;
import org.sdpng.calls.model.TracedMessage;
import org.sdpng.sdp.SessionDescription;

/** Compares the reader with Wireshark's. It runs with -Dsdpng.tshark=PROGRAM. */
@EnabledIfSystemProperty(named = "sdpng.tshark", matches = ".+")
class TsharkTest {
  @TempDir Path folder;

  private List<String> tshark(byte[] capture, String filter, String... fields)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("sdpng.tshark"),
                "-n",
                "-r",
                Files.write(folder.resolve("capture"), capture).toString(),
                "-o",
                "tcp.reassemble_out_of_order:TRUE",
                "-Y",
                filter,
                "-T",
                "fields"));
    Stream.of(fields).forEach(field -> command.addAll(List.of("-e", field)));
    Path errors = folder.resolve("errors");
    Process process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
    List<String> lines = process.inputReader(UTF_8).lines().toList();
    assertEquals(0, process.waitFor(), Files.readString(errors));
    assertFalse(lines.isEmpty());
    return lines;
  }

  @ParameterizedTest
  @MethodSource("org.sdpng.calls.Carriers#all")
  void theSameDescriptionsAreInTheSameFrames(Carriers.Carried carried) throws Exception {
    List<String> ours = new ArrayList<>();
    for (Call call : TraceReader.standard().read(carried.capture()).value().calls()) {
      for (TracedMessage message : call.messages()) {
        if (message.description() != null) {
          SessionDescription sdp = SessionDescription.parse(message.description().input().bytes());
          ours.add(
              String.join(
                  "\t",
                  "" + message.location().number(),
                  call.id(),
                  sdp.origin().orElseThrow().address(),
                  "" + sdp.media().get(0).port()));
        }
      }
    }
    assertEquals(
        tshark(
            carried.capture(),
            "sdp",
            "frame.number",
            "sip.Call-ID",
            "sdp.owner.address",
            "sdp.media.port"),
        ours);
  }

  @Test
  void theSameRtpGoesToEachPort() throws Exception {
    Script script =
        new Script()
            .connect(
                Script.ALICE,
                Script.BOB,
                Script.ALICE.sdp(1, "m=audio 4000 RTP/AVP 0"),
                Script.BOB.sdp(1, "m=audio 5000 RTP/AVP 0"));
    script
        .rtp(Script.ALICE.at(4000), Script.BOB.at(5000), 0, 123)
        .rtp(Script.BOB.at(5000), Script.ALICE.at(4000), 0, 77);
    StreamTraffic stream = script.last().exchanges().get(0).streams().get(0);
    assertEquals(
        tshark(script.capture().pcap(), "rtp", "udp.dstport").stream()
            .collect(Collectors.groupingBy(port -> port, TreeMap::new, Collectors.counting())),
        Map.of("5000", stream.packetsFromOfferer(), "4000", stream.packetsFromAnswerer()));
  }
}
