<?xml version="1.0" encoding="UTF-8"?>
<sdpng xmlns="http://www.iana.org/sdpng" xmlns:sdpng="http://www.iana.org/sdpng" xmlns:audio="http://www.iana.org/sdpng/audio" xmlns:video="http://www.iana.org/sdpng/video" xmlns:rtp="http://www.iana.org/sdpng/rtp" xmlns:sdp="urn:x-sdpng:sdp" xmlns:ice="urn:x-sdpng:ice" xmlns:dtls="urn:x-sdpng:dtls" xmlns:sdes="urn:x-sdpng:sdes" xmlns:sctp="urn:x-sdpng:sctp" xmlns:con="urn:x-sdpng:constraints">
  <cap>
    <video:codec name="h264">
      <video:encoding>H264</video:encoding>
      <video:sampling>90000</video:sampling>
      <sdp:fmtp name="packetization-mode">1</sdp:fmtp>
      <sdp:fmtp name="sprop-parameter-sets">Z0I=,aM4=</sdp:fmtp>
    </video:codec>
    <video:codec name="jpeg">
      <video:encoding>JPEG</video:encoding>
      <video:sampling>90000</video:sampling>
    </video:codec>
    <audio:codec name="pcma">
      <audio:encoding>PCMA</audio:encoding>
      <audio:channels>1</audio:channels>
      <audio:sampling>8000</audio:sampling>
    </audio:codec>
    <audio:codec name="l16">
      <audio:encoding>L16</audio:encoding>
      <audio:channels>1</audio:channels>
      <audio:sampling>8000</audio:sampling>
    </audio:codec>
    <rtp:udp name="rtp-avp">
      <rtp:network>IP4</rtp:network>
      <rtp:profile>RTP/AVP</rtp:profile>
    </rtp:udp>
    <sdp:transport name="transport">
      <rtp:network>IP4</rtp:network>
    </sdp:transport>
  </cap>
  <def>
    <sdp:session name="session">
      <sdp:control>*</sdp:control>
      <sdp:key>prompt</sdp:key>
    </sdp:session>
    <rtp:udp name="video-1-transport" ref="rtp-avp">
      <rtp:rtp-port>0</rtp:rtp-port>
      <rtp:ip-addr count="2" ttl="64">233.252.0.1</rtp:ip-addr>
      <sdp:bandwidth name="AS">500</sdp:bandwidth>
      <sdp:attribute name="x-one" text="1"/>
      <sdp:line text="t=0 0"/>
      <sdp:attribute name="x-two"/>
    </rtp:udp>
    <rtp:udp name="audio-1-transport" ref="rtp-avp">
      <rtp:rtp-port>0</rtp:rtp-port>
      <rtp:ip-addr count="2" ttl="64">233.252.0.1</rtp:ip-addr>
      <sdp:line text="y=0100"/>
      <sdp:line text="noise"/>
    </rtp:udp>
    <sdp:transport name="application-1-transport" ref="transport">
      <sdp:malformed-port text="NaN"/>
      <rtp:ip-addr count="2" ttl="64">233.252.0.1</rtp:ip-addr>
      <sdp:direction>recvonly</sdp:direction>
    </sdp:transport>
  </def>
  <cfg>
    <component name="video-1" media="video" status="recvonly">
      <alt name="video-1-h264">
        <video:codec ref="h264"/>
        <rtp:udp ref="video-1-transport">
          <rtp:pt>96</rtp:pt>
        </rtp:udp>
      </alt>
      <alt name="video-1-jpeg">
        <video:codec ref="jpeg"/>
        <rtp:udp ref="video-1-transport">
          <rtp:pt>26</rtp:pt>
        </rtp:udp>
      </alt>
    </component>
    <component name="audio-1" media="audio" status="sendonly">
      <alt name="audio-1-pcma">
        <audio:codec ref="pcma"/>
        <rtp:udp ref="audio-1-transport">
          <rtp:pt>8</rtp:pt>
        </rtp:udp>
      </alt>
      <alt name="audio-1-l16">
        <audio:codec ref="l16"/>
        <rtp:udp ref="audio-1-transport">
          <rtp:pt>97</rtp:pt>
        </rtp:udp>
      </alt>
    </component>
    <component name="application-1" media="application" status="unused">
      <alt name="application-1-none">
        <sdp:transport ref="application-1-transport"/>
      </alt>
    </component>
  </cfg>
  <info>
    <part type="SDP">
      o=- 1 1 IN IP4
      s=Caf�
    </part>
    <part type="SDP-layout">
      version 1 lf bom unended
      session v o s~c9a9e9b3;5,3,e9 ^c@crlf~a9204d7f;21,0,30 ^direction~0c4551c5 _ control k -t
      stream video-1 m~9bd137d5;8,0,20 fmtp:h264~03b7a987;31,0,20;61,0,3b rtpmap:h264~45749dd7;22,0,20 b a~2d9cf865 ?t a~7d3803c5 -rtpmap:jpeg ^c ^direction
      stream audio-1 m rtpmap:l16~fa33ab13;20,0,2f31 direction ?y ? -rtpmap:pcma ^c
      stream application-1 m~9fc4bc93;17,6, ^c ^direction
    </part>
  </info>
</sdpng>
