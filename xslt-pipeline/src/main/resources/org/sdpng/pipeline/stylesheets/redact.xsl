<?xml version="1.0" encoding="UTF-8"?>
<!-- Keeps only what is known to be public, and gives every other value a stand-in. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local"
    xmlns:rtp="http://www.iana.org/sdpng/rtp" xmlns:sdp="urn:x-sdpng:sdp" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng.xsl"/>
  <xsl:import href="sdpng-secrets.xsl"/>
  <xsl:import href="sdpng-stand-ins.xsl"/>
  <xsl:import href="sdpng-names.xsl"/>

  <!-- what to leave alone, comma-separated: attributes, parameters, line types such as s, and elements or prefixes of other packages -->
  <xsl:param name="keep" as="xs:string" select="''"/>

  <xsl:variable name="local:kept" select="f:list($keep) ! replace(., '^a=(.)|=$', '$1')"/>

  <!-- The templates here mark what is private. A second pass writes the stand-ins, and a third mends names and the layout. -->
  <xsl:template match="/">
    <xsl:variable name="marked">
      <xsl:apply-templates/>
    </xsl:variable>
    <xsl:for-each select="$local:kept">
      <xsl:if test="not(. = $local:words)">
        <xsl:message error-code="f:no-match">nothing that could be kept is named '{.}'</xsl:message>
      </xsl:if>
    </xsl:for-each>
    <xsl:variable name="foreign" select="distinct-values(sdpng/cap/*/*[not(namespace-uri() = $local:vocabulary?packages?*)][not(local:is-kept(.))]
                                                         [not(f:text(.) = ('', 'true', 'false'))] ! local-name())"/>
    <xsl:if test="exists($foreign)">
      <xsl:message select="'features of other packages got stand-ins, and may now negotiate differently;'
                           || ' to leave them, add keep=' || string-join($foreign, ',')"/>
    </xsl:if>
    <xsl:sequence select="local:with-public-names(local:with-stand-ins($marked), local:touched($marked))"/>
  </xsl:template>

  <!-- All that keep= could mean: the names of elements, attributes and lines, and the names in attributes' values. -->
  <xsl:variable name="local:words" select="distinct-values((
      //* ! (local-name(), f:attribute-name(.), prefix-from-QName(node-name()), local:line-type(.)),
      //@* ! (local-name(), tokenize(translate(., ';:=', '   '))),
      //part ! tokenize(translate(., ';:=', '   ')),
      //(sdp:ts-refclk | sdp:mediaclk) ! string()) ! lower-case(.))"/>

  <xsl:function name="local:line-type" as="xs:string?">
    <xsl:param name="feature" as="element()"/>
    <xsl:sequence select="$feature ! (self::rtp:ip-addr ! 'c', self::sdp:title ! 'i', self::sdp:key ! 'k', self::sdp:bandwidth ! 'b')"/>
  </xsl:function>

  <xsl:function name="local:is-kept" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="exists($local:kept) and $local:kept = $element ! (
        if (namespace-uri() = $local:vocabulary?packages?*) then (f:attribute-name(.), local:line-type(.), self::sdp:fmtp ! lower-case(@name))
        else (local-name(), prefix-from-QName(node-name())) ! lower-case(.))"/>
  </xsl:function>

  <xsl:template match="comment() | processing-instruction() | @xsi:*"/>

  <xsl:template match="part[@ref or * or not(@type = ('SDP', 'SDP-layout'))]" priority="1">
    <xsl:message>an info part of type '{@type}' was removed, because what is private in it cannot be told</xsl:message>
  </xsl:template>

  <!-- A namespace may name its owner, so only those in use are written, and only the public ones as they are. -->
  <xsl:template match="*" priority="-0.25">
    <xsl:variable name="name" select="local:public-name(.)"/>
    <xsl:element name="{$name}" namespace="{namespace-uri-from-QName($name)}">
      <xsl:copy-of select="self::sdpng/namespace::*[. = $local:vocabulary?packages?*][name() = ('', $local:vocabulary?prefixes?*)]"/>
      <xsl:apply-templates select="@*, node()"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="text() | @*" priority="-0.3">
    <xsl:variable name="text" select="translate(., $local:open || $local:close, '')"/>
    <xsl:variable name="marked" select="if (not(normalize-space($text)) or local:is-kept(..)
                                            or lower-case(local-name()) = $local:kept[current()[namespace-uri()]])
                                        then $text else local:private(., $text)"/>
    <xsl:choose>
      <xsl:when test="self::text()">{$marked}</xsl:when>
      <xsl:otherwise>
        <xsl:variable name="name" select="local:public-name(.)"/>
        <xsl:attribute name="{$name}" namespace="{namespace-uri-from-QName($name)}" select="$marked"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="local:public-name" as="xs:QName">
    <xsl:param name="node" as="node()"/>
    <xsl:variable name="uri" select="string(namespace-uri($node))"/>
    <xsl:variable name="package" select="index-of($local:vocabulary?packages?*, $uri)"/>
    <xsl:variable name="name" select="local-name($node) ! (if (local:is-name(.)) then . else 'redacted')"/>
    <xsl:variable name="public" select="local:uri($uri, false())"/>
    <xsl:sequence select="if (not($uri)) then QName('', $name)
                          else if ($package = 1 and $node/self::*) then QName($uri, $name)
                          else if (exists($package)) then QName($uri, $local:vocabulary?prefixes($package) || ':' || $name)
                          else if (starts-with(name($node), 'xml:')
                                   or $node/ancestor-or-self::*[namespace-uri() = $uri][local:is-kept(.)])
                          then node-name($node)
                          else QName($public, 'ns' || local:check-digits($public)
                                                   [$public = $uri][not(starts-with($uri, 'urn:x-redacted:'))]
                                              || substring-after($public, 'urn:x-redacted:') || ':' || $name)"/>
  </xsl:function>

  <!-- A text or an attribute, marked according to where it stands. What no rule here knows is private. -->
  <xsl:function name="local:private" as="xs:string">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:for-each select="$node/..">
      <xsl:variable name="field" select="if ($node/self::text() or name($node) = ('val', 'min', 'max')) then '.' else name($node)"/>
      <xsl:variable name="place" select="local-name()[namespace-uri(current()) = $local:vocabulary?packages?*] || '/' || $field"/>
      <xsl:variable name="word" select="normalize-space($text)"/>
      <xsl:variable name="row" select=".[not(self::sdp:attribute | self::sdp:fmtp)] ! f:attribute-name(.) ! $local:vocabulary?attributes(.)"/>
      <xsl:variable name="marked" select="
          if ($field = ('name', 'ref') and (parent::cap | parent::def | parent::alt | parent::cfg | parent::component | parent::constraints)
              or $place = ('at-most/of', 'part/type')) then $text
          else if ($field = ('status', 'media') or $place = ('bandwidth/name', 'direction/.', 'ip-addr/type', 'ip-addr/net')) then local:public($text)
          else if ($field = 'endpoint' or $place = 'sdpng/owner') then local:contact($word)
          else if ($place = ('sdpng/id', 'sdpng/version')) then local:number($word, 20)
          else if (ends-with($place, '/count') and not(starts-with($place, '/')) or $place = ('ip-addr/ttl', 'malformed-port/text')) then local:number($word, 6)
          else if ($place = 'ip-addr/.') then local:addresses($word)
          else if ($place = 'part/.') then (if (@type = 'SDP') then string-join(tokenize($text, '\n') ! local:line(.), '&#10;') else $text)
          else if ($place = 'line/text') then local:line($text)
          else if ($place = 'key/.') then substring-before(local:key($word || ':'), ':')
          else if ($place = 'key/text') then substring-after(local:key(normalize-space() || ':' || $text), ':')
          else if ($place = 'attribute/name') then local:attribute($text, true())
          else if ($place = 'attribute/text') then local:attribute-value(string(@name), $text, true())
          else if (self::sdp:fmtp) then local:format-parameter(., $field, $text)
          else if (exists($row) and map:contains($row?roles, $field)) then local:field($row, f:fields(.), $field, $text, true())
          else if (exists($row) and $word = ('true', 'false', 'recv')) then $text
          else if (substring-before($place, '/.') = $local:vocabulary?public-elements?*) then local:public($text)
          else if ($field = 'name') then local:name($text)
          else if ($field = '.') then string-join(tokenize($text) ! (if (. = ('true', 'false')) then . else local:shared(local-name($node/..), .)), ' ')
          else local:hide($text)"/>
      <xsl:sequence select="if (name($node) = ('val', 'min', 'max') and $marked != $text) then '1' else $marked"/>
    </xsl:for-each>
  </xsl:function>

  <!-- One part of an sdp:fmtp. A name with no value may be a value itself. -->
  <xsl:function name="local:format-parameter" as="xs:string">
    <xsl:param name="fmtp" as="element()"/>
    <xsl:param name="field" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="owners" select="for $heir in f:heirs($fmtp/..)
                                        return tokenize(lower-case(f:value($heir, 'encoding') || ' ' || f:value($heir, 'fmt')))"/>
    <xsl:variable name="name" select="string($fmtp/@name)"/>
    <xsl:sequence select="
        if ($field = 'name') then (if (matches(f:text($fmtp), '^=*$')) then local:parameter($owners, $text) else local:name($text))
        else if ($field = '.') then string-join(tokenize($text) ! local:parameter-value($owners, ($name[.], '.')[1], .), ' ')
        else if ($field != 'text') then local:hide($text)
        else if ($name) then substring-after(local:format-parameters($owners, (if (local:is-name($name)) then $name else 'x') || '=' || $text), '=')
        else local:format-parameters($owners, $text)"/>
  </xsl:function>
</xsl:stylesheet>
