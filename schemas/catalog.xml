<?xml version="1.0" encoding="UTF-8"?>
<!-- Maps each namespace to its schema, for editors and validators. -->
<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
  <uri name="http://www.iana.org/sdpng" uri="sdpng-base.xsd"/>
  <uri name="http://www.iana.org/sdpng/audio" uri="sdpng-audio-pkg.xsd"/>
  <uri name="http://www.iana.org/sdpng/video" uri="sdpng-video-pkg.xsd"/>
  <uri name="http://www.iana.org/sdpng/rtp" uri="sdpng-rtp-pkg.xsd"/>
  <uri name="urn:x-sdpng:sdp" uri="sdpng-sdp-pkg.xsd"/>
  <uri name="urn:x-sdpng:ice" uri="sdpng-ice-pkg.xsd"/>
  <uri name="urn:x-sdpng:dtls" uri="sdpng-dtls-pkg.xsd"/>
  <uri name="urn:x-sdpng:sdes" uri="sdpng-sdes-pkg.xsd"/>
  <uri name="urn:x-sdpng:sctp" uri="sdpng-sctp-pkg.xsd"/>
  <uri name="urn:x-sdpng:constraints" uri="sdpng-constraints-pkg.xsd"/>
</catalog>
