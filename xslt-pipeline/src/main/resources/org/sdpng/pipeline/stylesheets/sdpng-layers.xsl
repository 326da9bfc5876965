<?xml version="1.0" encoding="UTF-8"?>
<!-- What the steps that remove formats or rids share: the lines that name them (RFC 8851, 8853 and 5583). -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:local="urn:x-sdpng:local"
    xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <!-- The values of a restriction such as pt or depend. -->
  <xsl:function name="local:restriction" as="xs:string*">
    <xsl:param name="restrictions" as="xs:string?"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="tokenize($restrictions, ';')[starts-with(lower-case(normalize-space()), $name || '=')]
                          ! tokenize(translate(substring-after(., '='), ',', ' '))"/>
  </xsl:function>

  <!-- Of some rids, given by their fields, the ids of those that lose all their payload types or a rid that they depend on. -->
  <xsl:function name="local:lost-rids" as="map(xs:string, xs:boolean)">
    <xsl:param name="rids" as="map(*)*"/>
    <xsl:param name="types" as="xs:string*"/>
    <xsl:variable name="dependents" select="map:merge(for $rid in $rids return local:restriction($rid?restrictions, 'depend') ! map:entry(., $rid('.')),
                                                      map {'duplicates': 'combine'})"/>
    <xsl:iterate select="0 to count($rids)">
      <xsl:param name="lost" select="map {}"/>
      <xsl:param name="new" select="$rids[let $own := local:restriction(?restrictions, 'pt') return exists($own) and empty($own[not(. = $types)])]?('.')"/>
      <xsl:variable name="all" select="fold-left($new, $lost, map:put(?, ?, true()))"/>
      <xsl:choose>
        <xsl:when test="empty($new)">
          <xsl:break select="$lost"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:next-iteration>
            <xsl:with-param name="lost" select="$all"/>
            <xsl:with-param name="new" select="($new ! $dependents(.))[not($all(.))]"/>
          </xsl:next-iteration>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="local:restrictions-without" as="xs:string">
    <xsl:param name="restrictions" as="xs:string"/>
    <xsl:param name="types" as="xs:string*"/>
    <xsl:sequence select="string-join(tokenize($restrictions, ';') ! (
        if (local:restriction(., 'pt') = $types)
        then substring-before(., '=') || '=' || string-join(local:restriction(., 'pt')[not(. = $types)], ',') else .), ';')"/>
  </xsl:function>

  <!-- One half of a=simulcast. Layers are parted by semicolons, their alternatives by commas, and a tilde marks a paused one. -->
  <xsl:function name="local:layers-without" as="xs:string">
    <xsl:param name="layers" as="xs:string?"/>
    <xsl:param name="rids" as="map(*)"/>
    <xsl:sequence select="string-join((tokenize($layers, ';') ! string-join(tokenize(., ',')[not($rids(translate(., '~', '')))], ','))[.], ';')"/>
  </xsl:function>

  <!--
    The value of a=depend, whose entries read "98 lay L1:96,97 L2:99": format 98 needs one of L1's two formats, and L2's.
    $removed holds the payload types that go from each mid.
  -->
  <xsl:function name="local:dependencies-without" as="xs:string?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="types" as="xs:string*"/>
    <xsl:param name="removed" as="map(*)"/>
    <xsl:variable name="entries" as="xs:string*">
      <xsl:for-each select="tokenize($text, ';')[normalize-space()][not(tokenize(.)[1] = $types)]">
        <xsl:variable name="words" select="tokenize(.) ! (let $mid := substring-before(., ':') return
            if ($mid) then $mid || ':' || string-join(tokenize(substring-after(., ':'), ',')[not(. = $removed($mid))], ',') else .)"/>
        <xsl:variable name="needed" select="$words[ends-with(., ':')][1]"/>
        <xsl:if test="$needed">
          <xsl:message>payload type {$words[1]} stays, but cannot be decoded without what went from the stream '{substring-before($needed, ':')}'</xsl:message>
        </xsl:if>
        <xsl:sequence select="string-join($words, ' ')[not($needed)]"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="if (deep-equal($entries, tokenize($text, ';') ! normalize-space()[.])) then $text else string-join($entries, '; ')[.]"/>
  </xsl:function>
</xsl:stylesheet>
