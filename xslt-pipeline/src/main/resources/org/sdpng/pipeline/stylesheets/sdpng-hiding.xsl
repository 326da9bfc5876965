<?xml version="1.0" encoding="UTF-8"?>
<!-- The part of to-html that hides keys and passwords, and shows all else. Pages get passed around. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local" xmlns:sdp="urn:x-sdpng:sdp"
    xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <xsl:variable name="local:hidden" select="'(not shown)'"/>

  <!-- Free text, without the secrets that its URLs, keys and named values hold. -->
  <xsl:function name="local:shown-text" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="fold-left($local:vocabulary?secrets-in-text?*, $text, function($rest, $secret) { replace($rest, $secret, '$1&#xFDD0;$2', 'i') })
                          => replace('&#xFDD0;', $local:hidden)"/>
  </xsl:function>

  <!-- The value of a parameter, or of an attribute or a feature that the vocabulary does not know. -->
  <xsl:function name="local:shown-value" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="types" select="$local:vocabulary?parameters?*?(lower-case($name))"/>
    <xsl:sequence select="if (not($text and matches($name, $local:vocabulary?secret-name, 'i'))) then local:shown-text($text)
                          else if (some $values in $types ! $local:vocabulary?public-values(.) satisfies matches($text, $values, 'i')) then $text
                          else $local:hidden"/>
  </xsl:function>

  <!-- One field of a known attribute. What stands beside a key may be another, so only public fields are shown there. -->
  <xsl:function name="local:shown-field" as="xs:string">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="fields" as="map(*)"/>
    <xsl:param name="field" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="role" select="string($row?roles($field))"/>
    <xsl:variable name="namer" select="lower-case($fields($row?namer))"/>
    <xsl:sequence select="if (not($text)) then $text
                          else if ($row?roles?* = 'secret' and $role != 'public') then $local:hidden
                          else if ($role = 'attribute') then local:shown-attribute($text, false())
                          else if ($role = 'named-value') then substring-after(local:shown-attribute($namer || ':' || $text, false()), $namer || ':')
                          else if ($role = 'url' and starts-with($text, '?')) then '?' || $local:hidden
                          else if ($role = '') then local:shown-value($field, $text)
                          else local:shown-text($text)"/>
  </xsl:function>

  <!-- What follows a=. Only an outer attribute may hold another. Where the colon is missing, a space or = ends the name. -->
  <xsl:function name="local:shown-attribute" as="xs:string">
    <xsl:param name="attribute" as="xs:string"/>
    <xsl:param name="outer" as="xs:boolean"/>
    <xsl:variable name="start" select="replace($attribute || ':', '^(\s*[^\s:=]*[\s:=]).*$', '$1', 's')"/>
    <xsl:variable name="name" select="lower-case(translate(normalize-space($start), ':=', ''))"/>
    <xsl:variable name="text" select="substring-after($attribute, $start)"/>
    <xsl:variable name="row" select="$local:vocabulary?attributes($name)"/>
    <xsl:variable name="read" select="local:read($name, $text)"/>
    <xsl:sequence select="if (not(normalize-space($text))) then $attribute else $start || (
        if (empty($row)) then local:shown-value($name, $text)
        else if ($row?roles?* = ('attribute', 'named-value') and not($outer)) then (if ($row?roles?* = 'attribute') then $local:hidden
                                                                                      else local:shown-text($text))
        else if (exists($read)) then local:rewrite($read, local:shown-field($row, $read?fields, ?, ?))
        else if ($row?roles?* = ('secret', 'attribute')) then $local:hidden
        else local:shown-text($text))"/>
  </xsl:function>

  <!-- A line of SDP. Text that is none may be the tail of a key that a mail program wrapped. -->
  <xsl:function name="local:shown-line" as="xs:string">
    <xsl:param name="line" as="xs:string"/>
    <xsl:sequence select="if (matches($line, '^\s*a\s*=', 'i')) then 'a=' || local:shown-attribute(substring-after($line, '='), true())
                          else if (matches($line, '^\s*k\s*=', 'i')) then 'k=' || $local:hidden
                          else if (matches($line, '^\s*[a-z]\s*=', 'i')) then local:shown-text($line)
                          else replace(local:shown-text($line), '[a-z0-9+/]{16,}=*', $local:hidden, 'i')"/>
  </xsl:function>

  <!-- A feature of any package, in words. -->
  <xsl:function name="local:shown-feature" as="xs:string">
    <xsl:param name="feature" as="element()"/>
    <xsl:for-each select="$feature">
      <xsl:variable name="row" select=".[not(self::sdp:fmtp)] ! f:attribute-name(.) ! $local:vocabulary?attributes(.)"/>
      <xsl:variable name="main" select="if (@text and not(normalize-space())) then 'text' else '.'"/>
      <xsl:variable name="shown" select="if (exists($row)) then local:shown-field($row, f:fields(.), ?, ?) else
          function($field, $text) { local:shown-value(if ($field = $main) then $feature ! string((@name, local-name())[1]) else $field, $text) }"/>
      <xsl:variable name="fields" select="@* except (@name, @status, @val, @min, @max, @text[$main = 'text'])"/>
      <xsl:sequence select="string-join((local-name(),
          if (self::sdp:attribute) then local:shown-attribute(string-join((@name, @text), ':'), true())
          else if (self::sdp:line) then local:shown-line(string(@text))
          else if (self::sdp:key) then $local:hidden
          else (@name, $shown($main, f:text(.))[.], $fields ! (local-name() || '=' || $shown(local-name(), .))),
          '(optional)'[current()/@status = 'opt']), ' ')"/>
    </xsl:for-each>
  </xsl:function>
</xsl:stylesheet>
