<?xml version="1.0" encoding="UTF-8"?>
<!-- Removes every a= line with one of the names, at any level. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local"
    xmlns:sdp="urn:x-sdpng:sdp" xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng.xsl"/>
  <xsl:import href="sdpng-configurations.xsl"/>

  <!-- whole attribute names, comma-separated, in any case -->
  <xsl:param name="names" as="xs:string" required="yes"/>

  <xsl:variable name="unwanted" select="f:list($names)"/>

  <!-- What goes with them, because all that it says is about them. -->
  <xsl:variable name="local:unwanted" select="$unwanted, ($local:vocabulary?attributes?*[?roles?* = 'rid'] ! lower-case(?name))[$unwanted = 'rid']"/>

  <xsl:template match="/">
    <xsl:sequence select="f:require('names', string-join(f:list($names)), '.+', 'attribute names, such as extmap,rtcp-fb')"/>
    <xsl:if test="$unwanted = ('rtpmap', $local:vocabulary?directions?*)">
      <xsl:sequence select="error(xs:QName('f:bad-parameter'), 'names= cannot hold rtpmap or a direction; use drop-codecs or set-direction')"/>
    </xsl:if>
    <xsl:call-template name="f:warn-of-missing">
      <xsl:with-param name="kind" select="'attribute'"/>
      <xsl:with-param name="wanted" select="$unwanted"/>
      <xsl:with-param name="present" select="sdpng/(cap | def | cfg/component/alt)/*/* ! (f:attribute-name(.), local:statement(.)?name[.])"/>
    </xsl:call-template>
    <xsl:variable name="naming" select="distinct-values(sdpng/(cap | def | cfg/component/alt)/*/*[$unwanted = 'mid'] ! f:attribute-name(.))
                                        [not(. = $unwanted)][$local:vocabulary?attributes(.)?roles?* = 'mid']"/>
    <xsl:if test="exists($naming)">
      <xsl:message>what stays names the mids that go; to remove that too, add {string-join($naming, ',')} to names=</xsl:message>
    </xsl:if>
    <xsl:next-match/>
  </xsl:template>

  <xsl:template match="(cap | def | alt)/*/*[(f:attribute-name(.), local:statement(.)?name) = $local:unwanted]" priority="1"/>

  <!-- A configuration is no use without its protocol, or without an attribute of its transport such as a key. -->
  <xsl:template match="sdp:attribute[f:attribute-name(.) = 'pcfg']">
    <xsl:variable name="gone" select="(local:capabilities-in(.) ! local:statement(.))[exists(?capability)][(?name, 'acap') = $local:unwanted]"/>
    <xsl:if test="not($unwanted = 'tcap' and matches(@text, '\st=', 'i'))">
      <xsl:sequence select="local:configuration-without(., map:merge(
                              $gone ! map:entry(?capability, $local:vocabulary?attributes(?name)?traits?* = 'bundle-transport')))"/>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
