<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes the capabilities as an RFC 2533 feature expression. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local" xpath-default-namespace="http://www.iana.org/sdpng"
    exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng.xsl"/>

  <xsl:output method="text"/>

  <xsl:template match="/">
    <xsl:variable name="capabilities" select="sdpng/cap/*, sdpng/cfg/component/alt/*:codec[not(f:chain(.)/parent::cap)]"/>
    <xsl:variable name="optional" select="distinct-values($capabilities ! f:features(.)[@status = 'opt'] ! local:tag(.))"/>
    <xsl:if test="empty($capabilities)">
      <xsl:message terminate="yes">the description has no capabilities</xsl:message>
    </xsl:if>
    <xsl:if test="exists($optional)">
      <xsl:message>optional features constrain nothing, and are left out: {string-join($optional, ', ')}</xsl:message>
    </xsl:if>
    <xsl:text>(| {string-join(distinct-values($capabilities ! local:conjunction(.)), '&#10;   ')} )&#10;</xsl:text>
  </xsl:template>

  <xsl:function name="local:conjunction" as="xs:string">
    <xsl:param name="capability" as="element()"/>
    <xsl:value-of>
      <xsl:text>(&amp; (element={local:value(name($capability))})</xsl:text>
      <xsl:for-each-group select="f:features($capability)[not(@status = 'opt')]" group-by="f:key(.)">
        <xsl:variable name="tag" select="local:tag(.)"/>
        <xsl:variable name="values" select="distinct-values(current-group()
            ! (if (@parameter or @text) then normalize-space(. || ' ' || @parameter || @text) else tokenize(f:text(.))) ! local:value(.))"/>
        <xsl:choose>
          <xsl:when test="@min and @max"> ({$tag}=[{local:value(@min)}..{local:value(@max)}])</xsl:when>
          <xsl:when test="@min"> ({$tag}>={local:value(@min)})</xsl:when>
          <xsl:when test="@max"> ({$tag}&lt;={local:value(@max)})</xsl:when>
          <xsl:when test="$values[2]"> ({$tag}=[{string-join($values, ',')}])</xsl:when>
          <xsl:otherwise> ({$tag}={($values, 'TRUE')[1]})</xsl:otherwise>
        </xsl:choose>
      </xsl:for-each-group>
      <xsl:text> )</xsl:text>
    </xsl:value-of>
  </xsl:function>

  <!-- A feature tag has letters, digits and a few marks (RFC 2506). Others are escaped as in a URI. -->
  <xsl:function name="local:tag" as="xs:string">
    <xsl:param name="feature" as="element()"/>
    <xsl:sequence select="encode-for-uri(string-join($feature ! (local-name(), @name), '.')) => replace('_', '%5F') => replace('~', '%7E')"/>
  </xsl:function>

  <!-- A value is a Boolean, an integer, a fraction, a token, or a string of printable ASCII without quotes. -->
  <xsl:function name="local:value" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if ($text = ('true', 'false')) then upper-case($text)
                          else if (matches($text, '^(-?(0|[1-9][0-9]*)|[A-Za-z][A-Za-z0-9-]*)$')) then $text
                          else if (matches($text, '^-?[0-9]*\.[0-9]+$'))
                            then xs:integer(translate($text, '.', '')) || '/1' || replace(substring-after($text, '.'), '.', '0')
                          else '&quot;' || replace(escape-html-uri($text), '&quot;', '%22') || '&quot;'"/>
  </xsl:function>
</xsl:stylesheet>
