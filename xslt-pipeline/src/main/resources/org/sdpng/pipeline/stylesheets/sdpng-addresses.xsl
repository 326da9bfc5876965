<?xml version="1.0" encoding="UTF-8"?>
<!-- What replace-address and redact share: finding whole addresses in text. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local" xpath-default-namespace="http://www.iana.org/sdpng"
    exclude-result-prefixes="#all" expand-text="yes">
  <xsl:variable name="local:octet" select="'(25[0-5]|2[0-4][0-9]|[01]?[0-9]?[0-9])'"/>

  <!-- IP4 or IP6 for a literal address, and nothing for anything else. -->
  <xsl:function name="f:address-type" as="xs:string?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if (matches($text, '^(' || $local:octet || '\.){3}' || $local:octet || '$')) then 'IP4'
                          else if (exists(local:groups($text))) then 'IP6' else ()"/>
  </xsl:function>

  <!-- One spelling for all the ways to write an address or a host name. -->
  <xsl:function name="f:normal-address" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="(string-join(local:groups($text), ':')[.], lower-case($text))[1]"/>
  </xsl:function>

  <xsl:function name="f:is-multicast" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="exists(f:address-type($text)) and matches(lower-case($text), '^(22[4-9]\.|23[0-9]\.|ff[0-9a-f]{2}:)')"/>
  </xsl:function>

  <!-- The groups of an IPv6 address, with :: written out (RFC 4291 section 2.2), or nothing if it is not one. -->
  <xsl:function name="local:groups" as="xs:string*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:if test="contains($text, ':') and string-length($text) le 45">
      <xsl:variable name="halves" select="tokenize(lower-case($text), '::')"/>
      <xsl:variable name="stated" select="$halves ! tokenize(., ':')"/>
      <xsl:variable name="dotted" select="matches($stated[last()], '^[0-9]{1,3}(\.[0-9]{1,3}){3}$')"/>
      <xsl:variable name="missing" select="8 - count($stated) - count($dotted[.])"/>
      <xsl:if test="(if (count($halves) = 1) then $missing = 0 else count($halves) = 2 and $missing gt 0)
                    and (every $group in $stated[not($dotted and position() = last())] satisfies matches($group, '^[0-9a-f]{1,4}$'))">
        <xsl:sequence select="(tokenize($halves[1], ':'), (1 to $missing) ! '0', tokenize($halves[2], ':')) ! replace(., '^0+(.)', '$1')"/>
      </xsl:if>
    </xsl:if>
  </xsl:function>

  <!--
    Passes each whole address, host name or other word of a text through a function. An IP4 or IP6 before a changed
    address is kept right, and so are the brackets that IPv6 needs in a URL or before a port.
  -->
  <xsl:function name="f:map-addresses" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="change" as="function(xs:string) as xs:string"/>
    <xsl:variable name="has-url" select="matches($text, '://|sips?:')"/>
    <xsl:value-of>
      <xsl:analyze-string select="$text" regex="(IP[46] +|//|@)?(\[([0-9A-Fa-f:.]+)\]|[._-]+|[A-Za-z0-9:._-]*[A-Za-z0-9:])">
        <xsl:matching-substring>
          <xsl:variable name="before" select="regex-group(1)"/>
          <xsl:variable name="bracketed" select="regex-group(3) != ''"/>
          <xsl:variable name="old" select="local:pieces(regex-group(if ($bracketed) then 3 else 2))"/>
          <xsl:variable name="new" select="$old ! (if (.) then $change(.) else .)"/>
          <xsl:variable name="type" select="f:address-type($new[1])"/>
          <xsl:choose>
            <xsl:when test="deep-equal($old, $new)">{.}</xsl:when>
            <xsl:otherwise>
              <xsl:value-of select="if (starts-with($before, 'IP') and $type) then $type || substring($before, 4) else $before"/>
              <xsl:value-of separator=":" select="for $i in 1 to count($new) return $new[$i] ! (
                  if ($bracketed and not(matches(., '^[A-Za-z0-9._-]+$'))
                      or f:address-type(.) = 'IP6' and ($i lt count($new) or ($has-url and $before = ('//', '@'))))
                  then '[' || . || ']' else .)"/>
            </xsl:otherwise>
          </xsl:choose>
        </xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <!-- Splits at the colons that are not inside an IPv6 address: host:port, name:address, address:port. -->
  <xsl:function name="local:pieces" as="xs:string*">
    <xsl:param name="run" as="xs:string"/>
    <xsl:variable name="rest" select="substring-after($run, ':')"/>
    <xsl:variable name="front" select="replace($run, ':[0-9]{1,5}$', '')"/>
    <xsl:sequence select="if (not(contains($run, ':')) or f:address-type($run)) then $run
                          else if (f:address-type($rest) and not(matches(lower-case($run), '^[0-9a-f]{0,4}:'))) then (substring-before($run, ':'), $rest)
                          else if (f:address-type($front)) then ($front, substring-after($run, $front || ':'))
                          else tokenize($run, ':')"/>
  </xsl:function>
</xsl:stylesheet>
