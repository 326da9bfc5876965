<?xml version="1.0" encoding="UTF-8"?>
<!-- Sets a b= line, in its right place. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:f="urn:x-sdpng:functions" xmlns:sdp="urn:x-sdpng:sdp" xpath-default-namespace="http://www.iana.org/sdpng"
    exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng.xsl"/>

  <!-- media types, comma-separated; * for every stream; or session -->
  <xsl:param name="media" as="xs:string" required="yes"/>
  <!-- the bandwidth type, such as AS or TIAS -->
  <xsl:param name="type" as="xs:string" required="yes"/>
  <!-- a whole number, in the type's unit -->
  <xsl:param name="value" as="xs:string" required="yes"/>

  <xsl:variable name="bandwidth" as="element()">
    <sdp:bandwidth name="{if (matches($type, '^(AS|CT|RS|RR|TIAS)$', 'i')) then upper-case($type) else $type}">{$value}</sdp:bandwidth>
  </xsl:variable>

  <xsl:template match="/">
    <xsl:sequence select="f:require('type', $type, '[A-Za-z0-9-]+', 'a bandwidth type, such as AS')"/>
    <xsl:sequence select="f:require('value', $value, '0|[1-9][0-9]{0,17}', 'a whole number')"/>
    <xsl:variable name="streams" select="f:set-on-transport(., f:components(., $media)[f:in-use(.)], $bandwidth)"/>
    <xsl:choose>
      <xsl:when test="not(f:list($media) = 'session')">
        <xsl:sequence select="$streams"/>
      </xsl:when>
      <xsl:when test="sdpng/def/sdp:session">
        <xsl:sequence select="f:set($streams, $streams/sdpng/def/sdp:session, $bandwidth)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="$streams/sdpng"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="/sdpng">
    <xsl:copy>
      <xsl:copy-of select="@*, cap"/>
      <def xmlns="http://www.iana.org/sdpng">
        <xsl:copy-of select="def/@*"/>
        <sdp:session name="{(('session', (1 to count(//@name)) ! ('session-' || .))[not(. = current()//@name)])[1]}">
          <xsl:sequence select="$bandwidth"/>
        </sdp:session>
        <xsl:copy-of select="def/*"/>
      </def>
      <xsl:copy-of select="* except (cap, def)"/>
    </xsl:copy>
  </xsl:template>
</xsl:stylesheet>
