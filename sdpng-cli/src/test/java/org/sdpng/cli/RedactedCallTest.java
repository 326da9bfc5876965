package org.sdpng.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sdpng.bridge.Bridge;
import org.sdpng.model.Description;
import org.sdpng.pipeline.Pipeline;

/** An offer and an answer that are redacted apart must negotiate as the real ones did. */
class RedactedCallTest {
  private static final Pipeline REDACT = Pipeline.of("redact");
  private static final String OFFERER =
      "v=0\no=ann 1 1 IN IP4 10.0.0.1\ns=Ann\nc=IN IP4 10.0.0.1\nt=0 0\n";
  private static final String ANSWERER =
      "v=0\no=bob 2 1 IN IP4 10.0.0.2\ns=-\nc=IN IP4 10.0.0.2\nt=0 0\n";
  private static final String CRYPTO = "crypto:1 AES_CM_128_HMAC_SHA1_80 inline:";
  private static final String KEY = "c2l4dGVlbiBvZiBrZXksIHRoZW4gdGhlIHNhbHQu";
  private static final String OTHER_KEY = "YW5vdGhlciBrZXksIGFuZCBhbm90aGVyIHNhbHQu";

  @TempDir Path folder;

  static Stream<Arguments> calls() {
    String keyed = "m=audio 2 RTP/SAVP 0\na=" + CRYPTO;
    String video = "m=video 4 RTP/AVP 31\nc=IN IP4 232.1.1.2/9\n";
    String groups = "m=audio 2 RTP/AVP 0\nc=IN IP4 232.1.1.1/9\n" + video;
    String file =
        """
        m=message 7 TCP/MSRP *
        a=path:msrp://pc.example:7/x1;tcp
        a=accept-types:application/vnd.3gpp.sms
        a=file-selector:name:"plan.pdf"
        a=file-transfer-id:t1
        """;
    String extension = "m=audio 2 RTP/AVP 0\na=extmap:1 urn:acme:level\n";
    return Stream.of(
        Arguments.of(keyed + KEY, keyed + OTHER_KEY, ""),
        Arguments.of(keyed + KEY, keyed + KEY, "key-reused"),
        Arguments.of(keyed + KEY, keyed + OTHER_KEY.substring(4), "unusable-key"),
        Arguments.of(
            "m=audio 2 RTP/AVP 0\na=tcap:1 RTP/SAVP\na=acap:3 %s%s\na=pcfg:1 t=1 a=3"
                .formatted(CRYPTO, KEY),
            keyed + OTHER_KEY + "\na=acfg:1 t=1 a=3",
            ""),
        Arguments.of(groups, "m=audio 0 RTP/AVP 0\n" + video, ""),
        Arguments.of(groups, groups.replace("1.1.2", "1.1.3"), "multicast-changed"),
        Arguments.of(file + "a=sendonly", file + "a=recvonly", ""),
        Arguments.of(
            file + "a=sendonly", file.replace("t1", "t2") + "a=recvonly", "file-transfer-mismatch"),
        Arguments.of(extension, extension, ""),
        Arguments.of(extension, extension.replace("level", "other"), "not-offered"));
  }

  @ParameterizedTest
  @MethodSource("calls")
  void checkingGivesTheSameVerdict(String offered, String answered, String fault)
      throws IOException {
    String offer = (OFFERER + offered.strip() + "\n").replace("\n", "\r\n");
    String answer = (ANSWERER + answered.strip() + "\n").replace("\n", "\r\n");
    Run real = run("agree", offer, "--answer", answer);
    assertEquals(fault.isEmpty() ? List.of() : List.of(fault), codes(real), real.err());
    Run redacted = run("agree", redacted(offer), "--answer", redacted(answer));
    assertEquals(codes(real), codes(redacted));
    assertEquals(real.status(), redacted.status());
  }

  @Test
  void answeringChoosesTheSameFormats() throws IOException {
    String offer = Files.readString(Path.of("../examples/gateway/offer.sdp"));
    String local = Files.readString(Path.of("../examples/browser-offer.sdp"));
    assertNotEquals(offer, redacted(offer));
    List<String> chosen = choices(run("answer", offer, "--local", local));
    assertFalse(chosen.isEmpty());
    assertEquals(chosen, choices(run("answer", redacted(offer), "--local", redacted(local))));
  }

  private Run run(String command, String offer, String option, String other) throws IOException {
    return Run.of(
        command,
        "--offer",
        Files.writeString(folder.resolve("offer.sdp"), offer),
        option,
        Files.writeString(folder.resolve("other.sdp"), other));
  }

  private static String redacted(String sdp) {
    Description result = REDACT.apply(Bridge.standard().read(sdp).value()).value();
    return Bridge.standard().toSdp(result).value().toString();
  }

  private static List<String> codes(Run run) {
    return Pattern.compile("(?m)\\[([a-z-]+)]$")
        .matcher(run.out() + run.err())
        .results()
        .map(found -> found.group(1))
        .distinct()
        .toList();
  }

  private static List<String> choices(Run run) {
    return run.out()
        .lines()
        .filter(line -> line.matches("(m=|a=(rtpmap|fmtp|rtcp-fb|extmap|setup|group)).*"))
        .toList();
  }
}
