<?xml version="1.0" encoding="UTF-8"?>
<sdpng xmlns="http://www.iana.org/sdpng" xmlns:sdpng="http://www.iana.org/sdpng" xmlns:audio="http://www.iana.org/sdpng/audio" xmlns:video="http://www.iana.org/sdpng/video" xmlns:rtp="http://www.iana.org/sdpng/rtp" xmlns:sdp="urn:x-sdpng:sdp" xmlns:ice="urn:x-sdpng:ice" xmlns:dtls="urn:x-sdpng:dtls" xmlns:sdes="urn:x-sdpng:sdes" xmlns:sctp="urn:x-sdpng:sctp" xmlns:con="urn:x-sdpng:constraints">
  <cap>
    <sdp:format name="-">
      <sdp:fmt>*</sdp:fmt>
    </sdp:format>
    <sdp:format name="1">
      <sdp:fmt>1</sdp:fmt>
    </sdp:format>
    <video:codec name="h264">
      <video:encoding>H264</video:encoding>
      <video:sampling>90000</video:sampling>
    </video:codec>
    <sdp:transport name="tcp-msrp">
      <rtp:network>IP4</rtp:network>
      <sdp:protocol>TCP/MSRP</sdp:protocol>
    </sdp:transport>
    <sdp:transport name="tcp-mrcpv2">
      <rtp:network>IP4</rtp:network>
      <sdp:protocol>TCP/MRCPv2</sdp:protocol>
    </sdp:transport>
    <rtp:udp name="rtp-avp">
      <rtp:network>IP4</rtp:network>
      <rtp:profile>RTP/AVP</rtp:profile>
    </rtp:udp>
  </cap>
  <def>
    <sdp:session name="session">
      <sdp:attribute name="setup" text="ACTPASS"/>
      <sdp:attribute name="key-mgmt" text="mikey AQIDBA=="/>
      <sdp:attribute name="identity" text="eyJhIjoxfQ=="/>
      <sdp:attribute name="zrtp-hash" text="1.10 0011aabb"/>
    </sdp:session>
    <sdp:transport name="message-1-transport" ref="tcp-msrp">
      <sdp:port>7654</sdp:port>
      <rtp:ip-addr>192.0.2.20</rtp:ip-addr>
      <sdp:accept-types list="message/cpim"/>
      <sdp:path list="msrp://192.0.2.20:7654/x1;tcp"/>
      <sdp:attribute name="file-selector" text="name:&quot;a b.jpg&quot; type:image/jpeg size:4092"/>
      <sdp:attribute name="file-transfer-id" text="Zq1"/>
      <sdp:attribute name="file-disposition" text="attachment"/>
      <sdp:attribute name="file-date" text="creation:&quot;Mon, 15 May 2006 15:01:31 +0300&quot;"/>
      <sdp:attribute name="file-icon" text="cid:id2@example.com"/>
      <sdp:attribute name="file-range" text="1-4092"/>
    </sdp:transport>
    <sdp:transport name="application-1-transport" ref="tcp-mrcpv2">
      <sdp:port>9</sdp:port>
      <rtp:ip-addr>192.0.2.20</rtp:ip-addr>
      <sdp:attribute name="connection" text="NEW"/>
      <sdp:attribute name="resource" text="speechsynth"/>
      <sdp:attribute name="cmid" text="1"/>
    </sdp:transport>
    <rtp:udp name="video-1-transport" ref="rtp-avp">
      <rtp:rtp-port>5006</rtp:rtp-port>
      <rtp:ip-addr>192.0.2.20</rtp:ip-addr>
      <sdp:mid>1</sdp:mid>
      <sdp:attribute name="framesize" text="96 640-480"/>
      <sdp:attribute name="depend" text="96 lay 1:96"/>
      <sdp:attribute name="extmap" text="2/SENDONLY urn:ietf:params:rtp-hdrext:toffset"/>
      <sdp:attribute name="rid" text="1 SEND"/>
      <sdp:attribute name="candidate" text="1 1 UDP 1 192.0.2.20 5006 TYP host"/>
      <rtp:ssrc attribute="fmtp" text="96 sprop-parameter-sets=Z0IACg==">5</rtp:ssrc>
      <sdp:attribute name="altc" text="1 IP6 2001:db8::20 5006"/>
      <sdp:attribute name="silenceSupp" text="off - - - -"/>
    </rtp:udp>
  </def>
  <cfg>
    <component name="message-1" media="message" status="sendonly">
      <alt name="message-1--">
        <sdp:format ref="-"/>
        <sdp:transport ref="message-1-transport"/>
      </alt>
    </component>
    <component name="application-1" media="application" status="active">
      <alt name="application-1-1">
        <sdp:format ref="1"/>
        <sdp:transport ref="application-1-transport"/>
      </alt>
    </component>
    <component name="video-1" media="video" status="active">
      <alt name="video-1-h264">
        <video:codec ref="h264"/>
        <rtp:udp ref="video-1-transport">
          <rtp:pt>96</rtp:pt>
        </rtp:udp>
      </alt>
    </component>
  </cfg>
  <info>
    <part type="SDP">
      o=- 1 1 IN IP4 192.0.2.20
      s=-
      t=0 0
    </part>
    <part type="SDP-layout">
      version 1 crlf
      session v o s ^c~db99bc28 t a a a a
      stream message-1 m direction accept-types path a a a a a a ^c
      stream application-1 m a a a -direction ^c
      stream video-1 m mid rtpmap:h264 a~4e21b6bf a~a6b9b61a a~6931c26d a~cf57257d a~b600b9c2 ssrc a~cc11b1bd a~26f302e5 -direction ^c
    </part>
  </info>
</sdpng>
