<?xml version="1.0" encoding="UTF-8"?>
<!-- Sets the port of the streams that are in use. Each further stream gets the next even port. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local"
    xmlns:rtp="http://www.iana.org/sdpng/rtp" xmlns:sdp="urn:x-sdpng:sdp" xmlns:ice="urn:x-sdpng:ice"
    xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng.xsl"/>
  <xsl:import href="sdpng-destinations.xsl"/>

  <!-- the first port, from 1 to 65535 -->
  <xsl:param name="value" as="xs:string" required="yes"/>
  <!-- media types, comma-separated; every stream if left out -->
  <xsl:param name="media" as="xs:string" select="'*'"/>

  <xsl:variable name="local:bundles" select="map:merge(for $group in /sdpng/def/sdp:session/sdp:group[local:is-bundle(.)]
                                                       return tokenize($group/@mids) ! map:entry(., generate-id($group)))"/>

  <!-- Streams that share a port in a bundle have one key, and go on sharing. -->
  <xsl:variable name="local:streams" as="map(*)*" select="/sdpng/cfg/component ! (
      let $component := ., $destination := local:destination(.) return map:merge(($destination, map {
        'position': position(), 'chosen': f:list($media) = ('*', lower-case(f:media(.))),
        'obstacle': if (not(f:in-use(.))) then 'is disabled'
                    else if ($destination?port = 0 and $destination?transport/sdp:bundle-only) then 'takes the port of its BUNDLE group'
                    else if (not(alt/(rtp:udp | sdp:transport))) then 'has no transport' else (),
        'key': (f:mid(.) ! $local:bundles(.) ! (. || ' ' || $destination?port), generate-id())[1], 'rtp': exists(alt/rtp:udp)})))"/>

  <xsl:variable name="local:ports" as="map(*)" select="fold-left($local:streams[?chosen][empty(?obstacle)], map {'next': xs:integer($value)},
      function($ports, $stream) {
        if (map:contains($ports, $stream?key)) then $ports
        else map:put($ports, $stream?key, $ports?next) => map:put('next', $ports?next + 2 * xs:integer(($stream?count, 1)[1])) })"/>

  <!-- RTCP follows if it was on the same port or on the next. -->
  <xsl:variable name="local:moving" as="map(*)*" select="for $stream in $local:streams[empty(?obstacle)], $port in $local:ports($stream?key)
      return map:merge(($stream, map {'new': $port, 'new-rtcp': ($stream?rtcp-port - $stream?port)[. = (0, 1)] ! ($port + .)}))"/>

  <xsl:variable name="local:moves" select="map:merge($local:moving[exists(?port)] ! (
      map:entry(local:socket(?protocol, ?address, ?port), ?new),
      .[?rtp][exists(?new-rtcp)] ! map:entry(local:socket(?protocol, ?rtcp-address, ?rtcp-port), ?new-rtcp)))"/>

  <xsl:template match="/">
    <xsl:sequence select="f:require('value', if (number($value) le 65535) then $value else '', '[1-9][0-9]{0,4}',
                                    'a port from 1 to 65535; for port 0, use disable-media')"/>
    <xsl:call-template name="local:warn-of-missing-media">
      <xsl:with-param name="media" select="f:list($media)"/>
    </xsl:call-template>
    <xsl:for-each select="$local:streams[?chosen][exists(?obstacle)][?obstacle = 'is disabled' or not(f:list($media) = '*')]">
      <xsl:message error-code="f:no-match">stream {?position} {?obstacle}, so its port stays</xsl:message>
    </xsl:for-each>
    <xsl:for-each select="$local:streams[empty(?obstacle)][not(map:contains($local:ports, ?key))][?port = $local:moving?new]
                          [map:contains(map:merge($local:moving ! map:entry(local:socket(?protocol, ?address, ?new), .)),
                                        local:socket(?protocol, ?address, ?port))]">
      <xsl:message>stream {?position} has port {?port} too</xsl:message>
    </xsl:for-each>
    <xsl:variable name="rest">
      <xsl:apply-templates/>
    </xsl:variable>
    <xsl:sequence select="local:set-on-streams($rest, map:merge($local:moving ! map:entry(?position, local:new-ports(.))))"/>
  </xsl:template>

  <xsl:function name="local:new-ports" as="element()*">
    <xsl:param name="stream" as="map(*)"/>
    <xsl:for-each select="$stream">
      <xsl:if test="(?new, ?new-rtcp[$stream?rtcp]) > 65535">
        <xsl:message terminate="yes">stream {?position} would need a port above 65535; give a lower value=</xsl:message>
      </xsl:if>
      <xsl:choose>
        <xsl:when test="exists(?port)">
          <xsl:sequence select="local:port(., ?new)"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:element name="{if (?rtp) then 'rtp:rtp-port' else 'sdp:port'}">{?new}</xsl:element>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:copy select="?rtcp[exists($stream?new-rtcp)]">
        <xsl:copy-of select="@* except @val"/>
        <xsl:value-of select="$stream?new-rtcp"/>
      </xsl:copy>
      <xsl:if test="?rtcp and empty(?new-rtcp) and ?rtcp-port != 9">
        <xsl:message>stream {?position} has its RTCP on port {?rtcp-port}, away from its media, and that stays</xsl:message>
      </xsl:if>
      <!-- The last URI of an MSRP path is the endpoint's own, and has the stream's port (RFC 4975 section 8.1). -->
      <xsl:copy select="?transport/sdp:path[1]">
        <xsl:copy-of select="@*"/>
        <xsl:attribute name="list" select="replace(@list, ':' || $stream?port || '([/;]\S*)$', ':' || $stream?new || '$1')"/>
      </xsl:copy>
    </xsl:for-each>
  </xsl:function>

  <!-- The default destination must stay one of the candidates (RFC 8839 section 4.2.5). -->
  <xsl:template match="(ice:candidate | sdp:attribute)[f:attribute-name(.) = 'candidate']">
    <xsl:sequence select="local:with-fields(., f:fields(.) ! map {'port': $local:moves(local:socket(?transport, ?('.'), ?port)),
                                                                  'rport': $local:moves(local:socket(?transport, ?raddr, ?rport))})"/>
  </xsl:template>
</xsl:stylesheet>
