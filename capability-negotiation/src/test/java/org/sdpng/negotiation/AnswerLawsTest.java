package org.sdpng.negotiation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.sdpng.Result;
import org.sdpng.model.Description;
import org.sdpng.negotiation.explanation.Explanation;
import org.sdpng.xml.SdpngXml;

/** What holds of every answer, on generated offers and local descriptions. */
class AnswerLawsTest {
  private static final List<String> AUDIO =
      List.of(
          "PCMU/8000",
          "opus/48000/2 stereo=1",
          "G729/8000 annexb=no",
          "G729/8000",
          "AMR/8000 mode-set=0,2",
          "AMR/8000",
          "iLBC/8000 mode=20",
          "CN/8000",
          "telephone-event/8000 0-11",
          "telephone-event/48000",
          "red/48000/2 @/@");
  private static final List<String> VIDEO =
      List.of(
          "VP8/90000 max-fs=99",
          "VP9/90000 profile-id=2",
          "H264/90000 profile-level-id=42e028;level-asymmetry-allowed=1",
          "H264/90000 profile-level-id=4d800d",
          "H265/90000 level-id=120",
          "H265/90000",
          "AV1/90000",
          "rtx/90000 apt=@",
          "rtx/90000 apt=@",
          "red/90000",
          "ulpfec/90000");
  private static final List<String> EXTRAS =
      List.of(
          "a=rtcp-mux",
          "a=rtcp-mux|a=rtcp-mux-only",
          "a=rtcp-rsize",
          "a=rtcp-fb:* nack",
          "a=sendonly",
          "a=recvonly",
          "a=ptime:20",
          "a=extmap:1 urn:a",
          "a=extmap:2/sendonly urn:b",
          "a=extmap:4096 urn:c",
          "a=rid:1 send|a=rid:2 send|a=simulcast:send 1;2",
          "a=rid:1 recv|a=simulcast:recv 1",
          "a=x-own:%s");

  private static <T> T any(List<T> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }

  /** Everything private to a party has its mark in it. */
  private static Description party(String address, String mark, boolean secure, Random random) {
    boolean bundle = random.nextBoolean();
    int count = 1 + random.nextInt(4);
    StringBuilder text =
        new StringBuilder(
            bundle
                ? "a=group:BUNDLE "
                    + String.join(" ", List.of("0", "1", "2", "3").subList(0, count))
                : "a=tool:" + mark);
    for (int i = 0; i < count; i++) {
      boolean video = random.nextBoolean();
      boolean portless = random.nextInt(8) == 0;
      String protocol =
          any(
              secure
                  ? List.of("RTP/SAVPF", "UDP/TLS/RTP/SAVPF", "RTP/SAVP")
                  : List.of("RTP/AVP", "RTP/AVP", "RTP/AVPF"),
              random);
      text.append(
          "|m="
              + (video ? "video " : "audio ")
              + (portless ? 0 : 10 + 2 * i)
              + " "
              + protocol
              + formats(video ? VIDEO : AUDIO, random));
      text.append(
          "|a=mid:"
              + i
              + "|a=ssrc:"
              + i
              + " cname:"
              + mark
              + (portless && bundle && i > 0 ? "|a=bundle-only" : ""));
      text.append(random.nextInt(12) == 0 && !bundle ? "|c=IN IP4 233.252.0.1/9" : "");
      text.append(
          random.nextBoolean()
              ? "|a=ice-ufrag:"
                  + mark
                  + "|a=ice-pwd:"
                  + mark.repeat(5)
                  + "|a=candidate:1 1 udp 1 "
                  + address
                  + " 9 typ host"
              : "");
      text.append(
          secure && random.nextInt(4) > 0
              ? "|a=crypto:"
                  + (1 + random.nextInt(3))
                  + any(List.of(" A", " A", " B"), random)
                  + " inline:"
                  + mark.repeat(4)
              : "");
      text.append(
          secure && random.nextInt(4) > 0
              ? "|a=fingerprint:"
                  + mark
                  + " AB:CD|a=setup:"
                  + any(List.of("actpass", "active", "passive"), random)
              : "");
      for (String extra : EXTRAS) {
        text.append(
            random.nextInt(extra.contains("only") ? 8 : 2) == 0
                ? "|" + extra.replace("%s", mark)
                : "");
      }
    }
    return Samples.sdp(address, text.toString());
  }

