package org.sdpng.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sdpng.bridge.Bridge;

class InspectorTest {
  private static Summary inspect(String lines) {
    return Inspector.standard()
        .inspect(
            Bridge.standard()
                .read(("v=0|o=- 1 1 IN IP4 192.0.2.1|s=-|" + lines).replace("|", "\r\n"))
                .value());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          H264 # profile-level-id=42e01f # Constrained Baseline profile, level 3.1
          h264 # profile-level-id=42A01E # Baseline profile, level 3
          H264 # profile-level-id=4d801f # Constrained Baseline profile, level 3.1
          H264 # profile-level-id=4d100b # Main profile, level 1b
          H264 # profile-level-id=640c34 # Constrained High profile, level 5.2
          H264 # profile-level-id=xyz    # ''
          H265 # level-id=93             # level 3.1
          AV1  # level-idx=5             # level 3.1
          rtx  # apt=26                  # repeats lost packets of JPEG
          VP8  # max-fr=30               # at most 30 frames a second
          X    # max-fr=30               # ''
          """)
  void explainsParameters(String encoding, String parameter, String meaning) {
    Summary summary =
        inspect(
            "m=video 4 RTP/AVP 96 26|a=rtpmap:96 " + encoding + "/90000|a=fmtp:96 " + parameter);
    assertEquals(
        meaning,
        summary.streams().get(0).formats().get(0).parameters().get(0).meaning().orElse(""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          m=audio 4 RTP/AVP 0                                                  # not encrypted
          a=fingerprint:sha-256 AB|m=audio 4 UDP/TLS/RTP/SAVPF 0|a=setup:active # DTLS-SRTP, sha-256 fingerprint, setup active
          m=application 4 UDP/DTLS/SCTP x                                      # DTLS, no fingerprint
          m=audio 4 RTP/SAVP 0|a=crypto:1 S inline:hush                        # SRTP with keys in the description (SDES): S
          m=audio 4 RTP/AVP 0|a=crypto:1 S inline:hush                         \
          # not encrypted unless the other side takes up SRTP with keys in the description (SDES): S
          m=audio 4 RTP/SAVP 0                                                 # SRTP, with no fingerprint or a=crypto to key it
          m=audio 4 RTP/SAVP 0|a=key-mgmt:mikey hush                           # SRTP with keys from a=key-mgmt
          m=audio 4 RTP/AVP 0|a=zrtp-hash:1.10 ab                              # not encrypted unless the other side takes up ZRTP
          a=group:BUNDLE b a|m=audio 0 UDP/TLS/RTP/SAVPF 0|a=mid:a|a=bundle-only|m=video 4 UDP/TLS/RTP/SAVPF 26|a=mid:b|a=fingerprint:sha-1 AB \
          # DTLS-SRTP, sha-1 fingerprint
          k=clear:hush|m=audio 4 RTP/AVP 0|a=ice-pwd:hush                      # a key from an obsolete k= line
          """)
  void namesTheSecurityAndNoKey(String lines, String security) {
    Summary summary = inspect(lines);
    assertEquals(security, summary.streams().get(0).security());
    assertFalse(summary.toString().contains("hush"));
  }

  @Test
  void showsPotentialConfigurationsBestFirst() {
    Summary.MediaStream stream =
        Inspector.standard()
            .inspect(
                Bridge.standard()
                    .read(
                        """
                        v=0
                        m=audio 4 RTP/AVP 0
                        a=ptime:20
                        a=tcap:1 RTP/SAVP RTP/AVPF
                        a=acap:1 crypto:1 S inline:hush
                        a=acap:2 rtcp-fb:0 nack
                        a=pcfg:5 t=2 a=-m:2
                        a=pcfg:3 t=1 a=1|1,[2]
                        """)
                    .value())
            .streams()
            .get(0);
    assertEquals(
        "not encrypted unless the other side takes up a potential configuration",
        stream.security());
    assertEquals(
        List.of(
            "20",
            "3.1: RTP/SAVP with a=crypto:1 S (key hidden)",
            "3.2: RTP/SAVP with a=crypto:1 S (key hidden), optional a=rtcp-fb, a=rtcp-fb:nack for"
                + " format 0",
            "5: RTP/AVPF with a=rtcp-fb:nack for format 0 without a=ptime"),
        stream.details().stream().map(Summary.Detail::value).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          a=curr:qos e2e send|a=des:qos mandatory e2e sendrecv   # qos e2e: mandatory sendrecv, now send   # not met, so the call must wait
          a=curr:qos e2e sendrecv|a=des:QOS mandatory E2E recv   # qos e2e: mandatory recv, now sendrecv   # met
          a=curr:qos local send|a=des:qos optional remote send   # qos remote: optional send, now none     # not met, but the call may go ahead
          a=curr:qos local send                                  # qos local: now send                     # not asked for
          a=conf:qos remote recv                                 # qos remote: confirm recv                # the other side is to say when that is met
          """)
  void saysWhetherPreconditionsAreMet(String lines, String value, String meaning) {
    assertEquals(
        new Summary.Detail("precondition", value, Optional.of(meaning)),
        inspect("m=audio 4 RTP/AVP 0|" + lines).streams().get(0).details().get(0));
  }

  @Test
  void showsTheFirstOccurrencesOfAnEndlessSchedule() {
    Summary.Period period = inspect("t=3724394400 0|r=7d 90m 0 25h|").schedule().get(0);
    assertEquals(List.of("every 7 d for 90 min, at offsets 0 s and 25 h"), period.repeats());
    assertEquals(Optional.of(Instant.parse("2018-01-22T10:00:00Z")), period.first().get(4).start());
    assertTrue(period.more());
  }
}
