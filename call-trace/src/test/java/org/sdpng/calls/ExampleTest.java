package org.sdpng.calls;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sdpng.calls.Script.Party;

/** Makes the capture of examples/failed-call. After a change, copy it there from target. */
class ExampleTest {
  private static final Party PBX = new Party("pbx", "203.0.113.5");
  private static final Party DESK = new Party("desk", "198.51.100.20");
  private static final Party HOME = new Party("home", "192.0.2.77");
  private static final Party LOBBY = new Party("lobby", "198.51.100.21");

  private final Script script = new Script();

  private static String audio(
      Party party, int version, int port, String formats, String direction) {
    return party.sdp(
        version,
        "m=audio " + port + " RTP/AVP " + formats + " 101",
        "a=rtpmap:101 telephone-event/8000",
        "a=" + direction);
  }

  @Test
  void theExampleIsThreeCallsToAPbx() throws IOException {
    script.call("4f1c@desk");
    setUp(DESK, audio(DESK, 1, 4000, "9 8", "sendrecv"), audio(PBX, 1, 10000, "8", "sendrecv"));
    script
        .talk(DESK.at(4000), PBX.at(10000), 8)
        .reinvite(
            DESK,
            PBX,
            3,
            audio(DESK, 2, 4000, "8", "inactive"),
            audio(PBX, 2, 10000, "8", "inactive"))
        .pass(2)
        .hangUp(DESK, PBX)
        .pass(5);

    script.call("9b07@home");
    Party inside = HOME.on("192.168.1.23");
    setUp(HOME, audio(inside, 1, 7078, "0 8", "sendrecv"), audio(PBX, 1, 10002, "0", "sendrecv"));
    script.rtp(HOME.at(61532), PBX.at(10002), 0, 200).pass(4).hangUp(HOME, PBX).pass(5);

    script.call("c2e8@lobby");
    script
        .invite(LOBBY, PBX, 1, audio(LOBBY, 1, 4000, "18", "sendrecv"))
        .reply("488 Not Acceptable Here", "");
    script.request(LOBBY, PBX, "ACK", 1, "");

    Path made = Files.write(Path.of("target/office.pcap"), script.capture().pcap());
    Path example = Path.of("../examples/failed-call/office.pcap");
    assertArrayEquals(Files.readAllBytes(made), Files.readAllBytes(example));
    assertEquals(
        List.of("agreed []", "broken [one-way-media, private-address]", "refused [offer-refused]"),
        TraceReader.standard().read(example).value().calls().stream()
            .map(call -> call.verdict() + " " + Script.problems(call))
            .toList());
  }

  private void setUp(Party phone, String offer, String answer) {
    script.invite(phone, PBX, 1, offer).reply("401 Unauthorized", "");
    script.request(phone, PBX, "ACK", 1, "");
    Script.Request invite = script.invite(phone, PBX, 2, offer).reply("180 Ringing", "");
    script.pass(2);
    invite.reply("200 OK", answer);
    script.request(phone, PBX, "ACK", 2, "");
  }
}
