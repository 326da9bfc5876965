<?xml version="1.0" encoding="UTF-8"?>
<!-- Gives addresses, user names, contacts, credentials, fingerprints, keys and cnames stable stand-ins. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:local="urn:x-sdpng:local" xmlns:rtp="http://www.iana.org/sdpng/rtp" xmlns:con="urn:x-sdpng:constraints"
    xmlns:sdp="urn:x-sdpng:sdp"
    xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng.xsl"/>
  <xsl:import href="sdpng-secrets.xsl"/>
  <xsl:import href="sdpng-stand-ins.xsl"/>

  <!-- The templates here mark what is private. A second pass numbers the marks and writes the stand-ins. -->
  <xsl:template match="/">
    <xsl:variable name="marked">
      <xsl:apply-templates/>
    </xsl:variable>
    <xsl:sequence select="local:with-stand-ins($marked)"/>
  </xsl:template>

  <xsl:template match="text() | @*" priority="-0.25">
    <xsl:variable name="text" select="local:private(., translate(., $local:open || $local:close, ''))"/>
    <xsl:choose>
      <xsl:when test="self::text()">{$text}</xsl:when>
      <xsl:otherwise>
        <xsl:attribute name="{name()}" namespace="{namespace-uri()}" select="$text"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A text or an attribute, marked according to where it stands. -->
  <xsl:function name="local:private" as="xs:string">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="field" select="local-name($node/..) || $node/self::attribute() ! ('/@' || local-name())"/>
    <xsl:variable name="word" select="normalize-space($text)"/>
    <xsl:sequence select="
        if (not($word)) then $text
        else if ($field = ('ip-addr', 'candidate', 'candidate/@raddr', 'rtcp-port/@address', 'source-filter/@address', 'source-filter/@sources'))
          then string-join(tokenize($word) ! local:host(.), ' ')
        else if ($field = 'remote-candidates/@list')
          then string-join(tokenize($word) ! (if (position() mod 3 = 2) then local:host(.) else .), ' ')
        else if ($field = 'candidate/@foundation') then local:mark('foundation', $word)
        else if ($field = 'ice-ufrag') then local:mark('ufrag', $word)
        else if ($field = ('ice-pwd', 'tls-id')) then local:mark('password', $word)
        else if ($field = 'fingerprint') then local:mark('fingerprint', $word)
        else if ($field = 'key/@text') then local:key($node/.., $text)
        else if ($field = 'crypto/@key' and not(matches($word, '^inline:[A-Za-z0-9+/=]+(\||;|$)'))) then 'inline:' || local:mark('key', $word)
        else if ($field = 'ssrc/@text' and lower-case($node/../@attribute) = 'cname') then local:mark('cname', $text)
        else if ($field = 'userid') then local:mark('number', $word)
        else if ($field = 'sdpng/@owner' or ends-with($field, '/@endpoint')) then local:contact($word)
        else if ($field = 'attribute/@text') then local:attribute($node/../@name, $text)
        else if ($field = 'attribute/@name') then local:attribute-name($text)
        else if ($field = 'line/@text') then local:line($text)
        else if ($field = 'part') then string-join(tokenize($text, '\n') ! local:line(.), '&#10;')
        else if ($field = ('title/@text', 'keywds/@text', 'tool/@text', 'label', 'control', 'path/@list', 'ts-refclk/@source',
                           'candidate/@extensions', 'crypto/@key', 'crypto/@parameters')) then local:free-text($text)
        else if ($node/self::text() and matches($node/../(@name, local-name())[1], $local:secret-name, 'i')
                 and not(matches(namespace-uri($node/..), '^(urn:x-sdpng:|http://www.iana.org/sdpng)'))) then local:mark('secret', $word)
        else local:values($text)"/>
  </xsl:function>

  <!-- The structure, and what both parties must spell alike. -->
  <xsl:template match="@name[not(parent::sdp:attribute)] | @ref | @media | @status | part/@type | con:*/@of | *:encoding | rtp:extmap/text()
                     | part[@type = 'SDP-layout']">
    <xsl:copy-of select="."/>
  </xsl:template>

  <xsl:template match="comment() | processing-instruction()"/>

  <xsl:template match="part[@ref or * or not(@type = ('SDP', 'SDP-layout'))]" priority="1">
    <xsl:message>an info part of type '{@type}' was removed, because what is private in it cannot be told</xsl:message>
  </xsl:template>
</xsl:stylesheet>
