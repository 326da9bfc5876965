package org.sdpng.negotiation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sdpng.negotiation.Samples.alice;
import static org.sdpng.negotiation.Samples.audio;
import static org.sdpng.negotiation.Samples.bob;
import static org.sdpng.negotiation.Samples.codec;
import static org.sdpng.negotiation.Samples.only;
import static org.sdpng.negotiation.Samples.xml;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sdpng.Result;
import org.sdpng.bridge.Bridge;
import org.sdpng.input.Format;
import org.sdpng.model.Component;
import org.sdpng.model.Description;

class SelectorTest {
  private static final String H264 =
      "|a=rtpmap:%d H264/90000|a=fmtp:%1$d packetization-mode=1;profile-level-id=%s";

  private static Selection select(Description announcement, Description local) {
    Selection selection = Selector.of(local).select(announcement).value();
    Samples.assertValid(selection.description());
    return selection;
  }

  @Test
  void theSendersBestPlayableFormatStaysAndNothingElseChanges() {
    String stream = "m=audio 5004 RTP/AVP %s|c=IN IP4 233.252.0.1/8|a=recvonly|a=x-station:one";
    Description selected =
        select(alice(stream.formatted("13 9 8 0")), bob("m=audio 4 RTP/AVP 0 8 13")).description();
    assertEquals(Samples.text(alice(stream.formatted("8"))), Samples.text(selected));
    assertEquals(List.of(), Bridge.standard().write(selected, Format.SDP).diagnostics());
  }

  @Test
  void eachAlternativeKeepsItsOwnTransport() {
    String alternatives =
        audio("radio", "233.252.0.1", 2, "G722").replace("</component>", "")
            + audio("radio", "233.252.0.2", 4, "GSM").replaceFirst("<component[^>]*>", "");
    Description announcement =
        xml(
            "<cap>"
                + codec("G722", "")
                + codec("GSM", "")
                + "</cap><cfg>"
                + alternatives
                + "</cfg>");
    Description selected =
        select(announcement, xml("<cap>" + codec("gsm", "") + "</cap><cfg/>")).description();
    assertEquals(
        announcement.components().get(0).alternatives().subList(1, 2),
        selected.components().get(0).alternatives());
  }

  @Test
  void aDecoderPlaysLowerLevelsAndIncludedProfilesOnly() {
    Description announcement =
        alice(
            "m=video 2 RTP/AVP 96 97"
                + H264.formatted(96, "640033")
                + H264.formatted(97, "42e01e;sprop-parameter-sets=AAAA"));
    Selection selection =
        select(announcement, bob("m=video 4 RTP/AVP 99" + H264.formatted(99, "64001f")));
    assertEquals(
        "a=fmtp:97 packetization-mode=1;profile-level-id=42e01e;sprop-parameter-sets=AAAA",
        only(selection.description(), "a=fmtp"));
    assertEquals(
        "profile-level-id: sender has 640033, local has 64001f",
        selection.explain().sections().get(0).rows().get(0).reason().message());
  }

  @Test
  void underRtspPortZeroIsPlayableAndARefusalIsAlsoInactive() {
    Selection selection =
        select(
            alice("m=audio 0 RTP/AVP 0|a=control:one|m=video 0 RTP/AVP 31|a=control:two"),
            bob("m=audio 4 RTP/AVP 0"));
    assertEquals(List.of("accepted", "no-common-format"), Samples.verdicts(selection.explain()));
    assertEquals(
        List.of("active", "inactive"),
        Samples.sent(selection.description()).components().stream()
            .map(Component::status)
            .toList());
  }

  @Test
  void anEncryptedStreamNeedsAReceiverThatSaysItCanDecrypt() {
    assertTrue(
        select(alice("m=audio 2 RTP/SAVP 0"), xml("<cap>" + codec("PCMU", "") + "</cap><cfg/>"))
            .isEmpty());
  }

  @Test
  void constraintsHoldAcrossComponents() {
    Description local =
        xml(
            "<cap>"
                + codec("G729", "")
                + codec("PCMU", "")
                + "</cap><cfg/><constraints><con:at-most name='dsp' count='1' of='G729'/><x:other/></constraints>");
    Result<Selection> result =
        Selector.of(local).select(alice("m=audio 2 RTP/AVP 18 0|m=audio 4 RTP/AVP 18 0"));
    assertEquals(
        "m=audio 2 RTP/AVP 18|m=audio 4 RTP/AVP 0", only(result.value().description(), "m="));
    assertEquals(List.of("unknown-constraint"), Samples.codes(result.diagnostics()));
  }
}
