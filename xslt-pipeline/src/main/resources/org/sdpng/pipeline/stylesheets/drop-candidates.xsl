<?xml version="1.0" encoding="UTF-8"?>
<!-- Removes the ICE candidates that match both parameters. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local" xmlns:sdp="urn:x-sdpng:sdp" xmlns:ice="urn:x-sdpng:ice"
    xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng.xsl"/>

  <!-- transports, comma-separated, such as tcp; any if left out -->
  <xsl:param name="protocol" as="xs:string" select="''"/>
  <!-- candidate types, comma-separated, such as host,srflx; any if left out -->
  <xsl:param name="type" as="xs:string" select="''"/>

  <xsl:function name="local:among" as="xs:boolean">
    <xsl:param name="value" as="xs:string?"/>
    <xsl:param name="list" as="xs:string"/>
    <xsl:sequence select="$list = '' or lower-case($value) = f:list($list)"/>
  </xsl:function>

  <xsl:template match="ice:candidate[local:among(@transport, $protocol)][local:among(@type, $type)]"/>

  <!-- A malformed candidate is carried as text, and a peer may still use it. -->
  <xsl:template match="sdp:attribute[lower-case(@name) = 'candidate'][local:among(tokenize(@text)[3], $protocol)]
                                    [local:among(tokenize(substring-after(@text, ' typ '))[1], $type)]"/>
</xsl:stylesheet>
