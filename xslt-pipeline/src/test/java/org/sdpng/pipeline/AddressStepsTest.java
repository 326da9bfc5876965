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

import java.util.List;
import org.junit.jupiter.api.Test;

class AddressStepsTest {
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
}
