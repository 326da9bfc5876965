package org.sdpng.sdp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.sdpng.SdpngException;

/** The edits by codec and by address. The pipeline's tests hold them to the steps too. */
class CodecEditsTest {
  private static final String OFFER =
      """
      v=0
      o=- 1 1 IN IP4 10.0.0.1
      s=-
      c=IN IP4 10.0.0.1
      t=0 0
      a=group:BUNDLE a v
      m=audio 4000 RTP/AVP 0 96
      a=mid:a
      a=rtpmap:96 opus/48000/2
      a=fmtp:96 useinbandfec=1
      a=rtcp-mux
      m=video 4000 RTP/AVP 97 98 99
      a=mid:v
      a=rtcp:4000 IN IP4 10.0.0.1
      a=rtpmap:97 H264/90000
      a=fmtp:97 packetization-mode=0
      a=rtpmap:98 rtx/90000
      a=fmtp:98 apt=97
      a=rtpmap:99 H264/90000
      a=fmtp:99 packetization-mode=1
      a=rtcp-mux
      """;

  private final SessionDescription offer = SessionDescription.parse(OFFER);
  private final MediaDescription audio = offer.media().get(0);
  private final MediaDescription video = offer.media().get(1);

  @Test
  void anAddedCodecTakesItsStaticTypeOrOneThatNoStreamUses() {
    SessionDescription edited =
        offer.withMedia(
            0, stream -> stream.withAddedCodec("PCMA", 8000, 1).withAddedCodec("L16", 8000, 2));
    assertEquals(
        OFFER
            .replace("RTP/AVP 0 96", "RTP/AVP 0 96 8 100")
            .replace("fec=1\n", "fec=1\na=rtpmap:8 PCMA/8000\na=rtpmap:100 L16/8000/2\n"),
        edited.toString());
    assertSame(audio, audio.withAddedCodec("OPUS", 48000, 2));
  }

  @Test
  void anAddedCodecBringsItsParameters() {
    Codec rtx = new Codec(100, "rtx", 90000, 1, Map.of("apt", "99"));
    SessionDescription edited = offer.withMedia(1, stream -> stream.withAddedCodec(rtx));
    assertEquals(rtx, edited.media().get(1).codecs().get(3));
    assertEquals(SdpValidator.standard().validate(offer), SdpValidator.standard().validate(edited));
  }

  @Test
  void aCodecThatWouldSpoilTheStreamIsRefused() {
    for (int taken : new int[] {97, 96, 72, 128, -1}) {
      refused(() -> video.withAddedCodec(new Codec(taken, "VP8", 90000, 1, Map.of())));
    }
    refused(() -> video.withAddedCodec(new Codec(100, "rtx", 90000, 1, Map.of("apt", "5"))));
    refused(() -> audio.withAddedCodec("rtx", 8000, 1));
    refused(() -> audio.withAddedCodec("a b", 8000, 1));
    refused(() -> audio.withAddedCodec("L16", 0, 1));
    MediaDescription fax = MediaDescription.builder("image", 9, "udptl").format("t38").build();
    refused(() -> fax.withAddedCodec("PCMU", 8000, 1));
  }

  @Test
  void oneVariantOfACodecGoesWithItsRtx() {
    SessionDescription edited =
        offer.withMedia(
            1,
            stream ->
                stream.withoutCodecs(
                    codec -> "0".equals(codec.parameters().get("packetization-mode"))));
    assertEquals(
        OFFER.replace("97 98 99", "99").replaceAll("a=\\w+:9[78] .*\n", ""), edited.toString());
  }

  @Test
  void aStreamAloneIsNeverEmptiedButADescriptionDisablesIt() {
    refused(() -> video.withoutCodecs(codec -> codec.encoding().equals("H264")));
    assertEquals(
        OFFER.replace("BUNDLE a v", "BUNDLE a").replace("video 4000", "video 0"),
        offer.withoutCodecs("h264").toString());
  }

  @Test
  void aParameterOfOneCodecLeavesAllOthers() {
    assertEquals(
        OFFER.replace("fec=1", "fec=1;stereo=1"),
        offer.withCodecParameter("opus", "stereo", "1").toString());
    assertEquals(
        OFFER.replace("fec=1", "fec=\u00e9"),
        offer.withCodecParameter("opus", "UseInbandFec", "\u00e9").toString());
  }

  @Test
  void noArgumentAddsALineOrASecondParameter() {
    refused(() -> offer.withCodecParameter("opus", "a", "1\r\na=inactive"));
    refused(() -> offer.withCodecParameter("opus", "a", "1;b=2"));
    refused(() -> offer.withCodecParameter("opus", "a=1", ""));
    refused(() -> offer.withCodecParameter("opus", "", ""));
    refused(() -> offer.withoutCodecs("opus,VP8"));
    refused(offer::withOnlyCodecs);
    refused(() -> offer.withAddress("192.0.2.1\r\na=inactive"));
    refused(() -> offer.withAddress("192.0.2.1:5060"));
    refused(() -> offer.withAddress("192.0.2.256"));
    refused(() -> offer.withAddress("", "192.0.2.1"));
  }

  @Test
  void aSessionMovesWithEveryMentionOfItsAddresses() {
    String two = OFFER.replace("a=mid:v", "c=IN IP4 10.0.0.11\na=mid:v");
    assertEquals(
        two.replaceAll("IP4 10.0.0.1+", "IP6 2001:db8::1"),
        SessionDescription.parse(two).withAddress("2001:db8::1").toString());
    for (String fixed : List.of("0.0.0.0", "233.252.0.1/1")) {
      SessionDescription held = offer.withConnection(Connection.of("10.9.9.9"));
      String text = held.toString().replace("10.9.9.9", fixed);
      refused(() -> SessionDescription.parse(text).withAddress("192.0.2.1"));
    }
  }

  @Test
  void otherBytesAndLineEndsStay() {
    String odd =
        "\u00ef\u00bb\u00bf" + OFFER.replace("s=-\n", "s=Caf\u00e9  at 10.0.0.1\r\n").strip();
    SessionDescription read = SessionDescription.parse(odd.getBytes(ISO_8859_1));
    assertArrayEquals(
        odd.replace("10.0.0.1", "192.0.2.1").getBytes(ISO_8859_1),
        read.withAddress("192.0.2.1").toBytes());
    assertEquals(read, read.withoutCodecs("G729").withPreferredCodecs("G729"));
    assertEquals(read, read.withCodecParameter("opus", "useinbandfec", "1"));
  }

  private static void refused(Executable edit) {
    assertEquals(
        "invalid-value", assertThrows(SdpngException.class, edit).diagnostics().get(0).code());
  }
}
