<?xml version="1.0" encoding="UTF-8"?>
<!-- Written as SDPng: both components share one transport, and the references are two deep. -->
<sdpng xmlns="http://www.iana.org/sdpng" xmlns:audio="http://www.iana.org/sdpng/audio"
    xmlns:video="http://www.iana.org/sdpng/video" xmlns:rtp="http://www.iana.org/sdpng/rtp"
    xmlns:sdp="urn:x-sdpng:sdp" xmlns:ice="urn:x-sdpng:ice" xmlns:con="urn:x-sdpng:constraints"
    xmlns:acme="urn:example:acme" owner="desk@phones.example.net" id="42" version="1">
  <cap>
    <audio:codec name="g711">
      <audio:encoding>PCMU PCMA</audio:encoding>
      <audio:sampling>8000</audio:sampling>
    </audio:codec>
    <audio:codec name="wide">
      <audio:encoding>G722</audio:encoding>
      <audio:sampling>8000</audio:sampling>
    </audio:codec>
    <audio:codec name="spare">
      <audio:encoding>L16</audio:encoding>
      <audio:sampling>16000 48000</audio:sampling>
      <acme:gain min="0.5" max="12"/>
      <acme:delay max="40"/>
      <acme:comfort status="opt">true</acme:comfort>
    </audio:codec>
    <video:codec name="h263">
      <video:encoding>H263-1998</video:encoding>
      <video:sampling>90000</video:sampling>
      <sdp:fmtp name="CIF">2</sdp:fmtp>
    </video:codec>
    <rtp:udp name="udp">
      <rtp:network>IP4</rtp:network>
    </rtp:udp>
  </cap>
  <def>
    <rtp:udp name="host" ref="rtp:udp">
      <rtp:ip-addr>10.9.8.7</rtp:ip-addr>
      <ice:candidate foundation="1" component="1" transport="udp" priority="9" port="4000" type="host">10.9.8.7</ice:candidate>
      <sdp:label>desk</sdp:label>
    </rtp:udp>
  </def>
  <cfg>
    <component name="voice">
      <alt name="narrow">
        <audio:codec ref="g711"/>
        <rtp:udp ref="host"><rtp:rtp-port>4000</rtp:rtp-port></rtp:udp>
      </alt>
      <alt name="better">
        <audio:codec ref="wide"/>
        <rtp:udp ref="host"><rtp:rtp-port>4000</rtp:rtp-port><rtp:pt>9</rtp:pt></rtp:udp>
      </alt>
    </component>
    <component name="picture">
      <alt name="small">
        <video:codec ref="h263"><sdp:fmtp name="CIF">4</sdp:fmtp></video:codec>
        <rtp:udp ref="host"><rtp:rtp-port>4002</rtp:rtp-port><rtp:pt>98</rtp:pt></rtp:udp>
      </alt>
    </component>
  </cfg>
  <constraints>
    <con:at-most name="processor" count="1" of="wide h263"/>
  </constraints>
</sdpng>
