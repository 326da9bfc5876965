package org.sdpng.bridge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.sdpng.vocabulary.MediaDirection;

/** Makes descriptions from a seed: well-formed ones, and damaged ones. */
final class GeneratedSdp {
  private static final List<String> SHARED =
      List.of(
          "a=ice-ufrag:ab%d",
          "a=fingerprint:sha-1 0A:%d",
          "a=extmap:%d urn:example:one",
          "a=setup:active",
          "a=x-custom:two  words %d",
          "a=tool:<a> & \"b\" %d",
          "a=x-flag");
  private static final List<String> OF_STREAM =
      List.of(
          "a=ptime:%d",
          "a=rtcp:%d IN IP6 ::1",
          "a=rtcp-mux",
          "a=rtcp-fb:* nack pli",
          "a=ssrc:%d cname:x y",
          "a=candidate:1 1 udp %d 192.0.2.7 9 typ host",
          "a=simulcast:recv 1;2 send %d",
          "a=crypto:%d AES_CM_128_HMAC_SHA1_80 inline:abc|2^20",
          "a=source-filter: incl IN IP4 * 192.0.2.%d",
          "a=T38FaxVersion:%d");
  private static final List<String> CODECS =
      List.of("opus/48000/2", "H264/90000", "telephone-event/8000", "L16/8000/1", "H.263+/90000");
  private static final List<String> PARAMETERS =
      List.of("a=1;b=2", "a=1; b = 2;", "0-15", "flag;empty=", "two words");
  private static final List<String> STRAYS =
      List.of(
          "",
          " ",
          "k=clear:x",
          "y=1",
          "t=1 2",
          "s=",
          "s=again",
          "v=0",
          "i=",
          "junk",
          "a=",
          "a=sendonly",
          "a=rtpmap:99 x",
          "a=fmtp:0",
          "c=IN IP4",
          "m=",
          "m=audio x",
          "b=AS:1.5",
          "a=charset:ISO-8859-1",
          "a=t38faxversion:007",
          "m=video 0 RTP/AVP",
          "m=audio 05/02 RTP/AVP 0 0 00 x");
  private static final String NOISE = " \t;:=/0a\r\n\0\u001b\u00c3\u00a9\u00ff\u00ef\u00bf\u00bd";

  private final Random random;

  GeneratedSdp(long seed) {
    random = new Random(seed);
  }

  String wellFormed() {
    List<String> lines =
        new ArrayList<>(
            List.of("v=0", "o=- 123456789012345678901234567890 1 IN IP4 192.0.2.1", "s=A call"));
    boolean addressed = random.nextBoolean();
    sometimes(addressed, "c=IN IP4 233.252.0.1/127", lines);
    lines.add("t=0 0");
    sometimes(
        random.nextBoolean(),
        "a=" + pick(Stream.of(MediaDirection.values()).map(MediaDirection::attribute).toList()),
        lines);
    some(SHARED, lines);
    for (int streams = random.nextInt(4); streams > 0; streams--) {
      lines.add(
          "m="
              + pick(List.of("audio", "video", "text"))
              + " "
              + (1 + random.nextInt(65535))
              + " "
              + pick(List.of("RTP/AVP", "UDP/TLS/RTP/SAVPF"))
              + " 96 0 97");
      sometimes(
          !addressed || random.nextBoolean(),
          pick(List.of("c=IN IP6 ff15::1/3", "c=IN IP6 host.example", "c=IN IP4 192.0.2.9")),
          lines);
      sometimes(random.nextBoolean(), "b=AS:64", lines);
      List<String> attributes =
          new ArrayList<>(List.of("a=rtpmap:96 " + pick(CODECS), "a=rtpmap:97 " + pick(CODECS)));
      some(List.of("a=rtcp-fb:96 trr-int %d", "a=rtcp-fb:97 ccm fir"), attributes);
      sometimes(random.nextBoolean(), "a=fmtp:96 " + pick(PARAMETERS), attributes);
      sometimes(random.nextBoolean(), "a=rtpmap:0 PCMU/8000", attributes);
      sometimes(
          random.nextBoolean(),
          "a=" + pick(Stream.of(MediaDirection.values()).map(MediaDirection::attribute).toList()),
          attributes);
      some(SHARED, attributes);
      some(OF_STREAM, attributes);
      Collections.shuffle(attributes, random);
      lines.addAll(attributes);
    }
    return String.join("\r\n", lines) + "\r\n";
  }

  String damaged() {
    List<String> lines = new ArrayList<>(wellFormed().lines().toList());
    for (int faults = 1 + random.nextInt(8); faults > 0; faults--) {
      int at = random.nextInt(lines.size());
      String line = lines.get(at);
      int cut = random.nextInt(line.length() + 1);
      switch (random.nextInt(5)) {
        case 0 -> lines.add(at, pick(STRAYS));
        case 1 -> lines.set(at, line.substring(0, cut));
        case 2 -> Collections.swap(lines, at, random.nextInt(lines.size()));
        case 3 -> lines.add(random.nextInt(lines.size()), line);
        default ->
            lines.set(
                at,
                line.substring(0, cut)
                    + NOISE.charAt(random.nextInt(NOISE.length()))
                    + line.substring(cut));
      }
    }
    lines.add(random.nextInt(lines.size()), "v=0");
    String end = pick(List.of("\r\n", "\n", "\r", "\r\r\n"));
    return pick(List.of("", "", "\u00ef\u00bb\u00bf"))
        + String.join(end, lines)
        + pick(List.of(end, "", "\n"));
  }

  private void some(List<String> choices, List<String> into) {
    for (int count = random.nextInt(5); count > 0; count--) {
      into.add(pick(choices).replace("%d", Integer.toString(1 + random.nextInt(3))));
    }
  }

  private static void sometimes(boolean now, String line, List<String> into) {
    if (now) {
      into.add(line);
    }
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
