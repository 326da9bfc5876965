<?xml version="1.0" encoding="UTF-8"?>
<!-- Keeps only the named codecs, with the rtx and RED that refer to them. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local" xpath-default-namespace="http://www.iana.org/sdpng"
    exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng-codecs.xsl"/>

  <!-- encoding names, comma-separated, in any case -->
  <xsl:param name="names" as="xs:string" required="yes"/>

  <xsl:template match="/">
    <xsl:sequence select="f:require('names', string-join(f:list($names)), '.+', 'encoding names, such as opus,VP8')"/>
    <xsl:call-template name="f:warn-of-missing">
      <xsl:with-param name="kind" select="'codec'"/>
      <xsl:with-param name="wanted" select="f:list($names)"/>
      <xsl:with-param name="present" select="local:encodings(.)"/>
    </xsl:call-template>
    <xsl:sequence select="f:filter-codecs(., f:list($names), true())"/>
  </xsl:template>
</xsl:stylesheet>
