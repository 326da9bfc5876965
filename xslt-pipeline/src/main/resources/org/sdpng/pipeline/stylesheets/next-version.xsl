<?xml version="1.0" encoding="UTF-8"?>
<!-- Raises the version in o= by one, as a changed offer needs. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:local="urn:x-sdpng:local" xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng.xsl"/>

  <xsl:variable name="local:origin" select="'^([ \t]*o=[ \t]*\S+[ \t]+\S+[ \t]+)([0-9]{1,100})([ \t]|$)'"/>

  <xsl:template match="/sdpng">
    <xsl:variable name="origins" select="info/part[@type = 'SDP'] ! tokenize(., '\n')[matches(., '^\s*o=')]"/>
    <xsl:variable name="version" select="normalize-space((@version, '0'[empty($origins)])[1])"/>
    <xsl:variable name="numbered" select="matches($version, '^[0-9]{1,100}$')"/>
    <xsl:if test="if (exists($origins)) then not(matches($origins[1], $local:origin)) else not($numbered)">
      <xsl:message terminate="yes">the description's version is no number, so it cannot be raised</xsl:message>
    </xsl:if>
    <xsl:copy>
      <xsl:apply-templates select="@*"/>
      <xsl:if test="$numbered">
        <xsl:attribute name="version" select="xs:integer($version) + 1"/>
      </xsl:if>
      <xsl:apply-templates/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="part[@type = 'SDP']/text()">
    <xsl:analyze-string select="." regex="{$local:origin}" flags="m">
      <xsl:matching-substring>{regex-group(1)}{xs:integer(regex-group(2)) + 1}{regex-group(3)}</xsl:matching-substring>
      <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:template>
</xsl:stylesheet>
