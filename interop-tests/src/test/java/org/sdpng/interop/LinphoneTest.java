package org.sdpng.interop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sdpng.model.Description;
import org.sdpng.negotiation.media.AgreedStream;

/** Calls with Linphone over SIP, in which our media runs from nothing but the agreement. */
class LinphoneTest {
  /** It offers clear RTP, with SRTP and its other encryptions as potential configurations. */
  private static final String MODERN = "support_capability_negotiations=1\nmedia_encryption=none\n";

  private static final String DEFAULT = "";
  private static final String ICE = "[net]\nfirewall_policy=ice\n";

  private static final String AUDIO = "m=audio %s RTP/AVP 8\n";
  private static final String VIDEO = "m=video %s RTP/AVP 120\na=rtpmap:120 VP8/90000\n";
  private static final String HEARD = "heard by Linphone";

  @AutoClose private SipPhone phone;
  @AutoClose private MediaPort audio;
  @AutoClose private MediaPort second;
  @AutoClose private Linphone linphone;
  private Party party;

  @BeforeEach
  void open() throws IOException {
    phone = new SipPhone();
    audio = new MediaPort();
    second = new MediaPort();
  }

  @Test
  void itsCallEndsInSrtpThroughAPotentialConfiguration() throws IOException {
    start(MODERN, endpoint());
    linphone.type("call " + phone.uri());
    assertTrue(answer().contains(" RTP/AVP "));
    assertTrue(stream().configuration().isPresent());

    // It follows up with the chosen configuration as the actual one (RFC 5939 section 3.6.3).
    assertTrue(answer().contains(" RTP/SAVP "));
    await("PCMA in SRTP", HEARD);

    offer();
    await("PCMA in SRTP", HEARD);
  }

  @Test
  void ourCallEndsInSrtpThroughAPotentialConfiguration() throws IOException {
    start(MODERN, endpoint());
    assertTrue(offer().contains("a=acfg:1 "));
    await("PCMA in SRTP", HEARD);

    assertFalse(offer().contains("a=acfg"));
    await("PCMA in SRTP", HEARD);
  }

  @Test
  void theSameOfferFallsBackToClearRtpWithoutRfc5939() throws IOException {
    start(DEFAULT, endpoint());
    offer();
    assertEquals("RTP/AVP", stream().protocol().orElseThrow());
    await("PCMA", HEARD);
  }

  @Test
  void eitherSideHoldsAndResumes() throws IOException {
    start(DEFAULT, Sdp.local(AUDIO, audio.port()));
    linphone.type("call " + phone.uri());
    answer();
    await("PCMA", HEARD);

    party.change(call -> call.withHold(true));
    offer();
    assertEquals(List.of(), stream().receiving());
    await(HEARD);
    party.change(call -> call.withHold(false));
    offer();
    await("PCMA", HEARD);

    linphone.type("pause");
    answer();
    assertEquals(List.of(), stream().sending());
    await("PCMA");
    linphone.type("resume");
    answer();
    await("PCMA", HEARD);
  }

  @Test
  void videoIsAddedAndStopped() throws IOException {
    start(DEFAULT, Sdp.local(AUDIO, audio.port()));
    offer();
    await("PCMA", HEARD);

    party.local(Sdp.local(AUDIO + VIDEO, audio.port(), second.port()));
    offer();
    second.follow(party.media().get(1));
    await("PCMA", "VP8", HEARD);

    party.local(Sdp.local(AUDIO, audio.port()));
    offer();
    assertFalse(party.media().get(1).isAccepted());
    await("PCMA", HEARD);

    party.local(Sdp.local(AUDIO + VIDEO, audio.port(), second.port()));
    linphone.type("camera on");
    answer();
    second.follow(party.media().get(1));
    await("PCMA", "VP8", HEARD);
  }

  /**
   * Linphone offers again when its checks have succeeded, and names the pair that they chose. As an
   * answerer it checks, but waits even for a lite agent to choose.
   */
  @Test
  void iceRestartsOnAnotherPort() throws IOException {
    start(ICE, lite(audio, "first"));
    linphone.type("call " + phone.uri());
    answer();
    assertTrue(answer().contains("a=remote-candidates:1 " + Clients.ADDRESS + " " + audio.port()));
    await("PCMA", HEARD);
    String before = stream().remote().iceCredentials().orElseThrow().ufrag();

    audio.close();
    audio = new MediaPort();
    party.local(lite(audio, "second"));
    offer();
    assertNotEquals(before, stream().remote().iceCredentials().orElseThrow().ufrag());
    Clients.await("a connectivity check", audio::isChecked, checked -> checked);
    await("PCMA", HEARD);
  }

  /** Returns the example's endpoint, which has SRTP and a clear fallback, on our port. */
  private Description endpoint() throws IOException {
    return Sdp.read(
        Files.readString(Path.of("../examples/srtp-fallback/endpoint.xml"))
            .replace("192.0.2.10", Clients.ADDRESS)
            .replace("49170", Integer.toString(audio.port())));
  }

  private static Description lite(MediaPort media, String name) {
    return Sdp.local(
        """
        a=ice-lite
        m=audio %1$s RTP/AVP 8
        a=rtcp-mux
        a=ice-ufrag:%2$s
        a=ice-pwd:%2$s0password0of0the0test
        a=candidate:1 1 UDP 2130706431 %3$s %1$s typ host
        """,
        media.port(), name, Clients.ADDRESS);
  }

  private void start(String settings, Description local) throws IOException {
    linphone = new Linphone(settings);
    party = new Party(local).withConfigurations();
    phone.dial(Linphone.PORT);
  }

  private String offer() throws IOException {
    String response = phone.offer(party);
    audio.follow(stream());
    return response;
  }

  private String answer() throws IOException {
    String invite = phone.answer(party);
    audio.follow(stream());
    return invite;
  }

  private AgreedStream stream() {
    return party.media().get(0);
  }

  private void await(String... flows) {
    Traffic.await(
        () -> {
          Map<String, Integer> counts = new TreeMap<>(audio.received());
          counts.putAll(second.received());
          counts.put(HEARD, linphone.heard());
          return counts;
        },
        List.of(flows));
  }
}
