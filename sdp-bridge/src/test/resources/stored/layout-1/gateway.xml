<?xml version="1.0" encoding="UTF-8"?>
<sdpng xmlns="http://www.iana.org/sdpng" xmlns:sdpng="http://www.iana.org/sdpng" xmlns:audio="http://www.iana.org/sdpng/audio" xmlns:video="http://www.iana.org/sdpng/video" xmlns:rtp="http://www.iana.org/sdpng/rtp" xmlns:sdp="urn:x-sdpng:sdp" xmlns:ice="urn:x-sdpng:ice" xmlns:dtls="urn:x-sdpng:dtls" xmlns:sdes="urn:x-sdpng:sdes" xmlns:sctp="urn:x-sdpng:sctp" xmlns:con="urn:x-sdpng:constraints">
  <cap>
    <audio:codec name="pcmu">
      <audio:encoding>PCMU</audio:encoding>
      <audio:channels>1</audio:channels>
      <audio:sampling>8000</audio:sampling>
    </audio:codec>
    <sdp:format name="t38">
      <sdp:fmt>t38</sdp:fmt>
    </sdp:format>
    <video:codec name="h261">
      <video:encoding>H261</video:encoding>
      <video:sampling>90000</video:sampling>
      <sdp:imageattr send="[x=176,y=144]"/>
    </video:codec>
    <rtp:udp name="rtp-savp">
      <rtp:profile>RTP/SAVP</rtp:profile>
    </rtp:udp>
    <sdp:transport name="udptl">
      <rtp:network>IP6</rtp:network>
      <sdp:protocol>udptl</sdp:protocol>
    </sdp:transport>
    <rtp:udp name="rtp-avpf">
      <rtp:network>IP6</rtp:network>
      <rtp:profile>RTP/AVPF</rtp:profile>
    </rtp:udp>
  </cap>
  <def>
    <rtp:udp name="audio-1-transport" ref="rtp-savp">
      <rtp:rtp-port>0</rtp:rtp-port>
      <sdes:crypto key="inline:AAAA|2^20" tag="1">AES_CM_128_HMAC_SHA1_80</sdes:crypto>
      <sdp:direction>inactive</sdp:direction>
      <dtls:fingerprint hash="sha-1">0A:0B</dtls:fingerprint>
    </rtp:udp>
    <sdp:transport name="image-1-transport" ref="udptl">
      <sdp:port count="2">5006</sdp:port>
      <rtp:ip-addr>fax.example</rtp:ip-addr>
      <sdp:title text="Fax"/>
      <sdp:T38FaxVersion>0</sdp:T38FaxVersion>
      <sdp:T38FaxFillBitRemoval>true</sdp:T38FaxFillBitRemoval>
      <dtls:fingerprint hash="sha-1">0A:0B</dtls:fingerprint>
    </sdp:transport>
    <rtp:udp name="video-1-transport" ref="rtp-avpf">
      <rtp:rtp-port>9</rtp:rtp-port>
      <rtp:ip-addr>2001:db8::1</rtp:ip-addr>
      <rtp:rtcp-fb>nack</rtp:rtcp-fb>
      <rtp:simulcast first="recv" recv="1;2" send="3"/>
      <dtls:fingerprint hash="sha-1">0A:0B</dtls:fingerprint>
    </rtp:udp>
  </def>
  <cfg>
    <component name="audio-1" media="audio" status="unused">
      <alt name="audio-1-pcmu">
        <audio:codec ref="pcmu"/>
        <rtp:udp ref="audio-1-transport">
          <rtp:pt>0</rtp:pt>
        </rtp:udp>
      </alt>
    </component>
    <component name="image-1" media="image" status="active">
      <alt name="image-1-t38">
        <sdp:format ref="t38"/>
        <sdp:transport ref="image-1-transport"/>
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
      o=fax 1 2 IN IP6 2001:db8::1
      s=
      t=0 0
    </part>
    <part type="SDP-layout">
      version 1 crlf
      session v o s~86c11bd0;2,1, t ^fingerprint~bf7e9323
      stream audio-1 m crypto direction -c -rtpmap:pcmu ^fingerprint
      stream image-1 m i c T38FaxVersion~3910f86a;2,1,74 T38FaxFillBitRemoval -direction ^fingerprint
      stream video-1 m c rtcp-fb simulcast imageattr:h261 -rtpmap:h261 -direction ^fingerprint
    </part>
  </info>
</sdpng>
