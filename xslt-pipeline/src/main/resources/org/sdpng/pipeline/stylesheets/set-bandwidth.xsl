<?xml version="1.0" encoding="UTF-8"?>
<!-- Sets a b= line, in its right place. AS also caps TIAS, and TIAS caps AS. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local"
    xmlns:sdp="urn:x-sdpng:sdp" xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng.xsl"/>

  <!-- media types, comma-separated; * for every stream; or session -->
  <xsl:param name="media" as="xs:string" required="yes"/>
  <!-- the bandwidth type, such as AS or TIAS -->
  <xsl:param name="type" as="xs:string" required="yes"/>
  <!-- a whole number, in the type's unit -->
  <xsl:param name="value" as="xs:string" required="yes"/>

  <xsl:variable name="bandwidth" as="element()">
    <sdp:bandwidth name="{if (upper-case($type) = ('AS', 'CT', 'RS', 'RR', 'TIAS')) then upper-case($type) else $type}">{$value}</sdp:bandwidth>
  </xsl:variable>

  <xsl:template match="/">
    <xsl:sequence select="f:require('type', $type, '[A-Za-z0-9-]+', 'a bandwidth type, such as AS')"/>
    <xsl:sequence select="f:require('value', $value, '0|[1-9][0-9]{0,17}', 'a whole number')"/>
    <xsl:call-template name="local:warn-of-missing-media">
      <xsl:with-param name="media" select="f:list($media)[. != 'session']"/>
    </xsl:call-template>
    <xsl:variable name="set" select="f:set-on-transport(., f:components(., $media)[f:in-use(.)], $bandwidth)"/>
    <xsl:variable name="chosen" select="local:index(f:components(., $media)[f:in-use(.)])"/>
    <xsl:variable name="streams" select="local:set-on-streams($set, map:merge(
        sdpng/cfg/component ! map:entry(position(), local:capped(.[$chosen(generate-id())]/alt[1] ! f:transport(.)))))"/>
    <xsl:choose>
      <xsl:when test="not(f:list($media) = 'session')">
        <xsl:sequence select="$streams"/>
      </xsl:when>
      <xsl:when test="sdpng/def/sdp:session">
        <xsl:sequence select="fold-left(($bandwidth, local:capped(sdpng/def/sdp:session[1])), $streams,
                                        function($document, $feature) { f:set($document, $document/sdpng/def/sdp:session, $feature) })"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="$streams/sdpng"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!--
    A receiver that knows TIAS ignores AS (RFC 3890 section 6.2.3), and one that does not has only AS. So where a section
    has the other line too, and that allows more, this is its new value.
  -->
  <xsl:function name="local:capped" as="element()?">
    <xsl:param name="section" as="element()?"/>
    <xsl:variable name="twin" select="map {'AS': ['TIAS', xs:integer($value) * 1000],
                                           'TIAS': ['AS', (xs:integer($value) + 999) idiv 1000]}(upper-case($type))"/>
    <xsl:variable name="amounts" select="function($name) { max($section/sdp:bandwidth[upper-case(@name) = $name] ! number(f:text(.))) }"/>
    <xsl:for-each select="$twin">
      <xsl:choose>
        <xsl:when test="$amounts(?1) > ?2">
          <sdp:bandwidth name="{?1}">{?2}</sdp:bandwidth>
        </xsl:when>
        <xsl:when test="$amounts(?1) &lt; ?2 and $amounts(upper-case($type)) &lt; number($value)">
          <xsl:message>b={upper-case($type)} was raised, but a lower b={?1} beside it still holds; set that too</xsl:message>
        </xsl:when>
      </xsl:choose>
    </xsl:for-each>
  </xsl:function>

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
