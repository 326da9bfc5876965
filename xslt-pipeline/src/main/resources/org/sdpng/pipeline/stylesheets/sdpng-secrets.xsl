<?xml version="1.0" encoding="UTF-8"?>
<!-- The part of redact that reads lines, attributes and parameters, and asks the vocabulary what each of their fields holds. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local"
    xmlns:sdp="urn:x-sdpng:sdp" xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng-marks.xsl"/>

  <!-- The names that keep= lists. -->
  <xsl:variable name="local:kept" select="()"/>

  <!-- The encoding names that each payload type has anywhere, for format parameters that stand apart from their codec. -->
  <xsl:variable name="local:encodings" select="map:merge((
      for $alt in //alt, $type in f:payload-type($alt) return map:entry($type, f:encoding($alt)),
      (//sdp:attribute ! local:statement(.))[?name = 'rtpmap'] ! local:fields(?name, ?text) ! map:entry(string(?format), lower-case(?encoding))),
      map {'duplicates': 'combine'})"/>

  <!-- Lines -->

  <!-- A line of the SDP part, or a carried line. -->
  <xsl:function name="local:line" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="start" select="if (matches(normalize-space($text), '^[a-z]=')) then substring-before($text, '=') || '=' else ''"/>
    <xsl:variable name="type" select="substring(normalize-space($start), 1, 1)"/>
    <xsl:variable name="value" select="substring-after($text, $start)"/>
    <xsl:variable name="words" select="tokenize($value)"/>
    <xsl:sequence select="$start || (
        if (empty($words) or $type = $local:kept) then $value
        else if ($type = 'a') then local:attribute($value, true())
        else if ($type = ('o', 'c')) then string-join($words ! (
          if ($type = 'o' and position() = 1) then local:contact(.)
          else if (matches(lower-case(.), '^(in|ip[46])$') or ($type = 'o' and position() le 3 and matches(., '^[0-9]{1,20}$'))) then .
          else if (position() = last()) then local:addresses(.) else local:hide(.)), ' ')
        else if ($type = 'e') then local:mark('mail', normalize-space($value))
        else if ($type = 'p') then local:mark('phone', normalize-space($value))
        else if ($type = 'u') then local:url(normalize-space($value))
        else if ($type = 'k') then local:key($value)
        else if ($type = ('v', 't', 'r', 'z'))
          then local:each-word($value, function($word) { if (matches($word, '^-?[0-9]{1,20}[dhms]?$')) then $word else local:hide($word) })
        else local:hide($value))"/>
  </xsl:function>

  <!-- The value of a k= line. -->
  <xsl:function name="local:key" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="method" select="substring-before($text || ':', ':')"/>
    <xsl:sequence select="(if (lower-case($method) = ('clear', 'base64', 'uri', 'prompt')) then $method else 'redacted') || ':'[contains($text, ':')]
                          || substring-after($text, ':')[.] ! (if (lower-case($method) = 'uri') then 'https://redacted.invalid/' else 'redacted')"/>
  </xsl:function>

  <!-- Attributes -->

  <!-- What follows a=. Where the colon is missing, a space or = ends the name. Only an outer attribute may hold another. -->
  <xsl:function name="local:attribute" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="outer" as="xs:boolean"/>
    <xsl:variable name="name" select="replace($text, '[ \t\r\n:=].*', '', 's')"/>
    <xsl:variable name="separator" select="substring($text, string-length($name) + 1, 1)"/>
    <xsl:variable name="value" select="substring($text, string-length($name) + 2)"/>
    <xsl:variable name="known" select="map:contains($local:vocabulary?attributes, lower-case($name))"/>
    <xsl:sequence select="
        if (not($known) and (not(local:is-name($name)) or matches($text, '^[^:]*=$')
                             or (some $start in $local:secret-attributes satisfies starts-with(lower-case($name), $start) and not($separator))))
          then local:hide($text)
        else $name || $separator || (if ($separator = ':') then local:attribute-value($name, $value, $outer) else local:hide($value))"/>
  </xsl:function>

  <xsl:variable name="local:secret-attributes" select="$local:vocabulary?attributes?*[?roles?* = ('secret', 'user-fragment')] ! lower-case(?name)"/>

  <xsl:function name="local:attribute-value" as="xs:string">
    <xsl:param name="written" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="outer" as="xs:boolean"/>
    <xsl:variable name="name" select="lower-case(normalize-space($written))"/>
    <xsl:variable name="row" select="$local:vocabulary?attributes($name)"/>
    <xsl:variable name="read" select="local:read($name, $text)"/>
    <xsl:sequence select="if ($name = $local:kept) then $text
                          else if (empty($row)) then local:hide($text)
                          else if (exists($read)) then local:rewrite($read, local:field($row, $read?fields, ?, ?, $outer))
                          else local:malformed($row, $text)"/>
  </xsl:function>

  <!-- A malformed value is what a bug report is about, so it keeps its words apart, and those that can only be keywords or small numbers. -->
  <xsl:function name="local:malformed" as="xs:string">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="open" select="not($row?roles?* = ('secret', 'attribute')) and ($row?roles?* = 'public' or $row?traits?* = 'per-format')"/>
    <xsl:sequence select="local:each($text, if ($open) then '[^ \t\r\n/]+' else '[^ \t\r\n]+', function($word) {
        if (not($open)) then local:hide($word)
        else if (matches($word, '^[0-9]{1,5}$') or lower-case($word) = ($row?keywords?*, $local:vocabulary?keywords?*)
                 or map:contains($local:vocabulary?parameters, lower-case($word))) then $word
        else if (f:address-type($word)) then local:host($word) else local:hide($word) })"/>
  </xsl:function>

  <!-- One field of a known attribute. -->
  <xsl:function name="local:field" as="xs:string">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="fields" as="map(*)"/>
    <xsl:param name="field" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="outer" as="xs:boolean"/>
    <xsl:variable name="role" select="string($row?roles($field))"/>
    <xsl:variable name="owner" select="'a=' || lower-case($row?name)"/>
    <xsl:variable name="word" select="normalize-space($text)"/>
    <xsl:variable name="namer" select="lower-case($fields($row?namer))"/>
    <xsl:sequence select="
        if ($role = ('public', 'mid')) then local:public($text)
        else if ($field = 'format') then (if ($text = '*') then $text else local:number($text, 5))
        else if ($role = 'private' and $row?types($field) = ('number', 'short')) then local:mark('number:' || $owner, $word)
        else if (matches($word, '^redacted[0-9]{1,6}$')) then local:hide($word)
        else if ($role = 'address') then local:addresses($text)
        else if ($role = 'rid') then local:each($text, '[^;,~]+', local:public#1)
        else if ($role = 'numbers') then (
          if (matches($text, '^[ \t\r\n]*[0-9]{1,10}([ \t\r\n,.x/]{1,2}[0-9]{1,10}){0,3}$') and not(f:address-type($word))
              or $text = '*')
          then $text else local:hide($text))
        else if ($role = ('identifier', 'label')) then local:each-word($text, local:number(?, 4))
        else if ($role = 'url') then local:each-word($text, local:url#1)
        else if ($role = 'extension-uri') then local:uri($word, true())
        else if ($role = 'user-fragment') then local:mark('ufrag', $word)
        else if ($role = 'random') then local:random('digest', $word)
        else if ($role = 'secret') then (
          if (matches($word, '^[A-Za-z0-9_]+:[^ ]*$')) then local:keys($word)
          else string-join(tokenize($word) ! (if (position() lt last() and lower-case(.) = $local:vocabulary?keywords?*) then .
                                              else local:random(if ($row?types($field) = 'token') then 'password' else 'key', .)), ' '))
        else if ($role = 'format-parameters')
          then local:format-parameters(if (exists($fields?format)) then distinct-values($local:encodings($fields?format)) else $owner, $text)
        else if ($role = 'parameters') then local:each($text, '(&quot;[^&quot;]*&quot;|[^ \t\r\n&quot;]+|&quot;)+', local:parameter($owner, ?))
        else if ($role = 'word-pairs') then local:each($text, '[^ \t\r\n]+([ \t\r\n]+[^ \t\r\n]+)?', function($pair) {
               let $name := tokenize($pair)[1], $value := tokenize($pair)[2]
               return if ($value) then local:name($name) || ' ' || local:parameter-value($owner, $name, $value) else local:hide($name) })
        else if ($role = 'configuration') then local:each-word($text, function($list) {
               if (matches(lower-case($list), '^\+?[a-z]{1,8}=(-(m|s|ms):?)?([\[\],|:]*[0-9]{1,10}[\[\],|:]+)*[0-9]{0,10}$')) then $list
               else '+'[starts-with($list, '+')] || local:parameter($owner, replace($list, '^\+', '')) })
        else if ($role = 'attribute' and $outer) then local:attribute($text, false())
        else if ($role = 'named-value') then (
          if (exists(local:types($owner, $namer))) then local:parameter-value($owner, $namer, $text)
          else if ($local:vocabulary?attributes($namer)?roles?* = ('attribute', 'named-value')) then local:hide($text)
          else local:attribute-value($namer, $text, false()))
        else if ($row?types($field) = 'list') then local:each-word($text, local:hide#1)
        else local:hide($text)"/>
  </xsl:function>

  <!-- Parameters -->

  <!-- The names under which any codec has a number, which is public whatever the codec. -->
  <xsl:variable name="local:numeric" select="map:merge(for $owner in map:keys($local:vocabulary?parameters)[not(starts-with(., 'a='))]
      return map:for-each($local:vocabulary?parameters($owner), function($name, $type) { map:entry($name, $type)[$type = 'number' and $name != '.'] }))"/>

  <xsl:function name="local:types" as="xs:string*">
    <xsl:param name="owners" as="xs:string*"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="own" select="$local:vocabulary?parameters?($owners)?(lower-case($name))"/>
    <xsl:sequence select="if (exists($own) or starts-with($owners[1], 'a=')) then $own else $local:numeric(lower-case($name))"/>
  </xsl:function>

  <!-- Devices part these with semicolons or spaces, and put spaces in lists of numbers too. -->
  <xsl:function name="local:format-parameters" as="xs:string">
    <xsl:param name="owners" as="xs:string*"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="one-parameter" select="'(&quot;[^&quot;;]*&quot;|[ \t\r\n]*=[ \t\r\n]*|,? [0-9]|[^ \t\r\n;=,&quot;]+|[,&quot;])+'"/>
    <xsl:sequence select="local:each($text, $one-parameter, local:parameter($owners, ?))"/>
  </xsl:function>

  <!-- A name with a value, a flag, or a value alone. -->
  <xsl:function name="local:parameter" as="xs:string">
    <xsl:param name="owners" as="xs:string*"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="name" select="replace($text, '^-|[ \t\r\n=:].*', '', 's')"/>
    <xsl:variable name="start" select="replace($text || '=', '^([^ \t\r\n=:]*[ \t\r\n]*[=:][ \t\r\n]*).*', '$1', 's')"/>
    <xsl:variable name="value" select="substring-after($text, $start)"/>
    <xsl:variable name="known" select="exists(local:types($owners, $name)) or lower-case($name) = $local:kept"/>
    <xsl:sequence select="
        if ($known and $name = translate($text, '=', '')) then $text
        else if (matches($start, '^[^ \t\r\n]+[ \t\r\n]*[=:][ \t\r\n]*$')
                 and not(matches($value, '^=*$'))
                 and ($known or (contains($start, '=') and local:is-name($name))))
          then $start || local:parameter-value($owners, $name, $value)
        else if (matches(lower-case($text), '^(urn|https?):') and $owners = 'a=extmap') then local:uri($text, false())
        else '-'[starts-with($text, '-')] || local:parameter-value($owners, '.', replace($text, '^-', ''))"/>
  </xsl:function>

  <xsl:function name="local:parameter-value" as="xs:string">
    <xsl:param name="owners" as="xs:string*"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="types" select="local:types($owners, $name)"/>
    <xsl:variable name="public" select="$types[some $values in $local:vocabulary?public-values(.) satisfies matches(lower-case($text), $values)]"/>
    <xsl:sequence select="
        if (lower-case($name) = $local:kept or $public = ('hex', 'base64', 'time-code') or ($public = 'number' and not(matches($text, '[0-9]\.[0-9]+\.[0-9]')))
            or ($public = 'word' and local:is-plain(replace($text, '^&quot;|&quot;$|^SMPTE2110\.', '')))) then $text
        else if (matches($text, '^redacted[0-9]{1,6}$')) then local:shared($name, $text)
        else if ($types = 'address') then (if (lower-case(translate($text, '/', '')) = $local:vocabulary?keywords?*) then $text else local:authority($text))
        else if ($types = 'clock') then local:clock($text)
        else if ($types = 'key') then local:keys($text)
        else if ($types = 'user-fragment') then local:mark('ufrag', $text)
        else if ($types = 'digest' and contains($text, ':'))
          then local:name(substring-before($text, ':')) || ':' || local:random('digest', substring-after($text, ':'))
        else if ($types = 'file-name') then local:each($text, '[^&quot;]+', local:repeated(?, 2))
        else if ($types = 'date') then '&quot;Thu, 01 Jan 1970 00:00:00 +0000&quot;'
        else if (matches($text, '^&quot;.*&quot;$')) then '&quot;' || local:shared($name, substring($text, 2, string-length($text) - 2)) || '&quot;'
        else local:shared($name, $text)"/>
  </xsl:function>
</xsl:stylesheet>
