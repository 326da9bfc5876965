<?xml version="1.0" encoding="UTF-8"?>
<sdpng xmlns="http://www.iana.org/sdpng" xmlns:sdpng="http://www.iana.org/sdpng" xmlns:audio="http://www.iana.org/sdpng/audio" xmlns:video="http://www.iana.org/sdpng/video" xmlns:rtp="http://www.iana.org/sdpng/rtp" xmlns:sdp="urn:x-sdpng:sdp" xmlns:ice="urn:x-sdpng:ice" xmlns:dtls="urn:x-sdpng:dtls" xmlns:sdes="urn:x-sdpng:sdes" xmlns:sctp="urn:x-sdpng:sctp" xmlns:con="urn:x-sdpng:constraints">
  <cap>
    <audio:codec name="opus">
      <audio:encoding>opus</audio:encoding>
      <audio:channels>2</audio:channels>
      <audio:sampling>48000</audio:sampling>
      <sdp:fmtp name="minptime">10</sdp:fmtp>
      <sdp:fmtp name="useinbandfec">1</sdp:fmtp>
      <rtp:rtcp-fb>transport-cc</rtp:rtcp-fb>
    </audio:codec>
    <audio:codec name="g722">
      <audio:encoding>G722</audio:encoding>
      <audio:channels>1</audio:channels>
      <audio:sampling>8000</audio:sampling>
    </audio:codec>
    <audio:codec name="pcmu">
      <audio:encoding>PCMU</audio:encoding>
      <audio:channels>1</audio:channels>
      <audio:sampling>8000</audio:sampling>
    </audio:codec>
    <audio:codec name="pcma">
      <audio:encoding>PCMA</audio:encoding>
      <audio:channels>1</audio:channels>
      <audio:sampling>8000</audio:sampling>
    </audio:codec>
    <audio:codec name="telephone-event">
      <audio:encoding>telephone-event</audio:encoding>
      <audio:channels>1</audio:channels>
      <audio:sampling>8000</audio:sampling>
    </audio:codec>
    <video:codec name="vp8">
      <video:encoding>VP8</video:encoding>
      <video:sampling>90000</video:sampling>
      <rtp:rtcp-fb>nack</rtp:rtcp-fb>
      <rtp:rtcp-fb parameter="pli">nack</rtp:rtcp-fb>
    </video:codec>
    <video:codec name="rtx">
      <video:encoding>rtx</video:encoding>
      <video:sampling>90000</video:sampling>
      <sdp:fmtp name="apt">96</sdp:fmtp>
    </video:codec>
    <video:codec name="h264">
      <video:encoding>H264</video:encoding>
      <video:sampling>90000</video:sampling>
      <sdp:fmtp name="level-asymmetry-allowed">1</sdp:fmtp>
      <sdp:fmtp name="packetization-mode">1</sdp:fmtp>
      <sdp:fmtp name="profile-level-id">42e01f</sdp:fmtp>
      <rtp:rtcp-fb>nack</rtp:rtcp-fb>
      <rtp:rtcp-fb parameter="pli">nack</rtp:rtcp-fb>
    </video:codec>
    <video:codec name="rtx-2">
      <video:encoding>rtx</video:encoding>
      <video:sampling>90000</video:sampling>
      <sdp:fmtp name="apt">102</sdp:fmtp>
    </video:codec>
    <rtp:udp name="udp-tls-rtp-savpf">
      <rtp:network>IP4</rtp:network>
      <rtp:profile>UDP/TLS/RTP/SAVPF</rtp:profile>
    </rtp:udp>
  </cap>
  <def>
    <sdp:session name="session">
      <sdp:group mids="0 1">BUNDLE</sdp:group>
      <rtp:extmap-allow-mixed>true</rtp:extmap-allow-mixed>
      <sdp:msid-semantic streams="meeting">WMS</sdp:msid-semantic>
    </sdp:session>
    <rtp:udp name="audio-1-transport" ref="udp-tls-rtp-savpf">
      <rtp:rtp-port>9</rtp:rtp-port>
      <rtp:ip-addr>0.0.0.0</rtp:ip-addr>
      <rtp:rtcp-port address="0.0.0.0" net="IN" type="IP4">9</rtp:rtcp-port>
      <ice:candidate component="1" extensions="generation 0" foundation="1" port="50412" priority="2113937151" transport="udp" type="host">192.0.2.10</ice:candidate>
      <ice:ice-ufrag>k3Fq</ice:ice-ufrag>
      <ice:ice-pwd>Zr81mTq0aLx5Vc7NnB2yHs4d</ice:ice-pwd>
      <ice:ice-options list="trickle"/>
      <dtls:fingerprint hash="sha-256">3A:91:0C:5E:77:B2:48:D6:1F:E0:AA:63:09:C4:8B:F5:2D:70:96:E1:4C:B8:35:DA:02:6F:C9:17:84:EB:50:7D</dtls:fingerprint>
      <dtls:setup>actpass</dtls:setup>
      <sdp:mid>0</sdp:mid>
      <rtp:extmap id="1">urn:ietf:params:rtp-hdrext:ssrc-audio-level</rtp:extmap>
      <rtp:extmap id="4">urn:ietf:params:rtp-hdrext:sdes:mid</rtp:extmap>
      <sdp:msid track="microphone">meeting</sdp:msid>
      <rtp:rtcp-mux>true</rtp:rtcp-mux>
      <rtp:ssrc attribute="cname" text="p7Qe2wXc">1840275519</rtp:ssrc>
    </rtp:udp>
    <rtp:udp name="video-1-transport" ref="udp-tls-rtp-savpf">
      <rtp:rtp-port>9</rtp:rtp-port>
      <rtp:ip-addr>0.0.0.0</rtp:ip-addr>
      <rtp:rtcp-port address="0.0.0.0" net="IN" type="IP4">9</rtp:rtcp-port>
      <ice:ice-ufrag>k3Fq</ice:ice-ufrag>
      <ice:ice-pwd>Zr81mTq0aLx5Vc7NnB2yHs4d</ice:ice-pwd>
      <ice:ice-options list="trickle"/>
      <dtls:fingerprint hash="sha-256">3A:91:0C:5E:77:B2:48:D6:1F:E0:AA:63:09:C4:8B:F5:2D:70:96:E1:4C:B8:35:DA:02:6F:C9:17:84:EB:50:7D</dtls:fingerprint>
      <dtls:setup>actpass</dtls:setup>
      <sdp:mid>1</sdp:mid>
      <rtp:extmap id="4">urn:ietf:params:rtp-hdrext:sdes:mid</rtp:extmap>
      <sdp:msid track="camera">meeting</sdp:msid>
      <rtp:rtcp-mux>true</rtp:rtcp-mux>
      <rtp:rtcp-rsize>true</rtp:rtcp-rsize>
      <rtp:ssrc-group ssrcs="902114337 2771530048">FID</rtp:ssrc-group>
      <rtp:ssrc attribute="cname" text="p7Qe2wXc">902114337</rtp:ssrc>
      <rtp:ssrc attribute="cname" text="p7Qe2wXc">2771530048</rtp:ssrc>
    </rtp:udp>
  </def>
  <cfg>
    <component name="audio-1" media="audio" status="active">
      <alt name="audio-1-opus">
        <audio:codec ref="opus"/>
        <rtp:udp ref="audio-1-transport">
          <rtp:pt>111</rtp:pt>
        </rtp:udp>
      </alt>
      <alt name="audio-1-g722">
        <audio:codec ref="g722"/>
        <rtp:udp ref="audio-1-transport">
          <rtp:pt>9</rtp:pt>
        </rtp:udp>
      </alt>
      <alt name="audio-1-pcmu">
        <audio:codec ref="pcmu"/>
        <rtp:udp ref="audio-1-transport">
          <rtp:pt>0</rtp:pt>
        </rtp:udp>
      </alt>
      <alt name="audio-1-pcma">
        <audio:codec ref="pcma"/>
        <rtp:udp ref="audio-1-transport">
          <rtp:pt>8</rtp:pt>
        </rtp:udp>
      </alt>
      <alt name="audio-1-telephone-event">
        <audio:codec ref="telephone-event"/>
        <rtp:udp ref="audio-1-transport">
          <rtp:pt>126</rtp:pt>
        </rtp:udp>
      </alt>
    </component>
    <component name="video-1" media="video" status="active">
      <alt name="video-1-vp8">
        <video:codec ref="vp8"/>
        <rtp:udp ref="video-1-transport">
          <rtp:pt>96</rtp:pt>
        </rtp:udp>
      </alt>
      <alt name="video-1-rtx">
        <video:codec ref="rtx"/>
        <rtp:udp ref="video-1-transport">
          <rtp:pt>97</rtp:pt>
        </rtp:udp>
      </alt>
      <alt name="video-1-h264">
        <video:codec ref="h264"/>
        <rtp:udp ref="video-1-transport">
          <rtp:pt>102</rtp:pt>
        </rtp:udp>
      </alt>
      <alt name="video-1-rtx-2">
        <video:codec ref="rtx-2"/>
        <rtp:udp ref="video-1-transport">
          <rtp:pt>103</rtp:pt>
        </rtp:udp>
      </alt>
    </component>
  </cfg>
  <info>
    <part type="SDP">
      o=- 7301948826140572913 2 IN IP4 127.0.0.1
      s=-
      t=0 0
    </part>
    <part type="SDP-layout">
      version 1 crlf
      session v o s t group extmap-allow-mixed msid-semantic~23461af1;16,0,20
      stream audio-1 m c rtcp candidate ice-ufrag ice-pwd ice-options fingerprint setup mid extmap:1 extmap:4 direction msid rtcp-mux rtpmap:opus rtcp-fb:opus fmtp:opus rtpmap:g722 rtpmap:pcmu rtpmap:pcma rtpmap:telephone-event ssrc
      stream video-1 m c rtcp ice-ufrag ice-pwd ice-options fingerprint setup mid extmap:4 direction msid rtcp-mux rtcp-rsize rtpmap:vp8 rtcp-fb:vp8 rtcp-fb:vp8 rtpmap:rtx fmtp:rtx rtpmap:h264 rtcp-fb:h264 rtcp-fb:h264 fmtp:h264 rtpmap:rtx-2 fmtp:rtx-2 ssrc-group ssrc ssrc
    </part>
  </info>
</sdpng>
