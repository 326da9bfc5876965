<?xml version="1.0" encoding="UTF-8"?>
<!-- Removes every a= line with one of the names, at any level. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local" xpath-default-namespace="http://www.iana.org/sdpng"
    xmlns:rtp="http://www.iana.org/sdpng/rtp" xmlns:ice="urn:x-sdpng:ice" xmlns:dtls="urn:x-sdpng:dtls"
    xmlns:sdp="urn:x-sdpng:sdp" xmlns:sdes="urn:x-sdpng:sdes" xmlns:sctp="urn:x-sdpng:sctp"
    exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng.xsl"/>

  <!-- whole attribute names, comma-separated, in any case -->
  <xsl:param name="names" as="xs:string" required="yes"/>

  <xsl:variable name="unwanted" select="f:list($names)"/>
  <xsl:variable name="other-lines" select="'network', 'profile', 'protocol', 'ip-addr', 'rtp-port', 'port', 'malformed-port', 'pt', 'fmt',
                                           'encoding', 'sampling', 'channels', 'title', 'bandwidth', 'key', 'line'"/>

  <!-- The name of the a= line that a feature stands for, if it stands for one. -->
  <xsl:function name="local:attribute" as="xs:string?">
    <xsl:param name="feature" as="element()"/>
    <xsl:sequence select="$feature[self::rtp:* | self::sdp:* | self::ice:* | self::dtls:* | self::sdes:* | self::sctp:*]
                                  [not(local-name() = $other-lines)]
                          ! lower-case(if (self::sdp:attribute) then normalize-space(@name)
                                       else if (self::sdp:direction) then normalize-space()
                                       else if (self::rtp:rtcp-port) then 'rtcp'
                                       else local-name())"/>
  </xsl:function>

  <xsl:template match="/">
    <xsl:if test="$unwanted = ('rtpmap', 'sendrecv', 'sendonly', 'recvonly', 'inactive')">
      <xsl:sequence select="error(xs:QName('f:bad-parameter'), 'names= cannot hold rtpmap or a direction; use drop-codecs or set-direction')"/>
    </xsl:if>
    <xsl:call-template name="f:warn-of-missing">
      <xsl:with-param name="kind" select="'attribute'"/>
      <xsl:with-param name="wanted" select="$unwanted"/>
      <xsl:with-param name="present" select="sdpng/(cap | def | cfg/component/alt)/*/* ! local:attribute(.)"/>
    </xsl:call-template>
    <xsl:next-match/>
  </xsl:template>

  <xsl:template match="(cap | def | alt)/*/*[local:attribute(.) = $unwanted]"/>
</xsl:stylesheet>