  private static String formats(List<String> known, Random random) {
    int first = 96 + random.nextInt(4);
    StringBuilder types = new StringBuilder();
    StringBuilder lines = new StringBuilder();
    int count = 1 + random.nextInt(9);
    for (int type = first; type < first + count; type++) {
      String[] format =
          any(known, random)
              .replace("@", Integer.toString(first + random.nextInt(count)))
              .split(" ");
      types.append(' ').append(type);
      lines.append(
          "|a=rtpmap:"
              + type
              + " "
              + format[0]
              + (format.length > 1 ? "|a=fmtp:" + type + " " + format[1] : ""));
    }
    return types.toString() + lines;
  }

  private static Negotiator negotiator(Description local, Random random) {
    return Negotiator.of(local)
        .withSingleCodec(random.nextInt(4) == 0)
        .withHold(random.nextInt(6) == 0)
        .withPreference(any(List.of(Negotiator.Preference.values()), random));
  }

  @Property(tries = 400, seed = "21")
  void theCheckerAcceptsEveryAnswerAndNothingOfTheOfferersComesBack(@ForAll long seed) {
    Random random = new Random(seed);
    boolean secure = random.nextBoolean();
    Description offer = party(Samples.ALICE, "alice", secure, random);
    Answer answer =
        Samples.answer(
            negotiator(
                party(Samples.BOB, "robert", secure ^ random.nextInt(10) == 0, random), random),
            offer);
    Result<Agreement> checked =
        AnswerChecker.standard().check(offer, Samples.sent(answer.description()));
    assertEquals(List.of(), checked.value().violations());
    assertEquals(List.of(), checked.diagnostics());
    String xml = new String(SdpngXml.standard().write(answer.description()), UTF_8);
    assertFalse(xml.contains("alice") || xml.contains(Samples.ALICE), xml);
    List<Boolean> accepted =
        checked.value().streams().stream().map(Agreement.Stream::accepted).toList();
    assertEquals(
        accepted, answer.explain().sections().stream().map(Explanation.Section::accepted).toList());
    Statistics.collect(accepted.contains(true));
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 25));
  }

  @Property(tries = 150, seed = "22")
  void everyRoundOfACallIsAcceptedAndTheVersionFollowsTheText(@ForAll long seed) {
    Random random = new Random(seed);
    boolean secure = random.nextBoolean();
    List<String> addresses = List.of(Samples.ALICE, Samples.BOB);
    Negotiator[] sides = {
      negotiator(party(Samples.ALICE, "side0", secure, random), random),
      negotiator(party(Samples.BOB, "side1", secure, random), random)
    };
    Description[] last = new Description[2];
    for (int round = 0; round < 5; round++) {
      int caller = random.nextInt(2);
      if (random.nextInt(3) == 0) {
        sides[caller] =
            sides[caller].withLocal(party(addresses.get(caller), "side" + caller, secure, random));
      }
      Offer offer = sides[caller].offer().value();
      Answer answer = sides[1 - caller].answer(Samples.sent(offer.description())).value();
      sides[caller] = offer.negotiator().receiveAnswer(Samples.sent(answer.description())).value();
      sides[1 - caller] = answer.negotiator();
      for (int side = 0; side < 2; side++) {
        Description next = side == caller ? offer.description() : answer.description();
        if (last[side] != null) {
          Description before = last[side];
          assertEquals(
              version(before) + (body(before).equals(body(next)) ? 0 : 1),
              version(next),
              () -> Samples.text(before) + Samples.text(next));
        }
        last[side] = next;
      }
    }
  }

  private static int version(Description description) {
    return Integer.parseInt(Samples.only(description, "o=").split(" ")[2]);
  }

  private static List<String> body(Description description) {
    return Samples.lines(description).stream().filter(line -> !line.startsWith("o=")).toList();
  }
}
