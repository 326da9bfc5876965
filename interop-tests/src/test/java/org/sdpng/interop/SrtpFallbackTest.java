package org.sdpng.interop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.example.fallback.SrtpFallback;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The example whose endpoint {@link LinphoneTest} puts on the wire. */
class SrtpFallbackTest {
  @Test
  void oneOfferEndsInSrtpOrInClearRtp() throws Exception {
    Process example =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                SrtpFallback.class.getName())
            .directory(new File("../examples/srtp-fallback"))
            .redirectErrorStream(true)
            .start();
    String output = new String(example.getInputStream().readAllBytes(), UTF_8);
    assertEquals(
        List.of(
            "m=audio 49170 RTP/AVP 8",
            "m=audio 5004 RTP/SAVP 8",
            "With the modern peer: PCMA over RTP/SAVP, AES_CM_128_HMAC_SHA1_80",
            "m=audio 5004 RTP/AVP 8",
            "With the old peer: PCMA over RTP/AVP, not encrypted"),
        output.lines().filter(line -> line.matches("(m=|With ).*")).toList(),
        output);
  }
}
