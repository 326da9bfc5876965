<?xml version="1.0" encoding="UTF-8"?>
<!-- Sets the packet time of every audio stream. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local" xmlns:sdp="urn:x-sdpng:sdp"
    xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng.xsl"/>

  <!-- milliseconds -->
  <xsl:param name="value" as="xs:string" required="yes"/>

  <xsl:template match="/">
    <xsl:sequence select="f:require('value', $value, '[1-9][0-9]{0,5}(\.[0-9]+)?|0\.[0-9]*[1-9][0-9]*', 'milliseconds above zero, such as 20')"/>
    <xsl:variable name="ptime" as="element()">
      <sdp:ptime>{$value}</sdp:ptime>
    </xsl:variable>
    <xsl:for-each select="f:components(., 'audio')[f:in-use(.)][number(f:value(alt[1], 'maxptime')) lt number($value)]">
      <xsl:message>the stream '{@name}' has maxptime {f:value(alt[1], 'maxptime')}, which is less than its new ptime</xsl:message>
    </xsl:for-each>
    <xsl:variable name="result" select="f:set-on-transport(., f:components(., 'audio')[f:in-use(.)], $ptime)"/>
    <xsl:copy>
      <xsl:apply-templates select="$result/node()" mode="local:once"/>
    </xsl:copy>
  </xsl:template>

  <!-- A malformed line, or one in another case, would contradict the new one. -->
  <xsl:mode name="local:once" on-no-match="shallow-copy"/>
  <xsl:template match="sdp:attribute[f:attribute-name(.) = 'ptime'][../sdp:ptime = $value]" mode="local:once"/>
</xsl:stylesheet>
