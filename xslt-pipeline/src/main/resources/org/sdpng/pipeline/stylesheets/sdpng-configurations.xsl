<?xml version="1.0" encoding="UTF-8"?>
<!-- What the steps that remove attributes share: keeping the potential configurations of RFC 5939 right. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local"
    xmlns:sdp="urn:x-sdpng:sdp" xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <xsl:key name="local:acap" match="sdp:attribute[f:attribute-name(.) = 'acap']" use="local:numbers(string(@text))[1]"/>

  <!-- The elements whose capabilities the configurations of a transport can name. -->
  <xsl:function name="local:scope" as="element()*">
    <xsl:param name="transport" as="element()?"/>
    <xsl:sequence select="f:chain($transport) | root($transport)/sdpng/def/sdp:session"/>
  </xsl:function>

  <!-- The a=acap lines whose numbers an a=pcfg line has. -->
  <xsl:function name="local:capabilities-in" as="element()*">
    <xsl:param name="pcfg" as="element()"/>
    <xsl:variable name="scope" select="local:scope($pcfg/..)"/>
    <xsl:sequence select="key('local:acap', local:numbers(string($pcfg/@text)), root($pcfg))[.. intersect $scope]"/>
  </xsl:function>

  <!-- The a=acap lines that the configurations of a transport can name. -->
  <xsl:function name="local:capabilities" as="element()*">
    <xsl:param name="transport" as="element()?"/>
    <xsl:sequence select="local:scope($transport)/sdp:attribute[f:attribute-name(.) = 'acap']"/>
  </xsl:function>

  <!--
    An a=pcfg line without some attribute capabilities, or nothing if no configuration is left. $gone tells by number whether
    a capability is vital: an alternative that requires a vital one goes with it, and otherwise only loses it.
  -->
  <xsl:function name="local:configuration-without" as="element()?">
    <xsl:param name="pcfg" as="element()"/>
    <xsl:param name="gone" as="map(xs:integer, xs:boolean)"/>
    <xsl:variable name="words" select="tokenize($pcfg/@text)"/>
    <xsl:variable name="list" select="$words[matches(lower-case(.), '^a=(-(m|s|ms):)?[0-9,|\[\]]+$')][1]"/>
    <xsl:variable name="numbers" select="replace($list, '^.=([^:]*:)?', '')"/>
    <xsl:variable name="deletion" select="substring-before(substring($list, 3), ':')"/>
    <xsl:variable name="viable" select="tokenize($numbers, '\|')[not(local:numbers(substring-before(. || '[', '[')) ! $gone(.) = true())]"/>
    <xsl:variable name="left" select="distinct-values($viable ! string-join((
        local:numbers(substring-before(. || '[', '['))[not(map:contains($gone, .))],
        string-join(local:numbers(substring-after(., '['))[not(map:contains($gone, .))], ',')[.] ! ('[' || . || ']')), ','))[.]"/>
    <xsl:variable name="new" select="string-join(($deletion, string-join($left, '|'))[.], ':')[.] ! ('a=' || .)"/>
    <xsl:variable name="text" select="$words ! (if (. = $list) then $new else .)"/>
    <xsl:choose>
      <xsl:when test="empty(local:numbers($numbers)[map:contains($gone, .)])">
        <xsl:sequence select="$pcfg"/>
      </xsl:when>
      <xsl:when test="exists($viable) and $text[2]">
        <xsl:copy select="$pcfg">
          <xsl:copy-of select="@*"/>
          <xsl:attribute name="text" select="$text"/>
        </xsl:copy>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="local:numbers" as="xs:integer*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="tokenize($text, '[^0-9]+')[.] ! xs:integer(substring(., 1, 18))"/>
  </xsl:function>
</xsl:stylesheet>
