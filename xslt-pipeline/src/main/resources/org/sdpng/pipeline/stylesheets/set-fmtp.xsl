<?xml version="1.0" encoding="UTF-8"?>
<!-- Sets one format parameter on every payload type of a codec. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:f="urn:x-sdpng:functions" xmlns:sdp="urn:x-sdpng:sdp" xpath-default-namespace="http://www.iana.org/sdpng"
    exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng.xsl"/>

  <!-- encoding names, comma-separated, in any case -->
  <xsl:param name="codec" as="xs:string" required="yes"/>
  <!-- the parameter's whole name; empty for a value that has none, such as 0-15 -->
  <xsl:param name="name" as="xs:string" required="yes"/>
  <!-- its value; empty for a bare name -->
  <xsl:param name="value" as="xs:string" required="yes"/>

  <xsl:template match="/">
    <xsl:sequence select="f:require('name', $name, '[^\s;=]*', 'one word, without ; or =')"/>
    <xsl:sequence select="f:require('value', $value, if ($name) then '[^\s;]*' else '[^\s;=]+', 'one word, without a semicolon')"/>
    <xsl:call-template name="f:warn-of-missing">
      <xsl:with-param name="kind" select="'codec'"/>
      <xsl:with-param name="wanted" select="f:list($codec)"/>
      <xsl:with-param name="present" select="//*:codec ! f:encoding(.)"/>
    </xsl:call-template>
    <xsl:variable name="parameter" as="element()">
      <sdp:fmtp>
        <xsl:if test="$name">
          <xsl:attribute name="name" select="$name"/>
        </xsl:if>
        <xsl:value-of select="$value"/>
      </sdp:fmtp>
    </xsl:variable>
    <!-- It goes where the codec is named, and wherever it is overridden. -->
    <xsl:variable name="holders" select="//*:codec[*:encoding or sdp:fmtp[lower-case(@name) = lower-case($name)]]"/>
    <xsl:variable name="result" select="f:set(., $holders[f:encoding(.) = f:list($codec)], $parameter)"/>
    <xsl:copy>
      <xsl:apply-templates select="$result/node()"/>
    </xsl:copy>
  </xsl:template>

  <!-- An a=fmtp line with no parameters is carried, and the new line takes over from it. -->
  <xsl:template match="sdp:attribute[@name = 'fmtp']
                       [normalize-space(@text) = f:heirs(..)/parent::alt[f:encoding(.) = f:list($codec)]/f:payload-type(.)]"/>
</xsl:stylesheet>
