<?xml version="1.0" encoding="UTF-8"?>
<!-- Removing formats together with all that refers to them, as keep-codecs and drop-codecs do. It imports sdpng.xsl. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local"
    xmlns:rtp="http://www.iana.org/sdpng/rtp" xmlns:sdp="urn:x-sdpng:sdp" xpath-default-namespace="http://www.iana.org/sdpng"
    exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng.xsl"/>
  <xsl:import href="sdpng-configurations.xsl"/>
  <xsl:import href="sdpng-layers.xsl"/>

  <xsl:mode name="local:follow" on-no-match="shallow-copy"/>

  <!-- The document with only the named codecs when $keep is true, or without them when it is false. -->
  <xsl:function name="f:filter-codecs" as="document-node()">
    <xsl:param name="document" as="document-node()"/>
    <xsl:param name="names" as="xs:string*"/>
    <xsl:param name="keep" as="xs:boolean"/>
    <xsl:sequence select="local:filter($document, map {'names': $names, 'keep': $keep, 'alts': map {}})"/>
  </xsl:function>

  <!-- The document without some alts. -->
  <xsl:function name="f:remove-formats" as="document-node()">
    <xsl:param name="document" as="document-node()"/>
    <xsl:param name="alts" as="element(alt)*"/>
    <xsl:sequence select="local:filter($document, map {'names': (), 'keep': false(), 'alts': local:index($alts)})"/>
  </xsl:function>

  <xsl:function name="local:filter" as="document-node()">
    <xsl:param name="document" as="document-node()"/>
    <xsl:param name="filter" as="map(*)"/>
    <xsl:variable name="streams" select="$document/sdpng/cfg/component ! (let $alts := local:unwanted(., $filter) return
        map {'component': ., 'position': position(), 'alts': $alts, 'emptied': local:emptied(., $alts, $filter)})"/>
    <!-- An m= line needs a format, so a stream that would have none of use keeps them all and is disabled. -->
    <xsl:variable name="alts" select="$streams[not(?emptied)]?alts"/>
    <xsl:variable name="gone" select="local:index($alts)"/>
    <xsl:variable name="definitions" select="$document/sdpng/(cap | def)/(*:codec | sdp:format)
                                             [every $heir in f:heirs(.) satisfies local:idle($heir, $gone, $filter)]"/>
    <xsl:variable name="next" as="document-node()">
      <xsl:apply-templates select="$document" mode="local:remove">
        <xsl:with-param name="gone" select="local:index(($alts, $definitions))" tunnel="yes"/>
        <xsl:with-param name="filter" select="$filter" tunnel="yes"/>
        <xsl:with-param name="removed" tunnel="yes"
            select="map:merge(for $stream in $streams return f:mid($stream?component) ! map:entry(., $stream?alts ! f:payload-type(.)))"/>
        <xsl:with-param name="extinct" select="local:lost-types($document/sdpng/cfg/component/alt, $gone)" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:for-each select="$streams[?emptied][f:in-use(?component)][local:use(?component/alt[f:in-use(.)] except ?alts, $filter) = 2]">
      <xsl:message>stream {?position} would have only events or comfort noise left, so it is disabled</xsl:message>
    </xsl:for-each>
    <xsl:for-each select="$document//sdp:attribute[f:attribute-name(.) = 'rmcap'] ! substring-before(tokenize(@text)[2], '/')[.]
                          [not(local:passes(lower-case(.), $filter))]">
      <xsl:message>a=rmcap still offers {.}, because media capabilities (RFC 6871) are not edited; use drop-attributes</xsl:message>
    </xsl:for-each>
    <xsl:variable name="components" select="$next/sdpng/cfg/component"/>
    <xsl:variable name="emptied" select="for $position in $streams[?emptied]?position return $components[$position]"/>
    <xsl:sequence select="if ($emptied) then f:disable($next, $emptied) else $next"/>
  </xsl:function>

  <!-- The encoding names that a document offers, in its potential configurations too. -->
  <xsl:function name="local:encodings" as="xs:string*">
    <xsl:param name="document" as="document-node()"/>
    <xsl:sequence select="$document//*:codec ! f:encoding(.),
                          ($document//sdp:attribute ! local:statement(.))[exists(?capability)] ! local:fields(?name, ?text)?encoding ! lower-case(.)"/>
  </xsl:function>

  <xsl:function name="local:passes" as="xs:boolean">
    <xsl:param name="encodings" as="xs:string*"/>
    <xsl:param name="filter" as="map(*)"/>
    <xsl:sequence select="if ($filter?keep) then $encodings = $filter?names else empty($encodings) or exists($encodings[not(. = $filter?names)])"/>
  </xsl:function>

  <!-- The best use that some alts have: 3 for media, 2 for events or comfort noise, 1 for repair, and 0 for none. -->
  <xsl:function name="local:use" as="xs:integer">
    <xsl:param name="alts" as="element(alt)*"/>
    <xsl:param name="filter" as="map(*)?"/>
    <xsl:sequence select="max((0, for $alt in $alts[*], $encodings in [f:encoding($alt)]
                                  return ($encodings?*[last() = 1 or empty($filter) or local:passes(., $filter)], ''[empty($encodings?*)])
                                         ! (if ($local:vocabulary?codecs(.)?repair) then 1 else if (f:codec-role(.) = 'media') then 3 else 2)))"/>
  </xsl:function>

  <!-- The alts that go. An rtx may protect a RED that protects a codec, so the decision takes two rounds. -->
  <xsl:function name="local:unwanted" as="element(alt)*">
    <xsl:param name="component" as="element(component)"/>
    <xsl:param name="filter" as="map(*)"/>
    <!-- A stream of nothing but repair formats serves another (RFC 4588 section 8.7). -->
    <xsl:variable name="served" select="$component[local:use(alt, ()) = 1]/../component[f:media(.) = f:media($component)]"/>
    <xsl:variable name="alts" select="($component | $served)/alt[*:codec]"/>
    <xsl:variable name="known" select="distinct-values($alts ! f:payload-type(.))"/>
    <xsl:variable name="followers" select="$alts[f:protected-types(.) = $known]"/>
    <xsl:variable name="named" select="($alts except $followers[$filter?keep])[not(local:passes(f:encoding(.), $filter))]
                                       | ($component | $served)/alt[$filter?alts(generate-id())]"/>
    <xsl:sequence select="fold-left(1 to 2, $named, function($gone, $round) {
                            let $types := distinct-values($gone ! f:payload-type(.)) return $gone | $followers[f:protected-types(.) = $types]
                          })[.. is $component]"/>
  </xsl:function>

  <!-- Whether a stream loses what it was for. -->
  <xsl:function name="local:emptied" as="xs:boolean">
    <xsl:param name="component" as="element(component)"/>
    <xsl:param name="unwanted" as="element(alt)*"/>
    <xsl:param name="filter" as="map(*)"/>
    <xsl:variable name="alts" select="$component/(if (alt[*][f:in-use(.)]) then alt[f:in-use(.)] else alt)"/>
    <xsl:sequence select="local:use($alts except $unwanted, $filter) lt local:use($alts, ())"/>
  </xsl:function>

  <!-- Whether a format gives no reason to keep what it inherits from. Heirs speak for themselves. -->
  <xsl:function name="local:idle" as="xs:boolean">
    <xsl:param name="codec" as="element()"/>
    <xsl:param name="gone" as="map(*)"/>
    <xsl:param name="filter" as="map(*)"/>
    <xsl:sequence select="if ($codec/parent::alt) then map:contains($gone, generate-id($codec/..))
                          else exists(f:heirs($codec)[2]) or ($codec/self::*:codec and not(local:passes(f:encoding($codec), $filter)))"/>
  </xsl:function>

  <!-- The payload types of some alts that none of them has any longer. -->
  <xsl:function name="local:lost-types" as="xs:string*">
    <xsl:param name="alts" as="element(alt)*"/>
    <xsl:param name="gone" as="map(*)"/>
    <xsl:variable name="kept" select="distinct-values($alts[not($gone(generate-id()))] ! f:payload-type(.))"/>
    <xsl:sequence select="distinct-values($alts[$gone(generate-id())] ! f:payload-type(.))[not(. = $kept)]"/>
  </xsl:function>

  <!-- This mode also serves f:disable, which passes no filter. -->
  <xsl:template match="*:codec/*:encoding/text()[tokenize(.)[2]]" mode="local:remove">
    <xsl:param name="filter" tunnel="yes" select="()"/>
    <xsl:variable name="left" select="tokenize(.)[exists($filter)][local:passes(lower-case(.), $filter)]"/>
    <xsl:value-of select="if (exists($left)) then $left else ."/>
  </xsl:template>

  <!-- A transport's own lines name payload types too, and so may the session's capabilities. -->
  <xsl:template match="(rtp:udp | sdp:session)[rtp:rid | rtp:ssrc | sdp:attribute]" mode="local:remove">
    <xsl:param name="gone" tunnel="yes"/>
    <xsl:param name="filter" tunnel="yes" select="map {'keep': false()}"/>
    <xsl:param name="removed" tunnel="yes" select="map {}"/>
    <xsl:param name="extinct" tunnel="yes" select="()"/>
    <xsl:variable name="types" select="$extinct[current()/self::sdp:session], local:lost-types(f:heirs(.)/parent::alt, $gone)"/>
    <xsl:variable name="rids" select="rtp:rid ! f:fields(.), (sdp:attribute ! local:statement(.))[?name = 'rid'] ! local:fields(?name, ?text)"/>
    <xsl:variable name="loss" select="map {'types': $types, 'rids': local:lost-rids($rids, $types), 'removed': $removed, 'filter': $filter}"/>
    <!-- A configuration that gives a payload type to an unwanted codec is no use without it. -->
    <xsl:variable name="capabilities" select="map:merge(
        for $acap in local:capabilities(.[sdp:attribute[f:attribute-name(.) = 'pcfg']]), $held in local:statement($acap)[exists(?capability)]
        return let $own := map:put($loss, 'types', ($types, $extinct[$acap/parent::sdp:session]))
               return $held[empty(local:follow(?name, ?text, $own))]
                      ! map:entry(?capability, ?name = 'rtpmap' and not(tokenize(?text)[1] = $own?types)))"/>
    <xsl:copy>
      <xsl:apply-templates select="@*, node()" mode="local:follow">
        <xsl:with-param name="loss" select="$loss"/>
        <xsl:with-param name="capabilities" select="$capabilities"/>
      </xsl:apply-templates>
    </xsl:copy>
  </xsl:template>

  <!-- The value of a carried attribute after a loss of formats, or nothing if it goes with them. -->
  <xsl:function name="local:follow" as="xs:string?">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="loss" as="map(*)"/>
    <xsl:variable name="read" select="local:read($name, $text)"/>
    <xsl:variable name="fields" select="$read?fields"/>
    <xsl:sequence select="
        if ($name = 'depend') then local:dependencies-without($text, $loss?types, $loss?removed)
        else if ($local:vocabulary?attributes($name)?traits?* = 'per-format' and tokenize($text)[1] = $loss?types) then ()
        else if (empty($read)) then $text
        else if ($name = 'rtpmap') then $text[local:passes(lower-case($fields?encoding), $loss?filter)
                                              or ($loss?filter?keep and exists($local:vocabulary?codecs(lower-case($fields?encoding))?reference-parameter))]
        else if ($name = 'ssrc') then $text[exists(local:follow(lower-case($fields?attribute), string($fields?text), $loss))]
        else if ($name = 'rid') then local:rewrite($read, function($field, $value) {
               if ($field = 'restrictions') then local:restrictions-without($value, $loss?types) else $value })[not($loss?rids($fields('.')))]
        else if ($name = 'simulcast' and map:size($loss?rids) gt 0)
          then string-join(for $half in $read?names?* return local:layers-without($fields($half), $loss?rids)[.] ! ($half || ' ' || .), ' ')[.]
        else $text"/>
  </xsl:function>

  <xsl:template match="sdp:attribute" mode="local:follow">
    <xsl:param name="loss"/>
    <xsl:param name="capabilities"/>
    <xsl:variable name="stated" select="local:statement(.)"/>
    <!-- Only as a capability does a carried rtpmap offer a codec. -->
    <xsl:variable name="text" select="local:follow($stated?name, $stated?text,
                                                   if (exists($stated?capability)) then $loss else map:put($loss, 'filter', map {'keep': false()}))"/>
    <xsl:choose>
      <xsl:when test="$stated?name = 'pcfg'">
        <xsl:sequence select="local:configuration-without(., $capabilities)"/>
      </xsl:when>
      <xsl:when test="$text = $stated?text">
        <xsl:copy-of select="."/>
      </xsl:when>
      <xsl:when test="exists($text)">
        <sdp:attribute name="{@name}" text="{(substring-before(@text, ':') || ':')[exists($stated?capability)]}{$text}"/>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <!-- An attribute of one source may name a format, as fmtp does (RFC 5576 section 6.3). -->
  <xsl:template match="rtp:ssrc[@text][$local:vocabulary?attributes(lower-case(@attribute))?traits?* = 'per-format']" mode="local:follow">
    <xsl:param name="loss"/>
    <xsl:copy-of select=".[not(tokenize(@text)[1] = $loss?types)]"/>
  </xsl:template>

  <xsl:template match="rtp:rid" mode="local:follow">
    <xsl:param name="loss"/>
    <xsl:copy select=".[not($loss?rids(normalize-space()))]">
      <xsl:copy-of select="@*"/>
      <xsl:for-each select="@restrictions">
        <xsl:attribute name="restrictions" select="local:restrictions-without(., $loss?types)"/>
      </xsl:for-each>
      <xsl:copy-of select="node()"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="rtp:simulcast" mode="local:follow">
    <xsl:param name="loss"/>
    <xsl:variable name="halves" as="attribute()*">
      <xsl:for-each select="@send, @recv">
        <xsl:attribute name="{name()}" select="local:layers-without(., $loss?rids)"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:copy select=".[$halves != '']">
      <xsl:copy-of select="@* except (@send, @recv), $halves[. != '']"/>
    </xsl:copy>
  </xsl:template>
</xsl:stylesheet>
