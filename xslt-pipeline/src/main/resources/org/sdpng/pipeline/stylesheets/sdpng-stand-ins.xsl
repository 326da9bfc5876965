<?xml version="1.0" encoding="UTF-8"?>
<!--
  The part of redact that turns marks into stand-ins. Short values are numbered in order of appearance, because a hash of an
  address or a name could be reversed by trying them all. Redacting a stand-in gives the same stand-in.
-->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local"
    xmlns:sdp="urn:x-sdpng:sdp" xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <xsl:mode name="local:stand-in" on-no-match="shallow-copy"/>

  <xsl:function name="local:with-stand-ins" as="document-node()">
    <xsl:param name="marked" as="document-node()"/>
    <!-- The origin and the mids come first, so that each description of a call numbers them alike. -->
    <xsl:variable name="holders" select="($marked/sdpng/(@*, info/part), $marked//sdp:mid, $marked//(text() | @*))[contains(., $local:open)]"/>
    <xsl:variable name="marks" select="distinct-values($holders ! tail(tokenize(., $local:open)) ! substring-before(., $local:close))"/>
    <xsl:variable name="origins" select="$marked/sdpng/info/part[@type = 'SDP'] ! tokenize(., '\n')[starts-with(normalize-space(), 'o=')]"/>
    <xsl:variable name="ids" select="$origins ! tokenize(replace(., '&#xFDD0;[^&#xFDD1;]*', ''))[2], $marked/sdpng/@id"/>
    <xsl:variable name="party" select="local:check(string($ids[matches(., '^[0-9]+$')][1]))"/>
    <xsl:variable name="passwords" select="$marks[starts-with(., 'password ')] ! local:digits(substring-after(., ' '))"/>
    <xsl:variable name="stand-ins" as="map(*)*">
      <xsl:for-each-group select="$marks" group-by="substring-before(., ' ')">
        <xsl:variable name="kind" select="substring-before(current-grouping-key() || ':', ':')"/>
        <xsl:variable name="values" select="current-group() ! substring-after(., ' ')"/>
        <xsl:sequence select="for-each-pair(current-group(),
            if ($kind = 'text') then local:texts($values)
            else if (ends-with($kind, 'multicast')) then local:stand-in-groups($values)
            else if (starts-with($kind, 'ip')) then local:stand-in-addresses($kind, $values, $party)
            else if ($kind = 'ufrag') then $values ! local:ufrag(., position(), $passwords, $party)
            else $values ! local:stand-in($kind, ., position()), map:entry#2)"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:apply-templates select="$marked" mode="local:stand-in">
      <xsl:with-param name="stand-ins" select="map:merge($stand-ins)" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:function name="local:texts" as="xs:string*">
    <xsl:param name="values" as="xs:string*"/>
    <xsl:variable name="done" select="'^redacted[0-9]{1,6}$'"/>
    <xsl:variable name="taken" select="max((0, $values[matches(., $done)] ! xs:integer(substring(., 9)))) mod 100000"/>
    <xsl:sequence select="$values ! (if (matches(., $done)) then . else 'redacted' || $taken + position())"/>
  </xsl:function>

  <!--
    Addresses of the same reach, from a block that the input does not use. Public ones come from those set aside for documents
    and tests (RFC 5737, 2544, 3849). Where they start depends on the session id, so that two parties seldom get the same.
  -->
  <xsl:function name="local:stand-in-addresses" as="xs:string*">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="values" as="xs:string*"/>
    <xsl:param name="party" as="xs:integer"/>
    <xsl:variable name="few" select="count($values) le 254"/>
    <xsl:variable name="blocks" select="map {
        'ip4-public': (('192.0.2.', '198.51.100.', '203.0.113.')[$few], '198.18.', '198.19.'),
        'ip4-private': ('172.31.', '10.254.', '172.30.'),
        'ip4-carrier': ('100.127.', '100.126.'),
        'ip4-link': '169.254.',
        'ip4-loopback': ('127.254.', '127.253.'),
        'ip6-public': ('2001:db8:a:', '2001:db8:b:', '2001:db8:c:'),
        'ip6-private': ('fdb8:db8:a:', 'fdb8:db8:b:'),
        'ip6-link': 'fe80:0:0:0:db8:'}($kind)"/>
    <xsl:variable name="in" select="function($block) { $values ! (
        if (starts-with($kind, 'ip6')) then $block || $party mod 10000 || ':'[$kind != 'ip6-link'] || ':'
                                            || (position() idiv 10000)[. gt 0 or $kind = 'ip6-link'] ! (. || ':') || position() mod 10000
        else $block || (254 - (position() - 1) idiv 254 mod 255 || '.')[count(tokenize($block, '\.')) = 3] || ($party + position() - 1) mod 254 + 1) }"/>
    <xsl:sequence select="$in(($blocks[deep-equal($in(.) ! f:normal-address(.), $values)],
                               $blocks[let $block := . return empty($values[starts-with(., $block)])], $blocks)[1])"/>
  </xsl:function>

  <!--
    An answer must repeat the group of each stream that it accepts, so the last part of a group's stand-in depends on the group
    alone. Millions of groups share each. The part before tells those apart that meet in one description.
  -->
  <xsl:function name="local:stand-in-groups" as="xs:string*">
    <xsl:param name="values" as="xs:string*"/>
    <xsl:variable name="done" select="'^(239\.25[12]\.2[0-4][0-9]\.|ff0e:db8:a:0:0:0:)'"/>
    <xsl:variable name="stand-ins" as="map(*)*">
      <xsl:for-each-group select="$values[not(matches(., $done))]" group-by="local:check(.) mod 250 + 1">
        <xsl:sequence select="current-group() ! map:entry(., (if (contains(., ':')) then 'ff0e:db8:a::' || position() mod 10000 || ':'
            else '239.' || 252 - (position() idiv 50) mod 2 || '.' || 200 + position() mod 50 || '.') || current-grouping-key())"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="let $new := map:merge($stand-ins) return $values ! ($new(.), replace(., ':0:0:0:', '::'))[1]"/>
  </xsl:function>

  <!-- The check digits of a long random value: those that it shows, if it is a stand-in already. -->
  <xsl:function name="local:digits" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:variable name="hex" select="translate($value, ':', '')"/>
    <xsl:sequence select="if (matches($value, '^redacted[0-9]{5}[!-]?A*=*$')) then substring($value, 9, 5)
                          else if (matches($hex, '^0+[0-9]{5}$')) then substring($hex, string-length($hex) - 4)
                          else local:check-digits($value)"/>
  </xsl:function>

  <!-- A fragment is too short for check digits of its own, so it takes those of the password that changes with it. -->
  <xsl:function name="local:ufrag" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:param name="passwords" as="xs:string*"/>
    <xsl:param name="party" as="xs:integer"/>
    <xsl:sequence select="if (string-length($value) lt 4) then 'u' || $number mod 100
                          else 'ufrag' || ($passwords[$number], $passwords[last()] || $party || 'n' || $number)[1] || local:flaw($value)
                               || string-join((1 to 256)[string-length($value) gt 256] ! 'A')"/>
  </xsl:function>

  <!-- A character that is as wrong as the value's worst, so that what was invalid stays so. -->
  <xsl:function name="local:flaw" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="if (matches($value, '[^A-Za-z0-9+/_-]')) then '!' else if (matches($value, '[_-]')) then '-' else ''"/>
  </xsl:function>

  <!-- Each stand-in has the form that its field needs, and a key, a password or a digest keeps its length. -->
  <xsl:function name="local:stand-in" as="xs:string">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:variable name="unpadded" select="replace($value, '==?$', '')"/>
    <xsl:sequence select="
        if ($kind = ('key', 'password'))
          then substring('redacted' || local:digits($value) || local:flaw($unpadded) || replace($unpadded, '.', 'A', 's'), 1, string-length($unpadded))
               || substring-after($value, $unpadded)
        else if ($kind = 'digest') then local:hexadecimal($value, local:digits($value))
        else if ($kind = 'hardware') then '02' || substring(local:hexadecimal($value, string($number)), 3)
        else if ($kind = 'host') then 'host' || $number || '.invalid'
        else if ($kind = 'mdns') then 'host' || $number || '.local'
        else if ($kind = 'bad-ip4') then '999.0.0.' || $number
        else if ($kind = 'bad-ip6') then '2001:db8:::' || $number
        else if ($kind = 'mail') then 'user' || $number || '@example.invalid'
        else if ($kind = 'phone') then '+1 555 01' || '0'[$number lt 10] || $number
        else if ($kind = 'repeated') then 'redacted1' || $value
        else if ($kind = 'number') then string($number)
        else $kind || $number"/>
  </xsl:function>

  <!-- A value with its punctuation in place, and for its hexadecimal digits zeros that end in the given ones. -->
  <xsl:function name="local:hexadecimal" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="digits" as="xs:string"/>
    <xsl:sequence select="translate(fold-right(string-to-codepoints($digits), replace($value, '[0-9A-F]', 'x'), function($digit, $text) {
                            replace($text, 'x([^x]*)$', codepoints-to-string($digit) || '$1') }), 'x', '0')"/>
  </xsl:function>

  <xsl:template match="(text() | @*)[contains(., $local:open)]" mode="local:stand-in">
    <xsl:param name="stand-ins" tunnel="yes"/>
    <xsl:variable name="text" select="string-join(tokenize(., '[&#xFDD0;&#xFDD1;]') ! (if (position() mod 2 = 0) then $stand-ins(.) else .))"/>
    <xsl:choose>
      <xsl:when test="self::text()">{$text}</xsl:when>
      <xsl:otherwise>
        <xsl:attribute name="{name()}" namespace="{namespace-uri()}" select="$text"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
