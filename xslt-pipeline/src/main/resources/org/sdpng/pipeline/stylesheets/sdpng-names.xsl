<?xml version="1.0" encoding="UTF-8"?>
<!-- The part of redact that mends what only SDPng has: the names that elements refer to each other by, and the layout. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:fn="http://www.w3.org/2005/xpath-functions"
    xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local" xmlns:rtp="http://www.iana.org/sdpng/rtp"
    xmlns:sdp="urn:x-sdpng:sdp" xmlns:con="urn:x-sdpng:constraints" xpath-default-namespace="http://www.iana.org/sdpng"
    exclude-result-prefixes="#all" expand-text="yes">
  <xsl:mode name="local:rename" on-no-match="shallow-copy"/>

  <!-- The layout's keys for the lines that have something private. -->
  <xsl:function name="local:touched" as="xs:string*">
    <xsl:param name="marked" as="document-node()"/>
    <xsl:sequence select="distinct-values($marked//(text() | @*)[contains(., $local:open)]/.. ! (
        if (self::part) then tokenize(., '\n')[contains(., $local:open)] ! substring(normalize-space(), 1, 1)
        else if (local-name() = $local:vocabulary?public-elements?* or self::component or self::sdp:malformed-port) then '*'
        else f:attribute-name(.)))"/>
  </xsl:function>

  <!-- A name stays if it is made of small numbers and of words that the description shows anyway, as the bridge's names are. -->
  <xsl:function name="local:with-public-names" as="document-node()">
    <xsl:param name="document" as="document-node()"/>
    <xsl:param name="touched" as="xs:string*"/>
    <xsl:variable name="shown" select="distinct-values(
        $document//(@media | *:encoding | sdp:fmt | rtp:profile | sdp:protocol)
        ! (string(), substring(., 1, 24)))"/>
    <xsl:variable name="words" select="map:merge((
        $shown ! tokenize(lower-case(.), '[^a-z0-9]+'), tokenize('redacted session transport media codec format none audio video rtp udp avp'))
        ! map:entry(., true()))"/>
    <xsl:variable name="is-public" select="function($name) {
        every $word in tokenize(lower-case($name), '[:_.-]+') satisfies $words($word) or matches($word, '^(pt)?[0-9]{0,4}$') }"/>
    <!-- Components come first, since two parties pair them by name. -->
    <xsl:variable name="named" select="$document/sdpng ! (cfg/component, (cap | def | constraints | cfg/component | cfg/component/alt)/*)"/>
    <xsl:variable name="names" select="distinct-values(($named ! @name, $named[not(f:target(.))] ! @ref) ! string())"/>
    <xsl:variable name="taken" select="max((0, $names[matches(., '^redacted-[0-9]{1,9}$')] ! xs:integer(substring-after(., '-'))))"/>
    <xsl:variable name="others" select="map:merge($names[not($is-public(.) or matches(., '^redacted-[0-9]{1,9}$'))]
                                                  ! map:entry(., 'redacted-' || $taken + position()))"/>
    <xsl:apply-templates select="$document" mode="local:rename">
      <xsl:with-param name="rename" tunnel="yes" select="function($name as xs:string) {
          ($others($name), $name[$is-public(.) or matches(., '^redacted-[0-9]{1,9}$')], 'redacted-0')[1] }"/>
      <xsl:with-param name="touched" select="$touched" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:template match="(cap | def | cfg | component | alt | constraints)/*/@name" mode="local:rename">
    <xsl:param name="rename" tunnel="yes"/>
    <xsl:attribute name="name" select="$rename(.)"/>
  </xsl:template>

  <!-- A reference may have a prefix that the name has not. -->
  <xsl:template match="(cap | def | cfg | component | alt | constraints)/*/@ref | con:at-most/@of" mode="local:rename">
    <xsl:param name="rename" tunnel="yes"/>
    <xsl:attribute name="{name()}" select="for $name in (if (name() = 'of') then tokenize(.) else string()) return
        if ($rename($name) = $name) then $name else $rename(string(((key('f:named', $name), key('f:named', substring-after($name, ':')))/@name, $name)[1]))"/>
  </xsl:template>

  <!-- The layout is written anew from the words that it may hold. One of another version cannot be judged, and goes. -->
  <xsl:template match="part[@type = 'SDP-layout']" mode="local:rename">
    <xsl:param name="rename" tunnel="yes"/>
    <xsl:param name="touched" tunnel="yes"/>
    <xsl:variable name="alts" select="map:merge(//alt[@name] ! map:entry(string(@name), .))"/>
    <xsl:variable name="harmless" select="(tokenize('v s t r z m b direction'), $local:vocabulary?attributes?*
        [empty(?roles?*[not(. = ('public', 'mid', 'rid', 'format-parameters'))])] ! lower-case(?name))[not($touched = (., '*'))], $local:kept"/>
    <xsl:copy select=".[matches(., '^[ \t\r\n]*version 1 (crlf|lf|cr|crcrlf)( bom)?( unended)?[ \t\r\n]*\n')]">
      <xsl:copy-of select="@type"/>
      <xsl:value-of select="local:each(., '[^ \t\r\n][^\n]*', function($line) {
          let $words := tokenize($line), $stream := string($words[2][$words[1] = 'stream'])
          return if (matches($line, '^version 1 [crlf]+( bom)?( unended)?[ \t\r\n]*$')) then $line
                 else if (not($stream or $words[1] = 'session')) then ''
                 else string-join(($words[1], $stream[.] ! $rename(.),
                                   subsequence($words, if ($stream) then 3 else 2) ! local:slot(., $stream, $rename, $alts, $harmless)), ' ') })"/>
    </xsl:copy>
  </xsl:template>

  <!-- A slot's spelling holds a checksum of its line, and may hold bytes of it. Only the padding of a line with nothing private stays. -->
  <xsl:function name="local:slot" as="xs:string?">
    <xsl:param name="slot" as="xs:string"/>
    <xsl:param name="stream" as="xs:string"/>
    <xsl:param name="rename" as="function(*)"/>
    <xsl:param name="alts" as="map(*)"/>
    <xsl:param name="harmless" as="xs:string*"/>
    <xsl:for-each select="analyze-string($slot, '^([-^]?)([^:@~]+)(:[^@~]*)?(@(?:crlf|lf|cr|crcrlf))?(~.*)?$')/fn:match">
      <xsl:variable name="key" select="lower-case(*[@nr = 2])"/>
      <xsl:variable name="row" select="$local:vocabulary?attributes($key)"/>
      <xsl:variable name="suffix" select="substring(*[@nr = 3], 2)"/>
      <xsl:variable name="alt" select="($stream || '-' || $suffix, $suffix)[$alts(.)][1]"/>
      <xsl:variable name="renamed" select="$rename(($alt, $suffix)[1])"/>
      <xsl:variable name="prefix" select="$rename($stream) || '-'"/>
      <!-- An earlier step may have removed the line, and left its slot. -->
      <xsl:variable name="current" select="not($row?roles?* = 'format-parameters' and $suffix) or exists($alt ! f:feature($alts(.), $key))"/>
      <xsl:variable name="bytes" select="if ($row?traits?* = 'any-case-name') then '([0-9a-f]{2}){0,24}' else '(20|09|3b|30|2f|31)*'"/>
      <xsl:if test="exists($row) or matches($key, '^(\??[a-z]?|_|direction)$')">
        <xsl:sequence select="string-join((*[@nr = (1, 2)],
            *[@nr = 3][string()] ! (':' || (if (matches($suffix, '^[0-9]{0,5}$')) then $suffix
                                            else if (starts-with($renamed, $prefix)) then substring-after($renamed, $prefix) else $renamed)),
            *[@nr = 4],
            *[@nr = 5][$key = $harmless][$current]
              [$key = $local:kept or matches(., '^~[0-9a-f]{8}(;[0-9]{1,5},[0-9]{1,5},' || $bytes || ')+$')]))"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>
</xsl:stylesheet>
