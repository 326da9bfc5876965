<?xml version="1.0" encoding="UTF-8"?>
<!-- Sets one format parameter on every payload type of a codec. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local"
    xmlns:sdp="urn:x-sdpng:sdp" xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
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
    <xsl:variable name="holders" select="//*:codec[*:encoding or sdp:fmtp[local:has-it(.)]][f:encoding(.) = f:list($codec)]"/>
    <xsl:variable name="result" as="document-node()">
      <xsl:apply-templates select="." mode="local:set">
        <xsl:with-param name="holders" select="map:merge($holders ! map:entry(generate-id(), (local:among-others(.), $parameter)[1]))" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:copy>
      <xsl:apply-templates select="$result/node()"/>
    </xsl:copy>
  </xsl:template>

  <xsl:function name="local:is-it" as="xs:boolean">
    <xsl:param name="parameter" as="xs:string"/>
    <xsl:sequence select="if ($name) then lower-case(substring-before($parameter || '=', '=')) = lower-case($name)
                          else not(matches($parameter, '^[a-z]|=', 'i'))"/>
  </xsl:function>

  <xsl:function name="local:has-it" as="xs:boolean">
    <xsl:param name="fmtp" as="element()"/>
    <xsl:sequence select="exists(local:parameters-of($fmtp)[local:is-it(.)])"/>
  </xsl:function>

  <!-- Where a codec parts its parameters with spaces or commas, the element that holds them, with this one set in the same way. -->
  <xsl:function name="local:among-others" as="element()?">
    <xsl:param name="holder" as="element()"/>
    <xsl:for-each select="($holder/sdp:fmtp[local:has-it(.)], $holder/sdp:fmtp[last() = 1][$name])[1][local:parameters-of(.)[2]]">
      <xsl:variable name="new" select="string-join(($name, $value)[.], '=')"/>
      <xsl:variable name="text" select="string-join((local:parameters-of(.) ! (if (local:is-it(.)) then $new else .), $new[not(local:has-it(current()))]),
                                                    if (@text) then ' ' else ',')"/>
      <xsl:variable name="own" select="if (@name) then substring($text, string-length(@name) + 2) else $text"/>
      <xsl:copy>
        <xsl:copy-of select="@*"/>
        <xsl:for-each select="@text">
          <xsl:attribute name="text" select="$own"/>
        </xsl:for-each>
        <xsl:value-of select="$own[not(current()/@text)]"/>
      </xsl:copy>
    </xsl:for-each>
  </xsl:function>

  <!-- An a=fmtp line with no parameters is carried, and the new line takes over from it. -->
  <xsl:template match="sdp:attribute[f:attribute-name(.) = 'fmtp']
                       [normalize-space(@text) = f:heirs(..)/parent::alt[f:encoding(.) = f:list($codec)]/f:payload-type(.)]"/>
</xsl:stylesheet>
