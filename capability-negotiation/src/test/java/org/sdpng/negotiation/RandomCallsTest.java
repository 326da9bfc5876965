package org.sdpng.negotiation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.sdpng.Result;
import org.sdpng.bridge.Bridge;
import org.sdpng.input.Format;
import org.sdpng.model.Description;
import org.sdpng.negotiation.media.AgreedStream;
import org.sdpng.sdp.SdpValidator;

/**
 * Random endpoints go through random calls, and all that they send must pass our strict validation
 * and check.
 */
class RandomCallsTest {
  private static final int CALLS = Integer.getInteger("sdpng.calls", 250);
  private static final List<String> AUDIO =
      List.of(
          "PCMU/8000",
          "opus/48000/2",
          "opus/48000/2 stereo=1",
          "AMR/8000 mode-set=0,2",
          "AMR/8000",
          "EVS/16000 bw=nb-wb",
          "G729/8000",
          "telephone-event/8000");
  private static final List<String> VIDEO =
      List.of(
          "VP8/90000",
          "VP9/90000 profile-id=2",
          "H264/90000 profile-level-id=42e01f;max-fs=99",
          "H264/90000 profile-level-id=42e00d;packetization-mode=1",
          "rtx/90000 apt=@");

  private enum Kind {
    PLAIN,
    SDES,
    OPTIONAL_SDES,
    WEBRTC
  }

  /** One side. Its codecs are fixed, as a device's are, and its streams come and go. */
  private static final class Side {
    final Random random;
    final String address;
    final Kind kind;
    final boolean bundles;
    final String audio;
    final String video;
    final Map<Integer, String> streams = new TreeMap<>();
    final Set<Integer> stopped = new HashSet<>();
    int restarts;
    boolean hold;
    Negotiator call;

    Side(String address, Kind kind, Random random) {
      this.address = address;
      this.kind = kind;
      this.random = random;
      bundles = random.nextInt(3) > 0;
      audio = formats(AUDIO, 96 + random.nextInt(4));
      video = formats(VIDEO, random.nextInt(8) == 0 ? 72 : 102 + random.nextInt(4));
      add();
      add();
      call = Negotiator.of(description());
    }

    void add() {
      streams.put(
          streams.size(),
          List.of(
                  "audio",
                  "video",
                  "video",
                  kind == Kind.WEBRTC && !streams.containsValue("application")
                      ? "application"
                      : "audio")
              .get(random.nextInt(4)));
    }

    String formats(List<String> known, int first) {
      StringBuilder numbers = new StringBuilder();
      StringBuilder lines = new StringBuilder();
      int number = first;
      for (String format : known) {
        if (random.nextInt(3) > 0 || number == first) {
          String[] parts = format.replace("@", Integer.toString(first)).split(" ");
          numbers.append(" " + number);
          lines.append(
              "|a=rtpmap:"
                  + number
                  + " "
                  + parts[0]
                  + (parts.length > 1 ? "|a=fmtp:" + number + " " + parts[1] : ""));
          number++;
        }
      }
      for (int id = 1; id < 4; id++) {
        lines.append(
            random.nextBoolean()
                ? "|a=extmap:"
                    + id
                    + List.of("", "", "/recvonly").get(random.nextInt(3))
                    + " urn:x:"
                    + (id * 2
                        + random.nextInt(4) / 3 * 20
                        + (known == AUDIO ? id / 3 : 0)
                        + address.length() % 2 * 2)
                : "");
      }
      return numbers
          + lines.toString()
          + (kind == Kind.WEBRTC || random.nextBoolean() ? "|a=rtcp-mux" : "")
          + (random.nextBoolean() ? "|a=rtcp-fb:* nack" : "");
    }

    Description description() {
      StringBuilder text = new StringBuilder(bundles ? "a=group:BUNDLE" : "a=tool:x");
      streams.keySet().stream()
          .filter(mid -> bundles && !stopped.contains(mid))
          .forEach(mid -> text.append(" m" + mid));
      streams.forEach(
          (mid, media) -> {
            int port = stopped.contains(mid) ? 0 : 1000 + 2 * mid;
            String protocol =
                kind == Kind.WEBRTC
                    ? "UDP/TLS/RTP/SAVPF"
                    : kind == Kind.SDES ? "RTP/SAVP" : "RTP/AVP";
            text.append(
                "|m="
                    + media
                    + " "
                    + port
                    + " "
                    + (media.equals("application")
                        ? "UDP/DTLS/SCTP webrtc-datachannel"
                        : protocol + (media.equals("audio") ? audio : video))
                    + "|a=mid:m"
                    + mid);
            String key = "crypto:1 SHA80 inline:" + "%040d".formatted(100 * address.length() + mid);
            String ice =
                (address.equals(Samples.ALICE) ? Samples.ICE_A : Samples.ICE_B)
                    .replace("ufrag:", "ufrag:" + restarts)
                    .replace("pwd:", "pwd:" + restarts);
            text.append(
                switch (kind) {
                  case PLAIN -> "";
                  case SDES -> "|a=" + key;
                  case OPTIONAL_SDES ->
                      "|a=tcap:"
                          + (mid + 1)
                          + " RTP/SAVP|a=acap:"
                          + (mid + 1)
                          + " "
                          + key
                          + "|a=pcfg:1 t="
                          + (mid + 1)
                          + " a="
                          + (mid + 1);
                  case WEBRTC ->
                      "|"
                          + ice
                          + "|a=candidate:1 1 udp 1 "
                          + address
                          + " "
                          + port
                          + " typ host"
                          + (media.equals("application") ? "" : "|a=msid:s t" + mid);
                });
          });
      return Samples.sdp(address, text.toString());
    }

