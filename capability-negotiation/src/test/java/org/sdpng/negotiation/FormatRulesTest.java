package org.sdpng.negotiation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sdpng.negotiation.Samples.answer;
import static org.sdpng.negotiation.Samples.answered;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sdpng.model.Description;
import org.sdpng.negotiation.format.FormatRule;

class FormatRulesTest {
  private static String stream(int type, String codec, String parameters) {
    String media = codec.endsWith("/90000") ? "video" : "audio";
    return "m="
        + media
        + " "
        + type * 2
        + " RTP/AVP "
        + type
        + "|a=rtpmap:"
        + type
        + " "
        + codec
        + (parameters == null ? "" : "|a=fmtp:" + type + " " + parameters);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      H264/90000 | profile-level-id=42e01f | profile-level-id=4d8028 | profile-level-id=42e01f
      H264/90000 | profile-level-id=42C028 | profile-level-id=42e00d | profile-level-id=42c00d
      H264/90000 | profile-level-id=42001f | profile-level-id=42e01f | refused
      H264/90000 | profile-level-id=640c1f | profile-level-id=64001f | refused
      H264/90000 | profile-level-id=42e00b | profile-level-id=42f00b | profile-level-id=42f00b
      H264/90000 | profile-level-id=42f00b | profile-level-id=42e00a | profile-level-id=42e00a
      H264/90000 | profile-level-id=64000b | profile-level-id=640009 | profile-level-id=640009
      H264/90000 | profile-level-id=banana | profile-level-id=banana | refused
      H264/90000 | packetization-mode=1 | | refused
      H264/90000 | packetization-mode=0;sprop-parameter-sets=AAAA | | packetization-mode=0
      H264/90000 | level-asymmetry-allowed=1;profile-level-id=42e00d \
      | level-asymmetry-allowed=1;profile-level-id=42e028 | level-asymmetry-allowed=1;profile-level-id=42e028
      H264/90000 | profile-level-id=42e00d | level-asymmetry-allowed=1;profile-level-id=42e028 | level-asymmetry-allowed=0;profile-level-id=42e00d
      H265/90000 | level-id=120 | | level-id=93
      H265/90000 | profile-id=2 | | refused
      H265/90000 | tier-flag=1 | tier-flag=0 | refused
      VP8/90000 | max-fs=300 | max-fs=3600 | max-fs=3600
      VP8/90000 | max-fs=300 | |
      VP9/90000 | profile-id=2 | | refused
      VP9/90000 | | profile-id=0 | profile-id=0
      AV1/90000 | level-idx=5 | level-idx=8 | level-idx=8
      AV1/90000 | profile=1 | | refused
      opus/48000/2 | stereo=1;sprop-stereo=1 | useinbandfec=1 | useinbandfec=1
      AMR/8000 | octet-align=1 | | refused
      AMR/8000 | mode-set=0,2,7 | | mode-set=0,2,7
      AMR/8000 | mode-set=0,2,7 | mode-set=0,2 | refused
      AMR-WB/16000 | | mode-set=8,2 | mode-set=2,8
      G729/8000 | annexb=no | | annexb=no
      G729/8000 | annexb=yes | annexb=no | annexb=no
      G7221/16000 | bitrate=24000 | bitrate=32000 | refused
      G7221/16000 | bitrate=24000 | | bitrate=24000
      iLBC/8000 | mode=20 | mode=20 | mode=20
      iLBC/8000 | mode=20 | | mode=30
      telephone-event/8000 | 0-15,32-36,66 | 10-33,66 | 10-15,32-33,66
      telephone-event/8000 | | 0-16 | 0-15
      telephone-event/8000 | 32-36 | | refused
      telephone-event/8000 | 0-999999999 | | refused
      X-NEW/8000 | flavour=mint | flavour=plum | flavour=plum
      """)
  void parametersAreAnsweredByTheirCodecsRule(
      String codec, String offered, String local, String expected) {
    Answer answer = answer(stream(96, codec, offered), stream(110, codec, local));
    String found =
        answer.refusesAll()
            ? "refused"
            : Samples.only(answer.description(), "a=fmtp:").replace("a=fmtp:96 ", "");
    assertEquals(expected == null ? "" : expected, found);
  }

  @Test
  void anUnknownCodecMatchesOnNameClockAndChannels() {
    String offer =
        "m=audio 2 RTP/AVP 96 97 98|a=rtpmap:96 x-new/8000|a=rtpmap:97 x-new/16000/2|a=rtpmap:98 x-new/16000/1";
    assertEquals("m=audio 220 RTP/AVP 98", answered(offer, stream(110, "X-NEW/16000", null), "m="));
  }

  @Test
  void opusAlwaysDeclaresTwoChannels() {
    assertEquals(
        "a=rtpmap:96 opus/48000/2",
        answered(stream(96, "opus/48000", null), stream(110, "opus/48000/2", null), "a=rtpmap"));
  }

  @Test
  void eventsAndComfortNoiseGoWithTheClockRateOfAChosenCodec() {
    String helpers =
        " 13 100 101|a=rtpmap:96 opus/48000/2|a=rtpmap:100 telephone-event/48000|a=rtpmap:101 telephone-event/8000";
    assertEquals(
        "m=audio 4 RTP/AVP 96 100",
        answered("m=audio 2 RTP/AVP 96 0" + helpers, "m=audio 4 RTP/AVP 96 8" + helpers, "m="));
    assertEquals(
        "m=audio 0 RTP/AVP 0",
        answered("m=audio 2 RTP/AVP 0" + helpers, "m=audio 4 RTP/AVP 8" + helpers, "m="));
  }

  @Test
  void repairFormatsGoWhenWhatTheyProtectGoes() {
    String offer =
        """
        m=video 2 RTP/AVPF 96 97 98 99 100 101 102|a=rtpmap:96 VP9/90000|a=rtpmap:97 rtx/90000|a=fmtp:97 apt=96
        a=rtpmap:98 VP8/90000|a=rtpmap:99 rtx/90000|a=fmtp:99 apt=98;rtx-time=900
        a=rtpmap:100 red/90000|a=rtpmap:101 rtx/90000|a=fmtp:101 apt=100|a=rtpmap:102 ulpfec/90000""";
    String helpers =
        " 41 42 43 44|a=rtpmap:41 rtx/90000|a=fmtp:41 apt=40|a=rtpmap:42 red/90000|a=rtpmap:43 rtx/90000|a=fmtp:43 apt=42|a=rtpmap:44 ulpfec/90000";
    assertEquals(
        "m=video 4 RTP/AVPF 98 99 100 101 102|a=fmtp:99 apt=98|a=fmtp:101 apt=100",
        answered(
            offer, "m=video 4 RTP/AVPF 40" + helpers + "|a=rtpmap:40 VP8/90000", "m=", "a=fmtp"));
    assertEquals(
        "m=video 0 RTP/AVPF 96",
        answered(
            offer, "m=video 4 RTP/AVPF 40" + helpers + "|a=rtpmap:40 AV1/90000", "m=", "a=fmtp"));
  }

  @Test
  void redundancyKeepsTheOffersListAndNeedsAllOfIt() {
    String offer =
        "m=audio 2 RTP/AVP 96 97 0 8|a=rtpmap:96 red/8000|a=fmtp:96 0/0|a=rtpmap:97 red/8000|a=fmtp:97 0/8";
    assertEquals(
        "m=audio 4 RTP/AVP 96 0|a=fmtp:96 0/0",
        answered(offer, "m=audio 4 RTP/AVP 0 99|a=rtpmap:99 red/8000", "m=", "a=fmtp"));
  }

  @Test
  void retransmissionOfNothingOrOfItselfIsRefused() {
    String offer =
        "m=video 2 RTP/AVP 31 96 97|a=rtpmap:96 rtx/90000|a=fmtp:96 apt=96|a=rtpmap:97 rtx/90000|a=fmtp:97 apt=5";
    Answer answer = answer(offer, "m=video 4 RTP/AVP 31 99|a=rtpmap:99 rtx/90000");
    assertEquals("m=video 4 RTP/AVP 31", Samples.only(answer.description(), "m="));
    assertEquals(
        "nothing-to-protect", answer.explain().sections().get(0).rows().get(2).reason().code());
  }

  @Test
  void aUsersRuleServesAnsweringAndCollapsing() {
    FormatRule shortest =
        new FormatRule() {
          @Override
          public Set<String> encodings() {
            return Set.of("X-NEW");
          }

          @Override
          public Map<String, String> defaults() {
            return Map.of("frame", "long");
          }

          @Override
          public String combine(String parameter, String first, String second) {
            return first.equals("short") || second.equals("short") ? "short" : "long";
          }
        };
    Description offer = Samples.alice(stream(96, "x-new/8000", "frame=short"));
    Description local = Samples.bob(stream(110, "x-new/8000", null));
    assertEquals(
        "a=fmtp:96 frame=short",
        Samples.only(
            Negotiator.of(local).withRule(shortest).answer(offer).value().description(), "a=fmtp"));
    assertEquals(
        "a=fmtp:96 frame=short",
        Samples.only(
            Collapser.standard()
                .withRule(shortest)
                .collapse(List.of(local, offer))
                .value()
                .description(),
            "a=fmtp"));
    assertEquals(
        "", Samples.only(Negotiator.of(local).answer(offer).value().description(), "a=fmtp"));
  }

  @Test
  void everyStandardRuleCombinesInAnyOrderAndGrouping() {
    List<String> values =
        List.of(
            "", "0", "1", "20", "30", "no", "yes", "0-15", "2,7", "7-40", "42e01f", "42c00d",
            "4d8028", "42f00b", "64001f", "SRST");
    for (FormatRule rule : FormatRule.standard()) {
      for (String parameter : rule.defaults().keySet()) {
        BinaryOperator<String> combine =
            (one, other) ->
                one == null || other == null ? null : rule.combine(parameter, one, other);
        for (String first : values) {
          String settled = combine.apply(first, first);
          assertEquals(settled, combine.apply(settled, settled));
          for (String second : values) {
            assertEquals(combine.apply(first, second), combine.apply(second, first));
            for (String third : values) {
              assertEquals(
                  combine.apply(combine.apply(first, second), third),
                  combine.apply(first, combine.apply(second, third)),
                  () -> String.join(" ", parameter, first, second, third));
            }
          }
        }
      }
    }
  }
}
