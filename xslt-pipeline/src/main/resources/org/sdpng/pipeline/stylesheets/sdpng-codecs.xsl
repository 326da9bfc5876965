<?xml version="1.0" encoding="UTF-8"?>
<!-- What keep-codecs and drop-codecs share: removing formats together with all that refers to them. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local"
    xmlns:rtp="http://www.iana.org/sdpng/rtp" xmlns:sdp="urn:x-sdpng:sdp" xmlns:con="urn:x-sdpng:constraints"
    xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng.xsl"/>

  <xsl:mode name="local:remove" on-no-match="shallow-copy"/>

  <!-- The document with only the named codecs when $keep is true, or without them when it is false. -->
  <xsl:function name="f:filter-codecs" as="document-node()">
    <xsl:param name="document" as="document-node()"/>
    <xsl:param name="names" as="xs:string*"/>
    <xsl:param name="keep" as="xs:boolean"/>
    <xsl:variable name="filter" select="map {'names': $names, 'keep': $keep}"/>
    <!-- An m= line needs a format, so a stream that would have none keeps them all and is disabled. -->
    <xsl:variable name="emptied" select="$document/sdpng/cfg/component[local:emptied(., local:unwanted(., $filter))]"/>
    <xsl:variable name="next" select="if ($emptied) then f:disable($document, $emptied) else $document"/>
    <xsl:variable name="alts" select="$next/sdpng/cfg/component/(let $unwanted := local:unwanted(., $filter)
                                      return if (local:emptied(., $unwanted)) then () else $unwanted)"/>
    <xsl:variable name="gone" select="local:index($alts)"/>
    <xsl:variable name="definitions" select="$next/sdpng/(cap | def)/*:codec[every $heir in f:heirs(.) satisfies local:idle($heir, $gone, $filter)]"/>
    <xsl:apply-templates select="$next" mode="local:remove">
      <xsl:with-param name="gone" select="local:index(($alts, $definitions))" tunnel="yes"/>
      <xsl:with-param name="filter" select="$filter" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:function name="local:passes" as="xs:boolean">
    <xsl:param name="encodings" as="xs:string*"/>
    <xsl:param name="filter" as="map(*)"/>
    <xsl:sequence select="if ($filter?keep) then $encodings = $filter?names else empty($encodings) or exists($encodings[not(. = $filter?names)])"/>
  </xsl:function>

  <!-- The alts that go. An rtx may protect a RED that protects a codec, so the decision takes two rounds. -->
  <xsl:function name="local:unwanted" as="element(alt)*">
    <xsl:param name="component" as="element(component)"/>
    <xsl:param name="filter" as="map(*)"/>
    <xsl:variable name="alts" select="$component/alt[*:codec]"/>
    <xsl:variable name="known" select="distinct-values($alts ! f:payload-type(.))"/>
    <xsl:variable name="followers" select="$alts[f:protected-types(.) = $known]"/>
    <xsl:variable name="named" select="($alts except $followers[$filter?keep])[not(local:passes(f:encoding(.), $filter))]"/>
    <xsl:sequence select="fold-left(1 to 2, $named, function($gone, $round) {
                            let $types := distinct-values($gone ! f:payload-type(.)) return $gone | $followers[f:protected-types(.) = $types]
                          })"/>
  </xsl:function>

  <!-- Whether a stream loses all its formats but those that only repair others. -->
  <xsl:function name="local:emptied" as="xs:boolean">
    <xsl:param name="component" as="element(component)"/>
    <xsl:param name="unwanted" as="element(alt)*"/>
    <xsl:sequence select="exists($unwanted) and (every $alt in $component/alt[*][f:in-use(.)] except $unwanted
                          satisfies f:encoding($alt) = ('rtx', 'red', 'ulpfec', 'flexfec', 'flexfec-03', 'parityfec'))"/>
  </xsl:function>

  <!-- Whether a codec element gives no reason to keep what it inherits from. Heirs speak for themselves. -->
  <xsl:function name="local:idle" as="xs:boolean">
    <xsl:param name="codec" as="element()"/>
    <xsl:param name="gone" as="map(*)"/>
    <xsl:param name="filter" as="map(*)"/>
    <xsl:sequence select="if ($codec/parent::alt) then map:contains($gone, generate-id($codec/..))
                          else exists(f:heirs($codec)[2]) or not(local:passes(f:encoding($codec), $filter))"/>
  </xsl:function>

  <xsl:template match="alt | *:codec" mode="local:remove">
    <xsl:param name="gone" tunnel="yes"/>
    <xsl:if test="not($gone(generate-id()))">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="*:codec/*:encoding/text()[tokenize(.)[2]]" mode="local:remove">
    <xsl:param name="filter" tunnel="yes"/>
    <xsl:variable name="left" select="tokenize(.)[local:passes(lower-case(.), $filter)]"/>
    <xsl:value-of select="if (exists($left)) then $left else ."/>
  </xsl:template>

  <xsl:template match="con:at-most[@of]" mode="local:remove">
    <xsl:param name="gone" tunnel="yes"/>
    <xsl:variable name="left" select="tokenize(@of)[not(key('f:named', ., root(current()))[$gone(generate-id())])]"/>
    <xsl:copy select=".[exists($left)]">
      <xsl:copy-of select="@*"/>
      <xsl:attribute name="of" select="$left"/>
    </xsl:copy>
  </xsl:template>

  <!-- A transport's own lines name payload types too. -->
  <xsl:template match="rtp:udp[rtp:rid | sdp:attribute]" mode="local:remove">
    <xsl:param name="gone" tunnel="yes"/>
    <xsl:variable name="alts" select="f:heirs(.)/parent::alt"/>
    <xsl:variable name="kept" select="distinct-values($alts[not($gone(generate-id()))] ! f:payload-type(.))"/>
    <xsl:variable name="types" select="distinct-values($alts ! f:payload-type(.))[not(. = $kept)]"/>
    <xsl:variable name="rids" select="rtp:rid[exists(local:rid-types(.))][every $type in local:rid-types(.) satisfies $type = $types]"/>
    <xsl:variable name="carried" select="sdp:attribute[lower-case(@name) = ('rtpmap', 'fmtp', 'rtcp-fb', 'imageattr', 'framesize')]"/>
    <xsl:copy>
      <xsl:apply-templates select="@*, node() except ($rids, $carried[tokenize(@text)[1] = $types])" mode="#current">
        <xsl:with-param name="types" select="$types" tunnel="yes"/>
        <xsl:with-param name="rids" select="map:merge($rids ! map:entry(normalize-space(), true()))" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:copy>
  </xsl:template>

  <xsl:function name="local:rid-types" as="xs:string*">
    <xsl:param name="rid" as="element()"/>
    <xsl:sequence select="tokenize($rid/@restrictions, ';')[starts-with(., 'pt=')] ! f:list(substring(., 4))"/>
  </xsl:function>

  <xsl:template match="rtp:rid/@restrictions" mode="local:remove">
    <xsl:param name="types" tunnel="yes"/>
    <xsl:attribute name="restrictions" separator=";"
        select="tokenize(., ';') ! (if (starts-with(., 'pt=')) then 'pt=' || string-join(tokenize(substring(., 4), ',')[not(. = $types)], ',') else .)"/>
  </xsl:template>

  <!-- RFC 8853: layers are parted by semicolons, their alternatives by commas, and a tilde marks a paused one. -->
  <xsl:template match="rtp:simulcast" mode="local:remove">
    <xsl:param name="rids" select="map {}" tunnel="yes"/>
    <xsl:variable name="directions" as="attribute()*">
      <xsl:for-each select="@send, @recv">
        <xsl:attribute name="{name()}" separator=";"
            select="(tokenize(., ';') ! string-join(tokenize(., ',')[not($rids(translate(., '~', '')))], ','))[.]"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:copy select=".[$directions != '']">
      <xsl:copy-of select="@* except (@send, @recv), $directions[. != '']"/>
    </xsl:copy>
  </xsl:template>
</xsl:stylesheet>
