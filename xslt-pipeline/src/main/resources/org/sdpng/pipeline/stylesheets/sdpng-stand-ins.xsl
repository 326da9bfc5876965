<?xml version="1.0" encoding="UTF-8"?>
<!--
  The part of redact that turns marks into stand-ins. Values are numbered in order of appearance, because a hash
  of an address or a short password could be reversed by trying them all.
-->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:local="urn:x-sdpng:local"
    xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <xsl:mode name="local:stand-in" on-no-match="shallow-copy"/>

  <xsl:function name="local:with-stand-ins" as="document-node()">
    <xsl:param name="marked" as="document-node()"/>
    <xsl:variable name="holders" select="$marked//(text() | @*)[contains(., $local:open)]"/>
    <xsl:variable name="marks" select="distinct-values($holders ! analyze-string(., $local:marked)/*:match ! substring(., 2, string-length() - 2))"/>
    <xsl:variable name="stand-ins" as="map(*)*">
      <xsl:for-each-group select="$marks" group-by="substring-before(., ' ')">
        <xsl:variable name="kind" select="current-grouping-key()"/>
        <xsl:variable name="values" select="current-group() ! substring-after(., ' ')"/>
        <xsl:variable name="block" select="local:block($kind, $values)"/>
        <xsl:sequence select="$values ! map:entry($kind || ' ' || ., local:stand-in($kind, ., position(), $block))"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:apply-templates select="$marked" mode="local:stand-in">
      <xsl:with-param name="stand-ins" select="map:merge($stand-ins)" tunnel="yes"/>
      <xsl:with-param name="touched" tunnel="yes" select="distinct-values($holders/.. ! (
          if (self::part) then tokenize(., '\n')[contains(., $local:open)] ! substring(normalize-space(), 1, 1)
          else if (local-name() = 'title') then 'i' else local-name()))"/>
    </xsl:apply-templates>
  </xsl:function>

  <!-- A block of addresses set aside for documents or tests (RFC 5737, 2544, 5771, 3849), and that the input does not use. -->
  <xsl:function name="local:block" as="xs:string?">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="values" as="xs:string*"/>
    <xsl:variable name="few" select="count($values) le 254"/>
    <xsl:variable name="blocks" select="map {
        'ip4': (('192.0.2.', '198.51.100.', '203.0.113.')[$few], '198.18.', '198.19.'),
        'ip4multicast': ('233.252.0.'[$few], '239.192.', '239.193.'),
        'ip6': ('2001:db8:a:', '2001:db8:b:', '2001:db8:c:'),
        'ip6multicast': ('ff0e:db8:a:', 'ff0e:db8:b:', 'ff0e:db8:c:')}($kind)"/>
    <xsl:sequence select="($blocks[let $block := . return empty($values[starts-with(., $block)])], $blocks)[1]"/>
  </xsl:function>

  <!-- Each stand-in has the form that its field needs, and a key or a fingerprint keeps its length. -->
  <xsl:function name="local:stand-in" as="xs:string">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:param name="block" as="xs:string?"/>
    <xsl:variable name="digits" select="format-integer($number, '000000')"/>
    <xsl:variable name="pairs" select="(1, 3, 5) ! substring($digits, ., 2)"/>
    <xsl:variable name="unpadded" select="replace($value, '==?$', '')"/>
    <xsl:sequence select="
        if (starts-with($kind, 'ip4'))
          then $block || (($number - 1) idiv 254 mod 256 || '.')[count(tokenize($block, '\.')) = 3] || ($number - 1) mod 254 + 1
        else if (starts-with($kind, 'ip6')) then $block || ':' || ($number idiv 10000)[. gt 0] ! (. || ':') || $number mod 10000
        else if ($kind = 'host') then 'host' || $number || '.invalid'
        else if ($kind = 'phone') then '+1 555 01' || format-integer($number, '00')
        else if ($kind = ('foundation', 'number')) then string($number)
        else if ($kind = 'password') then 'redactedpassword' || $digits
        else if ($kind = 'fingerprint') then string-join(((4 to count(tokenize($value, ':'))) ! '00', $pairs), ':')
        else if ($kind = 'hardware') then string-join(('02', (5 to count(tokenize($value, '[:-]'))) ! '00', $pairs), '-')
        else if ($kind = 'key')
          then 'redacted' || $digits || string-join((15 to max((16, string-length($unpadded)))) ! 'A')
               || substring-after($value, $unpadded)[string-length($unpadded) gt 16]
        else if ($kind = 'secret') then 'redacted' || $number
        else $kind || $number"/>
  </xsl:function>

  <xsl:template match="(text() | @*)[contains(., $local:open)]" mode="local:stand-in">
    <xsl:param name="stand-ins" tunnel="yes"/>
    <xsl:variable name="text" select="string-join(analyze-string(., $local:marked)/*
                                      ! (if (self::*:match) then $stand-ins(substring(., 2, string-length() - 2)) else .))"/>
    <xsl:choose>
      <xsl:when test="self::text()">{$text}</xsl:when>
      <xsl:otherwise>
        <xsl:attribute name="{name()}" namespace="{namespace-uri()}" select="$text"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A slot's spelling holds a checksum of its line, and may hold bytes of it. Only lines with nothing private keep theirs. -->
  <xsl:template match="part[@type = 'SDP-layout']" mode="local:stand-in">
    <xsl:param name="touched" tunnel="yes"/>
    <xsl:variable name="harmless" select="('v', 's', 'i', 't', 'r', 'z', 'm', 'b', 'rtpmap', 'fmtp', 'rtcp-fb', 'direction', 'ptime', 'framerate', 'mid',
                                           'group', 'msid-semantic', 'extmap', 'setup', 'ice-options', 'simulcast', 'imageattr')[not(. = $touched)]"/>
    <xsl:copy select=".[matches(., '^\s*version 1\s')]">
      <xsl:copy-of select="@type"/>
      <xsl:analyze-string select="." regex="\S+">
        <xsl:matching-substring>{if (tokenize(replace(., '^[-^]', ''), '[:@~]')[1] = $harmless) then . else replace(., '~.*', '')}</xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:copy>
  </xsl:template>
</xsl:stylesheet>
