<?xml version="1.0" encoding="UTF-8"?>
<!-- The part of redact that finds private values in text, and marks each with its kind. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local"
    xmlns:rtp="http://www.iana.org/sdpng/rtp" xmlns:sdp="urn:x-sdpng:sdp" xmlns:ice="urn:x-sdpng:ice"
    xmlns:dtls="urn:x-sdpng:dtls" xmlns:sdes="urn:x-sdpng:sdes" xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all"
    expand-text="yes">
  <xsl:import href="sdpng-addresses.xsl"/>

  <!-- Unicode sets these two aside for a program's own use. -->
  <xsl:variable name="local:open" select="'&#xFDD0;'"/>
  <xsl:variable name="local:close" select="'&#xFDD1;'"/>
  <xsl:variable name="local:marked" select="'&#xFDD0;([a-z0-9]+) ([^&#xFDD1;]*)&#xFDD1;'"/>

  <xsl:variable name="local:secret-name"
      select="'key($|[^wf])|pwd|pass(w|$|ph)|secret|token|auth|cred|crypt|user|ufrag|cname|fingerprint|identity|hash|nonce|signature|aesiv|tls-id'"/>

  <!-- Words that the structured fields show to be private, with their kinds, in case free text repeats them. -->
  <xsl:variable name="local:known" as="map(xs:string, xs:string)" select="map:merge((
      //ice:ice-ufrag ! map:entry(normalize-space(), 'ufrag'),
      (//ice:ice-pwd, //dtls:tls-id) ! map:entry(normalize-space(), 'password'),
      //rtp:ssrc[lower-case(@attribute) = 'cname'] ! map:entry(string(@text), 'cname'),
      //sdes:crypto/@key ! tokenize(., '[:|;]')[string-length() ge 16] ! map:entry(., 'key'),
      //sdp:key/@text ! map:entry(string(), 'secret'),
      (//rtp:ip-addr, //ice:candidate, $local:origins ! tokenize(.)[6])[not(f:address-type(normalize-space(.)))] ! map:entry(normalize-space(.), 'host'),
      $local:origins ! tokenize(.)[1][. != '-'] ! map:entry(., 'user')))"/>
  <xsl:variable name="local:origins" select="(//part[@type = 'SDP'] ! tokenize(., '\n\s*'))[matches(., '^\s*o=')] ! substring-after(., 'o=')"/>

  <xsl:function name="local:mark" as="xs:string">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="$local:open || $kind || ' ' || $value || $local:close"/>
  </xsl:function>

  <!-- Applies a function to the stretches of a text that are not marked yet. -->
  <xsl:function name="local:unmarked" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="change" as="function(xs:string) as xs:string"/>
    <xsl:value-of>
      <xsl:analyze-string select="$text" regex="{$local:marked}">
        <xsl:matching-substring>{.}</xsl:matching-substring>
        <xsl:non-matching-substring>{$change(.)}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <!-- Applies a function to each match of a pattern in those stretches. -->
  <xsl:function name="local:each" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="pattern" as="xs:string"/>
    <xsl:param name="change" as="function(xs:string) as xs:string"/>
    <xsl:sequence select="local:unmarked($text, function($stretch) {
                            string-join(analyze-string($stretch, $pattern, 'i')/* ! (if (self::*:match) then $change(.) else .))
                          })"/>
  </xsl:function>

  <!-- An address or a host name. The unspecified address means "none", and stays. -->
  <xsl:function name="local:host" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="normal" select="f:normal-address($text)"/>
    <xsl:sequence select="if ($normal = ('0.0.0.0', '0:0:0:0:0:0:0:0', '*', '')) then $text
                          else local:mark(lower-case((f:address-type($text), 'host')[1]) || 'multicast'[f:is-multicast($text)], $normal)"/>
  </xsl:function>

  <xsl:function name="local:contact" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if (matches($text, '^[^@]+@[^@]+$'))
                          then local:mark('user', substring-before($text, '@')) || '@' || local:host(substring-after($text, '@'))
                          else if ($text = '-') then $text else local:mark('user', $text)"/>
  </xsl:function>

  <!-- The value of a k= line. -->
  <xsl:function name="local:key" as="xs:string">
    <xsl:param name="method" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if (normalize-space($method) = 'uri') then 'https://' || local:mark('host', $text) || '/'
                          else local:mark(if (normalize-space($method) = 'base64') then 'key' else 'secret', $text)"/>
  </xsl:function>

  <!-- A structured value, which negotiation may depend on: only what is certainly private is marked. -->
  <xsl:function name="local:values" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if (not(matches($text, '[.:@]') or string-length($text) ge 8)) then $text else
        local:urls($text) => local:contacts() => local:unmarked(f:map-addresses(?, function($word) {
          if (f:address-type($word)) then local:host($word)
          else if (string-length($word) ge 8 and $local:known($word) != 'user') then local:word($word) else $word
        }))"/>
  </xsl:function>

  <!-- Text of no known grammar: all that looks private is marked. -->
  <xsl:function name="local:free-text" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="local:urls($text)
        => local:each('inline:[a-z0-9+/=]+', function($key) { substring($key, 1, 7) || local:mark('key', substring($key, 8)) })
        => local:each('[0-9a-f]{2}(:[0-9a-f]{2}){11,255}', local:mark('fingerprint', ?))
        => local:each('[0-9a-f]{2}(-[0-9a-f]{2}){5,7}', local:mark('hardware', ?))
        => local:each('(ufrag|username|password) [^\s;]+', function($pair) {
             substring-before($pair, ' ') || ' ' || local:mark('ufrag', substring-after($pair, ' ')) })
        => local:each('[a-z_-]{1,40}=[^\s;&amp;]*', function($pair) {
             let $name := substring-before($pair, '=')
             return if (matches($name, $local:secret-name, 'i') and not(ends-with($pair, 'inline:')))
                    then $name || '=' || local:mark('secret', substring-after($pair, '=')) else $pair })
        => local:each('(tel:\+?|\+)[0-9][0-9 ().-]{5,30}[0-9]', function($number) { 'tel:'[starts-with($number, 't')] || local:mark('phone', $number) })
        => local:contacts()
        => local:unmarked(f:map-addresses(?, local:word#1))
        => local:each('[a-z0-9+/]+={0,2}', function($word) {
             if ($local:known($word)) then local:word($word)
             else if (starts-with($word, '/') and not(ends-with($word, '='))) then string-join(tokenize($word, '/') ! local:key-like(.), '/')
             else local:key-like($word) })"/>
  </xsl:function>

  <xsl:function name="local:key-like" as="xs:string">
    <xsl:param name="word" as="xs:string"/>
    <xsl:sequence select="if (string-length($word) ge 20 and matches($word, '[0-9+]|=$|[a-z][A-Z]{2}')) then local:mark('key', $word) else $word"/>
  </xsl:function>

  <xsl:function name="local:word" as="xs:string">
    <xsl:param name="word" as="xs:string"/>
    <xsl:sequence select="if (f:address-type($word) or $local:known($word) = 'host'
                              or (string-length($word) le 255 and matches($word, '^[a-z0-9][a-z0-9._-]*\.[a-z]{2,}$', 'i'))) then local:host($word)
                          else if ($local:known($word)) then local:mark($local:known($word), $word)
                          else if (matches($word, '^[0-9a-f]{2}(:[0-9a-f]{2}){5}$', 'i')) then local:mark('hardware', $word)
                          else if (contains($word, '.')) then local:each($word, '[0-9]{1,3}([.][0-9]{1,3}){3}', local:host#1)
                          else $word"/>
  </xsl:function>

  <!-- user@host, as in mail and SIP addresses. A password before the @ goes with the user. 25@600 is a time code. -->
  <xsl:function name="local:contacts" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if (not(contains($text, '@'))) then $text else local:each($text, '[^\s&lt;>(),;=&quot;]+', function($word) {
        if (starts-with($word, '@') or not(contains($word, '@')) or matches($word, '^[0-9]+@[0-9]+(/|$)')) then $word else
        let $scheme := string(analyze-string($word, '^(sips?|mailto|xmpp|cname):', 'i')/*:match)
        return $scheme || local:mark('user', substring-before(substring-after($word, $scheme), '@')) || '@'
               || local:authority(substring-after($word, '@')) })"/>
  </xsl:function>

  <!-- A URL keeps its scheme, port and path. Its credentials, host and query values are marked. -->
  <xsl:function name="local:urls" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if (not(contains($text, '://'))) then $text else local:each($text, '://[^\s&lt;>&quot;]+', function($url) {
        let $parts := tokenize(substring($url, 4), '@'),
            $credentials := string-join($parts[position() lt last()], '@'),
            $rest := local:authority($parts[last()])
        return '://' || $credentials[.] ! (local:mark('user', .) || '@') || substring-before($rest || '?', '?')
               || substring-after($rest, '?')[.] ! ('?' || local:each(., '=[^&amp;;]+', function($value) {
                    '=' || local:mark('secret', substring($value, 2)) })) })"/>
  </xsl:function>

  <!-- Marks the host at the start of a text. -->
  <xsl:function name="local:authority" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="host" select="if (f:address-type($text)) then $text else string(analyze-string($text, '^(\[[^\]]*\]|[^:/?#;]+)')/*:match)"/>
    <xsl:variable name="bracketed" select="starts-with($host, '[')"/>
    <xsl:sequence select="'['[$bracketed] || local:host(translate($host, '[]', '')) || ']'[$bracketed] || substring($text, string-length($host) + 1)"/>
  </xsl:function>

  <!-- The value of a carried attribute. -->
  <xsl:function name="local:attribute" as="xs:string">
    <xsl:param name="name" as="xs:string?"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if ($name = 'extmap') then $text
                          else if ($name = ('rtpmap', 'fmtp', 'rtcp-fb', 'imageattr')) then local:values($text)
                          else if (matches($name, $local:secret-name || '|candidate', 'i') or matches($text, 'cname', 'i'))
                            then local:mark('secret', $text)
                          else local:free-text($text)"/>
  </xsl:function>

  <!-- Where the colon is missing, the value is part of the name. -->
  <xsl:function name="local:attribute-name" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="name" select="string(analyze-string($text, '^\s*[A-Za-z0-9_-]{1,32}')/*:match)"/>
    <xsl:sequence select="if ($name = $text) then local:word($text)
                          else if (matches(substring-after($text, $name), '^[\s=]'))
                            then $name || ' ' || local:attribute($name, substring($text, string-length($name) + 2))
                          else local:mark('secret', $text)"/>
  </xsl:function>

  <!-- A line of the SDP part, or a carried line. -->
  <xsl:function name="local:line" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="start" select="string(analyze-string($text, '^\s*[a-z]=')/*:match)"/>
    <xsl:variable name="type" select="substring(normalize-space($start), 1, 1)"/>
    <xsl:variable name="value" select="substring-after($text, $start)"/>
    <xsl:variable name="words" select="tokenize($value)"/>
    <xsl:sequence select="$start || (
        if (empty($words)) then $value
        else if ($type = ('o', 'c')) then string-join($words ! (
          if ($type = 'o' and position() = 1) then local:contact(.)
          else if (matches(., '^([0-9]+|IN|IP[0-9])$')) then .
          else string-join(tokenize(., '/') ! (if (matches(., '^[0-9]*$')) then . else local:host(.)), '/')), ' ')
        else if ($type = 'e') then local:mark('user', $value) || '@example.invalid'
        else if ($type = 'p') then local:mark('phone', $value)
        else if ($type = 'u') then 'https://' || local:mark('host', $value) || '/'
        else if ($type = ('s', 'i')) then local:free-text($value)
        else if ($type = ('v', 't', 'r', 'z', 'b', 'm')) then local:values($value)
        else local:mark('secret', $value))"/>
  </xsl:function>
</xsl:stylesheet>
