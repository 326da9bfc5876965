<?xml version="1.0" encoding="UTF-8"?>
<sdpng xmlns="http://www.iana.org/sdpng" xmlns:audio="http://www.iana.org/sdpng/audio"
    xmlns:rtp="http://www.iana.org/sdpng/rtp" xmlns:sdes="urn:x-sdpng:sdes"
    owner="endpoint" id="1" version="1">
  <cap>
    <audio:codec name="pcma">
      <audio:encoding>PCMA</audio:encoding>
      <audio:sampling>8000</audio:sampling>
    </audio:codec>
  </cap>
  <def>
    <rtp:udp name="clear">
      <rtp:profile>RTP/AVP</rtp:profile>
      <rtp:ip-addr>192.0.2.10</rtp:ip-addr>
      <rtp:rtp-port>49170</rtp:rtp-port>
    </rtp:udp>
    <!-- The same address and port. A real endpoint draws a new random key for each call. -->
    <rtp:udp name="secure" ref="clear">
      <rtp:profile>RTP/SAVP</rtp:profile>
      <sdes:crypto tag="1" key="inline:ZXhhbXBsZSBrZXkgb2YgdGhlIGVuZHBvaW50ISEh">AES_CM_128_HMAC_SHA1_80</sdes:crypto>
    </rtp:udp>
  </def>
  <cfg>
    <component name="voice" media="audio">
      <alt name="preferred"><audio:codec ref="pcma"/><rtp:udp ref="secure"/></alt>
      <alt name="fallback"><audio:codec ref="pcma"/><rtp:udp ref="clear"/></alt>
    </component>
  </cfg>
</sdpng>
