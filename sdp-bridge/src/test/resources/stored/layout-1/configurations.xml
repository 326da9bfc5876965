<?xml version="1.0" encoding="UTF-8"?>
<sdpng xmlns="http://www.iana.org/sdpng" xmlns:sdpng="http://www.iana.org/sdpng" xmlns:audio="http://www.iana.org/sdpng/audio" xmlns:video="http://www.iana.org/sdpng/video" xmlns:rtp="http://www.iana.org/sdpng/rtp" xmlns:sdp="urn:x-sdpng:sdp" xmlns:ice="urn:x-sdpng:ice" xmlns:dtls="urn:x-sdpng:dtls" xmlns:sdes="urn:x-sdpng:sdes" xmlns:sctp="urn:x-sdpng:sctp" xmlns:con="urn:x-sdpng:constraints">
  <cap>
    <audio:codec name="opus">
      <audio:encoding>opus</audio:encoding>
      <audio:channels>2</audio:channels>
      <audio:sampling>48000</audio:sampling>
    </audio:codec>
    <audio:codec name="pcmu">
      <audio:encoding>PCMU</audio:encoding>
      <audio:channels>1</audio:channels>
      <audio:sampling>8000</audio:sampling>
    </audio:codec>
    <audio:codec name="telephone-event">
      <audio:encoding>telephone-event</audio:encoding>
      <audio:channels>1</audio:channels>
      <audio:sampling>8000</audio:sampling>
    </audio:codec>
    <video:codec name="h261">
      <video:encoding>H261</video:encoding>
      <video:sampling>90000</video:sampling>
    </video:codec>
    <rtp:udp name="rtp-avp">
      <rtp:network>IP4</rtp:network>
      <rtp:profile>RTP/AVP</rtp:profile>
    </rtp:udp>
    <rtp:udp name="rtp-savp">
      <rtp:network>IP4</rtp:network>
      <rtp:profile>RTP/SAVP</rtp:profile>
    </rtp:udp>
  </cap>
  <def>
    <sdp:session name="session">
      <sdp:attribute name="csup" text="med-v0"/>
      <sdp:attribute name="creq" text="cap-v0"/>
      <sdp:attribute name="tcap" text="1 RTP/SAVP UDP/TLS/RTP/SAVP"/>
      <sdp:attribute name="acap" text="9 setup:actpass"/>
    </sdp:session>
    <rtp:udp name="audio-1-transport" ref="rtp-avp">
      <rtp:rtp-port>7078</rtp:rtp-port>
      <rtp:ip-addr>192.0.2.10</rtp:ip-addr>
      <sdp:attribute name="acap" text="1 crypto:1 AES_CM_128_HMAC_SHA1_80 inline:MDEyMzQ1Njc4OWFiY2RlZmdoaWprbG1ub3BxcnN0"/>
      <sdp:attribute name="acap" text="2 rtcp-fb:* nack"/>
      <sdp:attribute name="pcfg" text="1 t=1 a=1,[2]"/>
      <sdp:attribute name="pcfg" text="2 t=2 a=-m:9|9,2"/>
    </rtp:udp>
    <rtp:udp name="video-1-transport" ref="rtp-savp">
      <rtp:rtp-port>9078</rtp:rtp-port>
      <rtp:ip-addr>192.0.2.10</rtp:ip-addr>
      <sdp:attribute name="acfg" text="1 t=1 a=1"/>
    </rtp:udp>
  </def>
  <cfg>
    <component name="audio-1" media="audio" status="active">
      <alt name="audio-1-opus">
        <audio:codec ref="opus"/>
        <rtp:udp ref="audio-1-transport">
          <rtp:pt>96</rtp:pt>
        </rtp:udp>
      </alt>
      <alt name="audio-1-pcmu">
        <audio:codec ref="pcmu"/>
        <rtp:udp ref="audio-1-transport">
          <rtp:pt>0</rtp:pt>
        </rtp:udp>
      </alt>
      <alt name="audio-1-telephone-event">
        <audio:codec ref="telephone-event"/>
        <rtp:udp ref="audio-1-transport">
          <rtp:pt>101</rtp:pt>
        </rtp:udp>
      </alt>
    </component>
    <component name="video-1" media="video" status="active">
      <alt name="video-1-h261">
        <video:codec ref="h261"/>
        <rtp:udp ref="video-1-transport">
          <rtp:pt>31</rtp:pt>
        </rtp:udp>
      </alt>
    </component>
  </cfg>
  <info>
    <part type="SDP">
      o=- 7 7 IN IP4 192.0.2.10
      s=-
      t=0 0
    </part>
    <part type="SDP-layout">
      version 1 crlf
      session v o s ^c~f0b4efeb t a a a a
      stream audio-1 m rtpmap:opus rtpmap:telephone-event a a a a -rtpmap:pcmu -direction ^c
      stream video-1 m a -rtpmap:h261 -direction ^c
    </part>
  </info>
</sdpng>
