<?xml version="1.0" encoding="UTF-8"?>
<!-- Resolves every reference inline, so that each alt can be read alone. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:f="urn:x-sdpng:functions"
    xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng.xsl"/>

  <xsl:template match="(cap | def | alt)/*[@ref]">
    <xsl:if test="not(f:target(.))">
      <xsl:message>the reference '{@ref}' names nothing, so nothing was inherited</xsl:message>
    </xsl:if>
    <xsl:sequence select="f:resolve(.)"/>
  </xsl:template>

  <xsl:template match="constraints[*]">
    <xsl:message>alternatives no longer refer to capabilities, so constraints that name capabilities do not bind them</xsl:message>
    <xsl:next-match/>
  </xsl:template>

  <!-- A definition that is now written out has done its job. A capability still says what the party can do. -->
  <xsl:template match="def/*[f:heirs(.)[2]]" priority="1"/>
  <xsl:template match="def[every $definition in * satisfies f:heirs($definition)[2]]"/>
</xsl:stylesheet>
