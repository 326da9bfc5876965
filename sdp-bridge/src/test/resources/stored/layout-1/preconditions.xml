<?xml version="1.0" encoding="UTF-8"?>
<sdpng xmlns="http://www.iana.org/sdpng" xmlns:sdpng="http://www.iana.org/sdpng" xmlns:audio="http://www.iana.org/sdpng/audio" xmlns:video="http://www.iana.org/sdpng/video" xmlns:rtp="http://www.iana.org/sdpng/rtp" xmlns:sdp="urn:x-sdpng:sdp" xmlns:ice="urn:x-sdpng:ice" xmlns:dtls="urn:x-sdpng:dtls" xmlns:sdes="urn:x-sdpng:sdes" xmlns:sctp="urn:x-sdpng:sctp" xmlns:con="urn:x-sdpng:constraints">
  <cap>
    <audio:codec name="evs">
      <audio:encoding>EVS</audio:encoding>
      <audio:channels>1</audio:channels>
      <audio:sampling>16000</audio:sampling>
      <sdp:fmtp name="br">5.9-24.4</sdp:fmtp>
      <sdp:fmtp name="bw">nb-swb</sdp:fmtp>
    </audio:codec>
    <audio:codec name="amr-wb">
      <audio:encoding>AMR-WB</audio:encoding>
      <audio:channels>1</audio:channels>
      <audio:sampling>16000</audio:sampling>
      <sdp:fmtp name="mode-set">"0,1,2"</sdp:fmtp>
    </audio:codec>
    <rtp:udp name="rtp-avp">
      <rtp:network>IP6</rtp:network>
      <rtp:profile>RTP/AVP</rtp:profile>
    </rtp:udp>
  </cap>
  <def>
    <rtp:udp name="audio-1-transport" ref="rtp-avp">
      <rtp:rtp-port>50010</rtp:rtp-port>
      <rtp:ip-addr>2001:db8::7</rtp:ip-addr>
      <sdp:bandwidth name="AS">42</sdp:bandwidth>
      <sdp:attribute name="curr" text="qos local none"/>
      <sdp:attribute name="curr" text="qos remote none"/>
      <sdp:attribute name="des" text="qos mandatory local sendrecv"/>
      <sdp:attribute name="des" text="qos optional remote sendrecv"/>
      <sdp:attribute name="conf" text="qos remote sendrecv"/>
      <sdp:ptime>20</sdp:ptime>
    </rtp:udp>
  </def>
  <cfg>
    <component name="audio-1" media="audio" status="active">
      <alt name="audio-1-evs">
        <audio:codec ref="evs"/>
        <rtp:udp ref="audio-1-transport">
          <rtp:pt>110</rtp:pt>
        </rtp:udp>
      </alt>
      <alt name="audio-1-amr-wb">
        <audio:codec ref="amr-wb"/>
        <rtp:udp ref="audio-1-transport">
          <rtp:pt>111</rtp:pt>
        </rtp:udp>
      </alt>
    </component>
  </cfg>
  <info>
    <part type="SDP">
      o=ue 3 4 IN IP6 2001:db8::7
      s=-
      t=0 0
    </part>
    <part type="SDP-layout">
      version 1 crlf
      session v o s ^c~623980bb t
      stream audio-1 m b rtpmap:evs fmtp:evs~bccc439f;23,0,20 rtpmap:amr-wb~566e7388;25,0,2f31 fmtp:amr-wb a a a a a ptime -direction ^c
    </part>
  </info>
</sdpng>