    void change() {
      switch (random.nextInt(6)) {
        case 0, 1 -> add();
        case 2 -> stopped.add(random.nextInt(streams.size()));
        case 3 -> hold = !hold;
        case 4 -> restarts++;
        default -> {}
      }
      call = call.withLocal(description()).withHold(hold).withStrict(true);
    }
  }

  @Test
  void allThatWeSendIsValidAndAccepted() {
    int accepted = 0;
    for (int seed = 0; seed < CALLS; seed++) {
      Random random = new Random(seed * 7919L);
      StringBuilder log = new StringBuilder("seed " + seed + "\n");
      Kind kind = Kind.values()[random.nextInt(4)];
      List<Side> sides =
          List.of(
              new Side(Samples.ALICE, kind, random),
              new Side(
                  Samples.BOB,
                  kind == Kind.WEBRTC || random.nextBoolean()
                      ? kind
                      : Kind.values()[random.nextInt(3)],
                  random));
      Map<String, String> meanings = new HashMap<>();
      for (int round = 0; round < 6; round++) {
        int first = random.nextInt(2);
        accepted += exchange(sides.get(first), sides.get(1 - first), meanings, log);
      }
    }
    assertTrue(accepted > 4 * CALLS, "most exchanges set something up: " + accepted);
  }

  private static int exchange(
      Side offerer, Side answerer, Map<String, String> meanings, StringBuilder log) {
    offerer.change();
    Offer offer = offerer.call.offer().value();
    Description offered = valid(offer.description(), log);
    Answer answer = answerer.call.answer(offered).value();
    Description answered = valid(answer.description(), log);
    Result<Agreement> checked = AnswerChecker.standard().withStrict(true).check(offered, answered);
    assertEquals(List.of(), checked.value().violations(), log::toString);
    assertEquals(List.of(), checked.diagnostics(), log::toString);
    offerer.call = offer.negotiator().receiveAnswer(answered).value();
    answerer.call = answer.negotiator();
    int accepted = 0;
    for (int i = 0; i < offerer.call.media().size(); i++) {
      AgreedStream stream = offerer.call.media().get(i);
      assertEquals(stream.sending(), answerer.call.media().get(i).receiving(), log::toString);
      String place = i + " ";
      if (stream.isAccepted()) {
        accepted++;
        stays(meanings, place, offerer, stream, log);
        stays(meanings, place, answerer, answerer.call.media().get(i), log);
      } else {
        meanings.keySet().removeIf(key -> key.startsWith(place));
      }
    }
    return accepted;
  }

  /**
   * While a stream lasts, its payload types and extension ids keep their meanings, and its role
   * stays.
   */
  private static void stays(
      Map<String, String> meanings,
      String place,
      Side side,
      AgreedStream stream,
      StringBuilder log) {
    Map<String, String> now = new HashMap<>();
    stream.receiving().forEach(codec -> now.put("type " + codec.payloadType(), codec.name()));
    stream.headerExtensions().forEach((id, uri) -> now.put("id " + id, uri));
    stream.local().role().ifPresent(role -> now.put("role", role.name()));
    now.forEach(
        (key, value) ->
            assertEquals(
                meanings.computeIfAbsent(place + side.address + key, unused -> value),
                value,
                () -> place + key + " " + log));
  }

  private static Description valid(Description description, StringBuilder log) {
    Result<byte[]> sdp = Bridge.standard().write(description, Format.SDP);
    log.append(new String(sdp.value(), UTF_8)).append("\n");
    assertEquals(List.of(), sdp.diagnostics(), log::toString);
    assertEquals(
        List.of(), SdpValidator.standard().withStrict(true).validate(sdp.value()), log::toString);
    return Bridge.standard().read(sdp.value()).value();
  }
}
