package org.sdpng.facade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sdpng.facade.SdpngTest.codes;
import static org.sdpng.facade.SdpngTest.sdp;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.sdpng.SdpngException;
import org.sdpng.negotiation.GlareException;
import org.sdpng.negotiation.Negotiator;
import org.sdpng.negotiation.media.AgreedCodec;

class MediaSessionTest {
  private final MediaSession phone = Sdpng.session(sdp(2, "9 0"));
  private final MediaSession server = Sdpng.session(sdp(4, "0 8"));

  private static String origin(String sdp, int field) {
    return sdp.lines().toList().get(1).split(" ")[field];
  }

  private static List<String> sent(MediaSession side) {
    return side.media().get(0).sending().stream().map(AgreedCodec::encoding).toList();
  }

  @Test
  void aCallIsAnsweredHeldAndResumed() {
    String answer = server.answer(phone.offer().getBytes(UTF_8));
    phone.receiveAnswer(answer.getBytes(UTF_8));
    assertEquals(List.of("PCMU"), sent(phone));
    assertEquals(OptionalInt.of(5002), server.media().get(0).remote().port());

    String hold = server.hold();
    server.receiveAnswer(phone.answer(hold));
    assertEquals(List.of(), sent(phone));
    assertEquals(origin(answer, 1), origin(hold, 1));
    assertEquals("2", origin(hold, 2));

    phone.receiveAnswer(server.answer(phone.offer()));
    assertEquals(List.of(), sent(phone));

    server.receiveAnswer(phone.answer(server.resume()));
    assertEquals(List.of("PCMU"), sent(phone));
  }

  @Test
  void eachCallHasItsOwnIdUnlessItsNegotiatorGivesOne() {
    assertNotEquals(origin(Sdpng.session(sdp(2, "9 0")).offer(), 1), origin(phone.offer(), 1));
    assertEquals(
        "77",
        origin(
            Sdpng.session(Negotiator.of(Sdpng.read(sdp(2, "0")).value()).withSessionId(77)).offer(),
            1));
  }

  @Test
  void anOfferWithNothingInCommonIsTurnedDownAndTheCallGoesOn() {
    server.answer(sdp(2, "0"));
    Negotiator before = server.negotiator();
    SdpngException refused = assertThrows(SdpngException.class, () -> server.answer(sdp(2, "18")));
    assertEquals(List.of("nothing-in-common"), codes(refused.diagnostics()));
    assertTrue(refused.getMessage().contains("audio-1: no offered codec"), refused.getMessage());
    assertSame(before, server.negotiator());
  }

  @Test
  void aHoldThatIsRolledBackHasNotHappened() {
    server.answer(sdp(2, "0"));
    server.hold();
    assertThrows(GlareException.class, () -> server.answer(sdp(2, "0")));
    assertThrows(IllegalStateException.class, server::resume);
    server.rollback();
    server.rollback();
    assertFalse(server.answer(sdp(2, "0")).contains("a=sendonly"));
  }

  @Test
  void aResumptionThatIsRolledBackLeavesTheHold() {
    server.receiveAnswer(phone.answer(server.hold()));
    server.resume();
    server.rollback();
    assertTrue(server.offer().contains("a=sendonly"));
  }

  @Test
  void theWarningsAreThoseOfTheLastStep() {
    server.hold();
    server.receiveAnswer(sdp(2, "0"));
    assertEquals(List.of("direction-mismatch"), codes(server.warnings()));
    server.changeLocal(sdp(6, "0"));
    assertEquals(List.of(), server.warnings());
    assertTrue(server.offer().contains("m=audio 5006 "));
  }
}
