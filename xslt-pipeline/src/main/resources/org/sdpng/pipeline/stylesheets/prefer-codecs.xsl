<?xml version="1.0" encoding="UTF-8"?>
<!-- Moves the named codecs to the front of each stream, each followed by its rtx and RED. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:f="urn:x-sdpng:functions"
    xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng.xsl"/>

  <!-- encoding names, comma-separated, in any case, the best first -->
  <xsl:param name="names" as="xs:string" required="yes"/>

  <xsl:template match="/">
    <xsl:sequence select="f:require('names', string-join(f:list($names)), '.+', 'encoding names, such as opus,VP8')"/>
    <xsl:call-template name="f:warn-of-missing">
      <xsl:with-param name="kind" select="'codec'"/>
      <xsl:with-param name="wanted" select="f:list($names)"/>
      <xsl:with-param name="present" select="//alt ! f:encoding(.)"/>
    </xsl:call-template>
    <xsl:next-match/>
  </xsl:template>

  <xsl:template match="component">
    <xsl:variable name="alts" select="alt"/>
    <xsl:variable name="followers" as="map(*)">
      <xsl:map>
        <xsl:for-each-group select="$alts[not(f:encoding(.) = f:list($names))]" group-by="f:protected-types(.)[1]">
          <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <!-- Where a payload type is listed again, they follow the first. -->
    <xsl:variable name="first" select="map:merge(for $alt in $alts return f:payload-type($alt) ! map:entry(., $alt))"/>
    <xsl:variable name="followers-of" select="function($alt) { f:payload-type($alt)[$first(.) is $alt] ! $followers(.) }"/>
    <xsl:variable name="preferred" select="for $name in f:list($names) return $alts[f:encoding(.) = $name]"/>
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <!-- Each alt stands where it is first mentioned. -->
      <xsl:for-each-group select="$preferred ! (., $followers-of(.) ! (., $followers-of(.))), *" group-by="generate-id()">
        <xsl:copy-of select="."/>
      </xsl:for-each-group>
    </xsl:copy>
  </xsl:template>
</xsl:stylesheet>
