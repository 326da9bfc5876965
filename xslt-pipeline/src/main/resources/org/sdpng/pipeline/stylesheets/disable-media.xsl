<?xml version="1.0" encoding="UTF-8"?>
<!-- Switches streams off: port 0, and out of their BUNDLE group. Under RTSP their sections go. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local" xpath-default-namespace="http://www.iana.org/sdpng"
    exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng.xsl"/>

  <!-- media types, comma-separated, such as video -->
  <xsl:param name="media" as="xs:string" required="yes"/>

  <xsl:template match="/">
    <xsl:call-template name="local:warn-of-missing-media">
      <xsl:with-param name="media" select="f:list($media)"/>
    </xsl:call-template>
    <xsl:sequence select="f:disable(., f:components(., $media))"/>
  </xsl:template>
</xsl:stylesheet>
