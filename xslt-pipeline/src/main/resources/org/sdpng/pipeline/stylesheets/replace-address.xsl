<?xml version="1.0" encoding="UTF-8"?>
<!-- Replaces one whole address wherever it stands, and keeps the address type right. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local"
    xmlns:rtp="http://www.iana.org/sdpng/rtp" xmlns:sdp="urn:x-sdpng:sdp" xpath-default-namespace="http://www.iana.org/sdpng"
    exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng.xsl"/>
  <xsl:import href="sdpng-addresses.xsl"/>

  <!-- an IPv4 or IPv6 address, or a host name -->
  <xsl:param name="from" as="xs:string" required="yes"/>
  <!-- the address or host name that takes its place -->
  <xsl:param name="to" as="xs:string" required="yes"/>

  <xsl:variable name="old" select="f:normal-address($from)"/>
  <xsl:variable name="type" select="f:address-type($to)"/>
  <!-- What a text must have if the address is in it. IPv6 has many spellings. -->
  <xsl:variable name="telltale" select="if (contains($old, ':')) then ':' else $old"/>

  <xsl:function name="local:is-old" as="xs:boolean">
    <xsl:param name="address" as="xs:string?"/>
    <xsl:sequence select="f:normal-address(normalize-space($address)) = $old"/>
  </xsl:function>

  <xsl:function name="local:replace" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if (not(contains(lower-case($text), $telltale))) then $text
                          else f:map-addresses($text, function($word) { if (local:is-old($word)) then $to else $word })"/>
  </xsl:function>

  <xsl:template match="/">
    <xsl:for-each select="map {'from': $from}, map {'to': $to}">
      <xsl:if test="not(f:address-type(?*))">
        <xsl:sequence select="f:require(map:keys(.), ?*, '([A-Za-z0-9_-]+\.)*[A-Za-z0-9_-]*[A-Za-z][A-Za-z0-9_-]*', 'an address or a host name')"/>
      </xsl:if>
    </xsl:for-each>
    <xsl:next-match/>
  </xsl:template>

  <xsl:template match="text()">{local:replace(.)}</xsl:template>
  <xsl:template match="@*">
    <xsl:attribute name="{name()}" namespace="{namespace-uri()}" select="local:replace(.)"/>
  </xsl:template>

  <xsl:variable name="local:addressless" select="$local:vocabulary?attributes?*[?roles?* = ('secret', 'random', 'user-fragment', 'extension-uri')
                                                 or empty(?roles?*[not(. = ('public', 'mid'))])] ! lower-case(?name)"/>

  <!-- Names, identifiers and keys hold no address, whatever they look like. -->
  <xsl:template priority="1" match="@name | @ref[not(parent::part)] | @media | @status | part[@type = 'SDP-layout'] | constraints
                                    | *:encoding | (cap | def | alt)/*/*[not(self::sdp:attribute)][f:attribute-name(.) = $local:addressless]">
    <xsl:copy-of select="."/>
  </xsl:template>

  <xsl:template match="rtp:rtcp-port[local:is-old(@address)]/@type[exists($type)]
                       | sdp:source-filter[local:is-old(@address)]/@type[exists($type)][. != '*']">
    <xsl:attribute name="type" select="$type"/>
  </xsl:template>

  <!-- A filter whose addresses are of both types has the type * (RFC 4570 section 3). -->
  <xsl:template match="sdp:source-filter[tokenize(@address || ' ' || @sources)[local:is-old(.)]]/@type" priority="1">
    <xsl:variable name="types" select="distinct-values(tokenize(local:replace(../@address || ' ' || ../@sources)) ! f:address-type(.))"/>
    <xsl:attribute name="type" select="if ($types[2] or . = '*') then '*' else ($types, .)[1]"/>
  </xsl:template>

  <xsl:variable name="networks" select="map:merge(//*[rtp:ip-addr] ! map:entry(generate-id(), f:value(., 'network')))"/>

  <!-- Only IPv4 multicast has a time to live, and only multicast a count (RFC 8866 section 5.7). -->
  <xsl:template match="rtp:ip-addr[local:is-old(.)]">
    <xsl:variable name="network" select="$networks(generate-id(..))"/>
    <xsl:if test="$type and $network and . is ../rtp:ip-addr[1] and not(../rtp:network) and not(tokenize($network) = $type)
                  and not(map:contains($moved-networks, generate-id(f:feature(.., 'network')[1])))">
      <rtp:network>{$type}</rtp:network>
    </xsl:if>
    <xsl:copy>
      <xsl:copy-of select="@* except (@type, @ttl, @count), @count[f:is-multicast($to)]"/>
      <xsl:if test="not($type) and (@type or not($network))">
        <xsl:attribute name="type" select="(@type, f:address-type($from), 'IP4')[1]"/>
      </xsl:if>
      <xsl:if test="$type = 'IP4' and f:is-multicast($to)">
        <xsl:attribute name="ttl" select="(@ttl, 1)[1]"/>
      </xsl:if>
      <xsl:value-of select="$to"/>
    </xsl:copy>
  </xsl:template>

  <!-- Streams share rtp:network, so it changes only if all their addresses do. Otherwise the template above overrides it. -->
  <xsl:variable name="moved-networks" as="map(*)"
      select="map:merge(//rtp:network[$type][not(tokenize(.) = $type)][../rtp:ip-addr[1][local:is-old(.)] or
                          (let $addresses := f:heirs(..)/rtp:ip-addr
                           return exists($addresses) and (every $address in $addresses satisfies local:is-old($address)))]
                        ! map:entry(generate-id(), true()))"/>

  <xsl:template match="rtp:network[map:contains($moved-networks, generate-id())]/text()">{$type}</xsl:template>
</xsl:stylesheet>
