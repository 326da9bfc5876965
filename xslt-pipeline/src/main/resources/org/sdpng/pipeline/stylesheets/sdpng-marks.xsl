<?xml version="1.0" encoding="UTF-8"?>
<!--
  The part of redact that judges single values. Each function returns its text with what is private in it marked by kind.
  A text is public only if its field is, and it also looks like the keywords and numbers that such a field holds.
-->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local"
    xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng-addresses.xsl"/>

  <!-- Unicode sets these two aside for a program's own use. -->
  <xsl:variable name="local:open" select="'&#xFDD0;'"/>
  <xsl:variable name="local:close" select="'&#xFDD1;'"/>

  <xsl:function name="local:mark" as="xs:string">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="$local:open || $kind || ' ' || $value || $local:close"/>
  </xsl:function>

  <xsl:function name="local:hide" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if (normalize-space($text) = ('', '-', '*')) then $text else local:mark('text', normalize-space($text))"/>
  </xsl:function>

  <!-- A private value that both parties may state. Each name numbers its own, so that two files are likely to number alike. -->
  <xsl:function name="local:shared" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if ($text = '') then $text else local:mark('text:' || encode-for-uri(lower-case($name)), $text)"/>
  </xsl:function>

  <!-- Passes each match of a pattern through a function. -->
  <xsl:function name="local:each" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="pattern" as="xs:string"/>
    <xsl:param name="change" as="function(xs:string) as xs:string"/>
    <xsl:value-of>
      <xsl:analyze-string select="$text" regex="{$pattern}">
        <xsl:matching-substring>{$change(.)}</xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <xsl:function name="local:each-word" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="change" as="function(xs:string) as xs:string"/>
    <xsl:sequence select="local:each($text, '[^ \t\r\n]+', $change)"/>
  </xsl:function>

  <!-- Whether a word has no odd character, and no address, host name, UUID or key in it. Vendors' media types and the ITU's codecs have dots too. -->
  <xsl:function name="local:is-plain" as="xs:boolean">
    <xsl:param name="word" as="xs:string"/>
    <xsl:variable name="lower" select="lower-case($word)"/>
    <xsl:sequence select="matches($lower, '^([a-z0-9_-]{1,16}|[0-9]{1,20})$') or map:contains($local:vocabulary?parameters, $lower)
        or (string-length($word) le 255 and not(matches(replace($lower, '(^|/)vnd\.(3gpp2?\.)?[a-z.-]*|^[gh]\.', '/'),
              '[^a-z0-9_+*/=,;:.~|()\[\]{}-]|//|::|[0-9]\.[0-9]+\.[0-9]+\.[0-9]|[a-z0-9]\.[a-z]{2}|([0-9a-f]{2,4}[:-]){4}[0-9a-f]{2}|[a-z0-9+]{24}')))"/>
  </xsl:function>

  <xsl:function name="local:public" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if (local:is-plain($text)) then $text
                          else local:each-word($text, function($word) { if (local:is-plain($word)) then $word else local:shared('', $word) })"/>
  </xsl:function>

  <xsl:function name="local:is-name" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="matches(lower-case($text), '^[0-9]?[a-z][a-z0-9_.-]{0,63}$') and local:is-plain($text)"/>
  </xsl:function>

  <xsl:function name="local:name" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if (local:is-name($text)) then $text else local:hide($text)"/>
  </xsl:function>

  <xsl:function name="local:number" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="digits" as="xs:integer"/>
    <xsl:sequence select="if (matches($text, '^[0-9]+$') and string-length($text) le $digits) then $text else local:hide($text)"/>
  </xsl:function>

  <!-- Addresses or host names, among ports and the like. -->
  <xsl:function name="local:addresses" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="local:each($text, '[^ \t\r\n/]+', function($word) {
        if (matches($word, '^([0-9]{1,5}|\*)$')) then $word else local:host($word) })"/>
  </xsl:function>

  <!-- An address or a host name, whose kind says how far it reaches. An address that means "none" stays. -->
  <xsl:function name="local:host" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="normal" select="f:normal-address($text)"/>
    <xsl:variable name="type" select="f:address-type($text)"/>
    <xsl:variable name="reach" select="
        if (f:is-multicast($text)) then 'multicast'
        else if (starts-with($normal, '127.')) then 'loopback'
        else if (matches($normal, '^(169\.254\.|fe[89ab][0-9a-f]:)')) then 'link'
        else if (matches($normal, '^(10\.|192\.168\.|172\.(1[6-9]|2[0-9]|3[01])\.|f[cd][0-9a-f]{2}:)')) then 'private'
        else if (matches($normal, '^100\.(6[4-9]|[7-9][0-9]|1[01][0-9]|12[0-7])\.')) then 'carrier'
        else 'public'"/>
    <xsl:sequence select="
        if (matches($normal, '^(0\.0\.0\.0|(0:){7}[01]|redacted[0-9]{1,6}|)$')) then $text
        else if ($type and matches($normal, '^(0:){5}ffff:.*\.')) then '::ffff:' || local:host(tokenize($normal, ':')[last()])
        else if ($type) then local:mark(lower-case($type) || '-' || $reach, $normal)
        else local:mark(if (matches($normal, '^[0-9.]+$')) then 'bad-ip4' else if (contains($normal, ':')) then 'bad-ip6'
                        else if (ends-with($normal, '.local')) then 'mdns' else 'host', $normal)"/>
  </xsl:function>

  <!-- A host, perhaps in brackets, and perhaps with a port. -->
  <xsl:function name="local:authority" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="host" select="if (f:address-type($text)) then $text else replace($text, ':[0-9]{1,5}$', '')"/>
    <xsl:sequence select="(if (matches($host, '^\[.*\]$')) then '[' || local:host(substring($host, 2, string-length($host) - 2)) || ']' else local:host($host))
                          || substring($text, string-length($host) + 1)"/>
  </xsl:function>

  <xsl:function name="local:contact" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if (matches($text, '^[^@]+@[^@]+$'))
                          then local:mark('user', substring-before($text, '@')) || '@' || local:authority(substring-after($text, '@'))
                          else if ($text = '-') then $text else local:mark('user', $text)"/>
  </xsl:function>

  <!--
    A URL, whole or relative, keeps its scheme, its port, the names in its query and the usual names of tracks. A password may
    hold any character, so all before the last @ is the user's.
  -->
  <xsl:function name="local:url" as="xs:string">
    <xsl:param name="url" as="xs:string"/>
    <xsl:variable name="scheme" select="substring-before($url, ':')[lower-case(.) = $local:vocabulary?schemes?*] ! (. || ':')"/>
    <xsl:variable name="start" select="$scheme || '//'[starts-with(substring-after($url, $scheme), '//')]"/>
    <xsl:variable name="parts" select="tokenize(substring-after($url, $start), '@')"/>
    <xsl:variable name="authority" select="replace($parts[last()][ends-with($start, '//') or exists($parts[2])], '[/?#;].*', '')"/>
    <xsl:variable name="rest" select="substring-after($parts[last()], $authority)"/>
    <xsl:variable name="path" select="replace($rest, '[?#].*', '')"/>
    <xsl:sequence select="$start
        || (local:mark('user', string-join($parts[position() lt last()], '@')) || '@')[exists($parts[2])]
        || local:authority($authority)
        || local:each($path, '[^/;]+', function($segment) {
             if (lower-case(replace($segment, '[=_-]?[0-9]{1,2}$', '')) = ('', $local:vocabulary?path-segments?*)) then $segment else local:hide($segment) })
        || local:each(substring-after($rest, $path), '[^?#&amp;;]+', function($pair) {
             if (matches($pair, '=[^=]') and local:is-name(substring-before($pair, '=')))
             then substring-before($pair, '=') || '=' || local:hide(substring-after($pair, '=')) else local:hide($pair) })"/>
  </xsl:function>

  <!-- The name of an extension or a namespace, which both parties must spell alike. A bare word may pass as one. -->
  <xsl:function name="local:uri" as="xs:string">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:param name="words" as="xs:boolean"/>
    <xsl:variable name="start" select="$local:vocabulary?uri-starts?*[starts-with(lower-case($uri), .)][1]"/>
    <xsl:sequence select="if (matches($uri, '^urn:x-redacted:[0-9]{5}$') or ($words and local:is-name($uri))
                              or ($start and local:is-plain(translate(substring($uri, string-length($start) + 1), '#', '/')))) then $uri
                          else 'urn:x-redacted:' || local:check-digits($uri)"/>
  </xsl:function>

  <!-- Five digits that depend on a text. They tell long texts apart, and hold too little to find one again. -->
  <xsl:function name="local:check" as="xs:integer">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="fold-left(string-to-codepoints($text), 0, function($sum, $code) { ($sum + $code) * 48271 mod 2147483647 }) mod 100000"/>
  </xsl:function>

  <xsl:function name="local:check-digits" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="substring(string(100000 + local:check($text)), 2)"/>
  </xsl:function>

  <!-- A value that an answer must repeat, and so cannot be numbered: its stand-in has some of its check digits. -->
  <xsl:function name="local:repeated" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="digits" as="xs:integer"/>
    <xsl:sequence select="if (matches($text, '^(redacted[0-9]{1,6})?$')) then $text
                          else local:mark('repeated', substring(local:check-digits($text), 6 - $digits))"/>
  </xsl:function>

  <!-- A key, a password or a digest. A secret that is too short to be valid could be guessed, so it gets no check digits. -->
  <xsl:function name="local:random" as="xs:string">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if (string-length($text) lt 20) then (if ($kind = 'digest') then local:repeated($text, 5) else local:hide($text))
                          else if ($kind = 'digest' and matches(lower-case($text), '^[0-9a-f:]+$') and string-length(translate($text, ':', '')) ge 14)
                            then local:mark('digest', upper-case($text))
                          else local:mark(if ($kind = 'password') then $kind else 'key', $text)"/>
  </xsl:function>

  <!-- SRTP keys, whose lifetimes and indexes are no secret (RFC 4568 section 6.1). -->
  <xsl:function name="local:keys" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="local:each($text, '[^;]+', function($key) {
        if (matches(lower-case($key), '^inline:[^|]*(\|[0-9^:]{1,24}){0,2}$'))
        then let $secret := substring(substring-before($key || '|', '|'), 8)
             return substring($key, 1, 7) || local:random('key', $secret) || substring($key, 8 + string-length($secret))
        else 'redacted:' || local:hide(if (starts-with($key, 'redacted:')) then substring-after($key, ':') else $key) })"/>
  </xsl:function>

  <!-- A clock keeps the name of its standard and its domain (RFC 7273 section 4.8). -->
  <xsl:function name="local:clock" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="local:each($text, '[0-9A-Fa-f]{2}([:-][0-9A-Fa-f]{2}){5}(-[0-9A-Fa-f]{2}-[0-9A-Fa-f]{2})?|[^:]+', function($part) {
        if (matches(lower-case($part), '^[0-9a-f]{2}([:-][0-9a-f]{2}){5,7}$')) then local:mark('hardware', upper-case($part))
        else if (matches(lower-case($part), '^(ieee[0-9.]{3,6}[a-z]{0,2}-[0-9]{4}|(domain-nmbr=)?[0-9]{1,3})$')
                 or lower-case($part) = $local:vocabulary?keywords?*)
          then $part
        else local:hide($part) })"/>
  </xsl:function>
</xsl:stylesheet>
