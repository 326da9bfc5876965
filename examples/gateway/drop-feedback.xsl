<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:rtp="http://www.iana.org/sdpng/rtp" xmlns:f="urn:x-sdpng:functions">
  <xsl:import href="sdpng.xsl"/>
  <xsl:param name="type" required="yes"/>
  <xsl:template match="rtp:rtcp-fb[f:text(.) = $type]"/>
</xsl:stylesheet>
