<?xml version="1.0" encoding="UTF-8"?>
<sdpng xmlns="http://www.iana.org/sdpng" xmlns:sdpng="http://www.iana.org/sdpng" xmlns:audio="http://www.iana.org/sdpng/audio" xmlns:video="http://www.iana.org/sdpng/video" xmlns:rtp="http://www.iana.org/sdpng/rtp" xmlns:sdp="urn:x-sdpng:sdp" xmlns:ice="urn:x-sdpng:ice" xmlns:dtls="urn:x-sdpng:dtls" xmlns:sdes="urn:x-sdpng:sdes" xmlns:sctp="urn:x-sdpng:sctp" xmlns:con="urn:x-sdpng:constraints">
  <def>
    <sdp:session name="session">
      <sdp:charset>ISO-8859-1</sdp:charset>
      <sdp:keywds text="café cafÃ©"/>
    </sdp:session>
  </def>
  <cfg/>
  <info>
    <part type="SDP">
      o=- 1 1 IN IP4 192.0.2.1
      s=café
      t=0 0
    </part>
    <part type="SDP-layout">
      version 2 crlf
      session v o s t charset keywds
    </part>
  </info>
</sdpng>
