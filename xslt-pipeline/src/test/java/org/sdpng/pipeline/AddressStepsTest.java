package org.sdpng.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sdpng.pipeline.StepSamples.BROWSER;
import static org.sdpng.pipeline.StepSamples.PHONE;
import static org.sdpng.pipeline.StepSamples.UNTIDY;
import static org.sdpng.pipeline.StepSamples.lines;
import static org.sdpng.pipeline.StepSamples.render;
import static org.sdpng.pipeline.StepSamples.sdp;

import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class AddressStepsTest {
  private static final String PRIVATE_LINES =
      "o=|c=|a=(rtcp:|candidate|ice-|fingerprint|ssrc|x-route)";

  @Test
  void onlyWholeAddressesAreReplaced() {
    assertEquals(
        BROWSER.replaceAll("10\\.1\\.2\\.3\\b", "203.0.113.7"),
        sdp(BROWSER, "replace-address from=10.1.2.3 to=203.0.113.7"));
  }

  @Test
  void theAddressTypeFollowsTheAddressInJustThoseStreams() {
    String there = sdp(BROWSER, "replace-address from=10.1.2.3 to=2001:db8::7");
    assertEquals(
        BROWSER.replaceAll("10\\.1\\.2\\.3\\b", "2001:db8::7").replace("IP4 2001", "IP6 2001"),
        there);
    assertEquals(BROWSER, sdp(there, "replace-address from=2001:DB8:0:0:0:0:0:7 to=10.1.2.3"));
  }

  @Test
  void theNetworkOfSdpngFollowsTheAddress() {
    String result = render(PHONE, "replace-address from=10.9.8.7 to=2001:db8::7");
    assertTrue(result.contains("<rtp:network>IP6</rtp:network>"), result);
    assertFalse(result.contains("IP4") || result.contains("10.9.8.7"), result);
  }

  @Test
  void urlsGainAndLoseBrackets() {
    String result =
        sdp(
            UNTIDY,
            "replace-address from=fd00:1:2::9 to=10.0.0.9",
            "replace-address from=10.20.30.40 to=fd00::4");
    assertEquals(
        List.of(
            "a=control:rtsp://admin:hunter2@[fd00::4]:554/live?ticket=Xy12",
            "a=x-peer:10.0.0.9:5060 sip:olga@pbx.corp.example.net",
            "a=source-filter: incl IN * 239.7.7.7 fd00::4",
            "c=IN IP4 10.0.0.9",
            "a=path:msrp://10.0.0.9:7394/s1;tcp"),
        lines(result, "a=(control|x-peer|source-filter|path)|c=IN IP4 10"));
  }

  @Test
  void aUnicastAddressHasNoTimeToLive() {
    assertEquals(
        "c=IN IP4 10.0.0.1",
        lines(sdp(UNTIDY, "replace-address from=239.7.7.7 to=10.0.0.1"), "c=").get(0));
  }

  @Test
  void redactingGivesEqualValuesEqualStandIns() {
    String result = sdp(BROWSER, "redact");
    assertEquals(
        StepSamples.without(BROWSER, PRIVATE_LINES), StepSamples.without(result, PRIVATE_LINES));
    assertEquals(
        List.of(
            "o=user1 7001 2 IN IP4 192.0.2.1",
            "c=IN IP4 192.0.2.1",
            "a=rtcp:50001 IN IP4 192.0.2.1",
            "a=candidate:1 1 udp 2122260223 192.0.2.1 50000 typ host",
            "a=candidate:2 1 TCP 1518280447 192.0.2.1 9 typ host tcptype active",
            "a=candidate:3 1 udp 1686052607 192.0.2.2 61000 typ srflx raddr 192.0.2.1 rport 50000",
            "a=ice-ufrag:ufrag1",
            "a=ice-pwd:redactedpassword000001",
            "a=fingerprint:sha-1 " + "00:".repeat(19) + "01",
            "a=ssrc:1111 cname:cname1",
            "a=x-route:via 192.0.2.1",
            "c=IN IP4 192.0.2.2"),
        lines(result, PRIVATE_LINES).stream().distinct().toList());
  }

  @Test
  void nothingPrivateSurvivesInCarriedLinesOrTheLayout() {
    String xml = render(UNTIDY, "redact");
    String both = (xml + sdp(xml)).toLowerCase(Locale.ROOT);
    for (String secret :
        ("dmitri orlov olga corp 7946 239.7 10.20 opensesame admin hunter2 xy12 aqafgm qm9vbg u2vjb2"
                + " fd00 lostits 7c-11 late@ wrapped")
            .split(" ")) {
      assertFalse(both.contains(secret), secret + " in " + both);
    }
    assertFalse(Pattern.compile("\\b(o|c|crypto)~").matcher(xml).find(), xml);
  }

  @Test
  void aRedactedKeyKeepsItsLengthAndAGroupStaysMulticast() {
    String result = sdp(UNTIDY, "redact");
    Matcher key = Pattern.compile("a=crypto:1 \\S+ inline:(\\S+)\\|2\\^20\\|1:4").matcher(result);
    assertTrue(key.find(), result);
    assertEquals(30, Base64.getDecoder().decode(key.group(1)).length);
    assertTrue(
        result.contains("a=control:rtsp://user1@192.0.2.1:554/live?ticket=redacted2\n"), result);
    assertTrue(result.contains("a=x-peer:[2001:db8:a::1]:5060 sip:user2@host1.invalid\n"), result);
    assertEquals(List.of("c=IN IP4 233.252.0.1/16", "c=IN IP6 2001:db8:a::1"), lines(result, "c="));
  }

  @Test
  void whatOnlyLooksPrivateStays() {
    String offer =
        "v=0\no=- 1 1 IN IP4 0.0.0.0\ns=\nt=0 0\nm=video 2 RTP/AVP 34\nc=IN IP6 ::\n"
            + "a=extmap:1 http://www.example.com/time-code 25@600/24\na=control:/media/video1/metadata/track2\n";
    assertEquals(offer, sdp(offer, "redact"));
  }

  @Test
  void aStandInIsNeverAnAddressOfTheInput() {
    assertFalse(sdp(BROWSER.replace("10.1.2.", "192.0.2."), "redact").contains("192.0.2."));
  }

  @Test
  void redactingSdpngCoversTheOwnerAndRemovesForeignParts() {
    String part = "<info><part type='vCard'>FN:Front desk</part></info></sdpng>";
    String result = render(PHONE.replace("</sdpng>", part), "redact");
    assertTrue(result.contains("owner=\"user1@host1.invalid\""), result);
    assertFalse(result.contains("10.9.8.7") || result.contains("Front desk"), result);
  }
}
