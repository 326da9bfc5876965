<?xml version="1.0" encoding="UTF-8"?>
<!-- Sets the direction of the streams that are in use. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local" xmlns:sdp="urn:x-sdpng:sdp"
    xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng.xsl"/>

  <!-- sendrecv, sendonly, recvonly or inactive -->
  <xsl:param name="direction" as="xs:string" required="yes"/>
  <!-- media types, comma-separated; every stream if left out -->
  <xsl:param name="media" as="xs:string" select="'*'"/>

  <xsl:variable name="status" select="replace(lower-case($direction), '^sendrecv$', 'active')"/>
  <xsl:variable name="directions" select="$local:vocabulary?directions?*"/>

  <!-- A data channel has no direction (RFC 8841 section 9.2). -->
  <xsl:key name="chosen" use="generate-id()"
      match="component[f:in-use(.)][f:list($media) = ('*', lower-case(f:media(.)))][not(contains(upper-case(f:value(alt[1], 'protocol')), 'SCTP'))]"/>

  <xsl:template match="/">
    <xsl:sequence select="f:require('direction', lower-case($direction), string-join($directions, '|'), 'sendrecv, sendonly, recvonly or inactive')"/>
    <xsl:call-template name="local:warn-of-missing-media">
      <xsl:with-param name="media" select="f:list($media)"/>
    </xsl:call-template>
    <xsl:next-match/>
  </xsl:template>

  <xsl:template match="component[key('chosen', generate-id())] | alt[@status][f:in-use(.)][key('chosen', generate-id(..))]">
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:attribute name="status" select="$status"/>
      <xsl:apply-templates/>
    </xsl:copy>
  </xsl:template>

  <!-- A second direction line would contradict the new one. -->
  <xsl:template match="sdp:attribute[f:attribute-name(.) = $directions][f:heirs(..)/parent::alt/key('chosen', generate-id(..))]"/>
</xsl:stylesheet>
