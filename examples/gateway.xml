<?xml version="1.0" encoding="UTF-8"?>
<sdpng xmlns="http://www.iana.org/sdpng" xmlns:sdpng="http://www.iana.org/sdpng"
    xmlns:audio="http://www.iana.org/sdpng/audio" xmlns:rtp="http://www.iana.org/sdpng/rtp"
    owner="gateway" id="1" version="1">
  <cap>
    <audio:codec name="g711">
      <audio:encoding>PCMA PCMU</audio:encoding>
      <audio:sampling>8000</audio:sampling>
    </audio:codec>
    <audio:codec name="g729">
      <audio:encoding>G729</audio:encoding>
      <audio:sampling>8000</audio:sampling>
    </audio:codec>
  </cap>
  <def>
    <rtp:udp name="trunk">
      <rtp:ip-addr>192.0.2.30</rtp:ip-addr>
      <rtp:rtp-port>40000</rtp:rtp-port>
    </rtp:udp>
  </def>
  <cfg>
    <component name="voice" media="audio">
      <alt name="toll-quality"><audio:codec ref="g711"/><rtp:udp ref="trunk"/></alt>
      <alt name="low-rate"><audio:codec ref="g729"/><rtp:udp ref="trunk"/></alt>
    </component>
  </cfg>
</sdpng>
