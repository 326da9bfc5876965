<?xml version="1.0" encoding="UTF-8"?>
<!-- The part of the library that knows attributes, whether structured or carried. Import sdpng.xsl, which imports this. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:fn="http://www.w3.org/2005/xpath-functions"
    xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local" xmlns:sdp="urn:x-sdpng:sdp"
    xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <!-- The build writes this table from sdpng's vocabulary. Its names are in lower case. -->
  <xsl:variable name="local:vocabulary" as="map(*)" select="json-doc('sdpng-vocabulary.json')"/>

  <!-- The name of the a= line that a feature stands for, in lower case, if it stands for one. -->
  <xsl:function name="f:attribute-name" as="xs:string?">
    <xsl:param name="feature" as="element()"/>
    <xsl:sequence select="$feature ! (if (self::sdp:attribute) then lower-case(normalize-space(@name))
                                      else if (self::sdp:direction) then normalize-space()
                                      else if (self::sdp:fmtp) then local-name()
                                      else $local:vocabulary?elements('{' || namespace-uri() || '}' || local-name()))"/>
  </xsl:function>

  <!-- The fields of a known attribute by name, with the content as '.'. A malformed one has none. -->
  <xsl:function name="f:fields" as="map(xs:string, xs:string)">
    <xsl:param name="feature" as="element()"/>
    <xsl:sequence select="$feature ! (if (self::sdp:attribute) then local:fields(f:attribute-name(.), @text)
                                      else map:merge((@* ! map:entry(name(), string()), map:entry('.', f:text(.)))))"/>
  </xsl:function>

  <xsl:function name="local:fields" as="map(xs:string, xs:string)">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="(local:read($name, $text)?fields, map {})[1]"/>
  </xsl:function>

  <!-- A value as its attribute's grammar reads it: the match, the names of its groups, and the fields. Nothing if it does not fit. -->
  <xsl:function name="local:read" as="map(*)?">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="(for $form in $local:vocabulary?attributes($name)?forms?*,
                               $match in analyze-string(':' || $text, $form?pattern, 's')/fn:match
                           return map {'match': $match, 'names': $form?fields,
                                       'fields': map:merge($match/fn:group[string()] ! map:entry($form?fields(xs:integer(@nr)), string()))})[1]"/>
  </xsl:function>

  <!-- The value that was read, with each field passed through a function of its name and its text. -->
  <xsl:function name="local:rewrite" as="xs:string">
    <xsl:param name="read" as="map(*)"/>
    <xsl:param name="change" as="function(xs:string, xs:string) as xs:string"/>
    <xsl:sequence select="substring(string-join($read?match/node()[string()] ! (if (@nr) then $change($read?names(xs:integer(@nr)), .) else .)), 2)"/>
  </xsl:function>

  <!-- What a feature states: a name, a text if it is carried, and for a=acap the same of the attribute that it holds, with its number. -->
  <xsl:function name="local:statement" as="map(*)">
    <xsl:param name="feature" as="element()"/>
    <xsl:variable name="name" select="string(f:attribute-name($feature))"/>
    <xsl:variable name="held" select="$feature[$name = 'acap'] ! f:fields(.)[exists(?attribute)]"/>
    <xsl:sequence select="if (empty($held)) then map {'name': $name, 'text': $feature/self::sdp:attribute/string(@text)}
                          else map {'name': lower-case(normalize-space(substring-before($held?attribute || ':', ':'))),
                                    'text': substring-after($held?attribute, ':'), 'capability': xs:integer($held?number)}"/>
  </xsl:function>

  <!-- What an encoding does in its stream: media, events, comfort-noise, retransmission, redundancy or error-correction. -->
  <xsl:function name="f:codec-role" as="xs:string">
    <xsl:param name="encoding" as="xs:string?"/>
    <xsl:sequence select="($local:vocabulary?codecs(lower-case($encoding))?role, 'media')[1]"/>
  </xsl:function>

  <!-- An sdp:fmtp's parameters as text: several, where a device parts them with spaces or commas and not with semicolons. -->
  <xsl:function name="local:parameters-of" as="xs:string*">
    <xsl:param name="fmtp" as="element()"/>
    <xsl:variable name="text" select="string-join(($fmtp/@name, f:text($fmtp)[. or $fmtp/@text]), '=')"/>
    <xsl:sequence select="if (contains($text, '&quot;') or (not($fmtp/@text) and contains($text, ' '))) then $text
                          else tokenize(replace($text, ',?[ \t\r\n]+([A-Za-z])|,([A-Za-z][A-Za-z0-9_-]*=[^=,])', '&#10;$1$2'), '\n')"/>
  </xsl:function>
</xsl:stylesheet>
