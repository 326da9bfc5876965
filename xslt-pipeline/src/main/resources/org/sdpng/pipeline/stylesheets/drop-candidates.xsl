<?xml version="1.0" encoding="UTF-8"?>
<!-- Removes the ICE candidates that match both parameters, and moves the default address and port to one that stays. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local"
    xmlns:rtp="http://www.iana.org/sdpng/rtp" xmlns:sdp="urn:x-sdpng:sdp" xmlns:ice="urn:x-sdpng:ice"
    xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng.xsl"/>
  <xsl:import href="sdpng-configurations.xsl"/>
  <xsl:import href="sdpng-destinations.xsl"/>

  <!-- transports, comma-separated, such as tcp; any if left out -->
  <xsl:param name="protocol" as="xs:string" select="''"/>
  <!-- candidate types, comma-separated, such as host,srflx; any if left out -->
  <xsl:param name="type" as="xs:string" select="''"/>

  <xsl:function name="local:among" as="xs:boolean">
    <xsl:param name="value" as="xs:string?"/>
    <xsl:param name="list" as="xs:string"/>
    <xsl:sequence select="empty(f:list($list)) or lower-case($value) = f:list($list)"/>
  </xsl:function>

  <!-- The fields of a candidate, and whether it goes. A peer may still use a malformed one, so that is read by position. -->
  <xsl:function name="local:candidate" as="map(*)?">
    <xsl:param name="feature" as="element()"/>
    <xsl:for-each select="local:statement($feature)[?name = 'candidate']">
      <xsl:variable name="words" select="tokenize(lower-case(?text))"/>
      <xsl:variable name="fields" select="map:merge((if (exists(?text)) then local:fields(?name, ?text) else f:fields($feature), map {
          'transport': $words[3], '.': $words[5], 'port': $words[6], 'type': subsequence($words, (index-of($words, 'typ')[1] + 1, 8)[1], 1)}))"/>
      <xsl:sequence select="map:merge(($fields, map {'capability': ?capability, 'socket': local:socket($fields?transport, $fields('.'), $fields?port),
                                                     'goes': local:among($fields?transport, $protocol) and local:among($fields?type, $type)}))"/>
    </xsl:for-each>
  </xsl:function>

  <!-- Whether some candidates lose a socket, for each socket that they have. -->
  <xsl:function name="local:lost" as="map(xs:string, xs:boolean)">
    <xsl:param name="candidates" as="map(*)*"/>
    <xsl:sequence select="map:merge(($candidates[not(?goes)], $candidates) ! map:entry(?socket, ?goes))"/>
  </xsl:function>

  <xsl:variable name="local:lost" select="local:lost(//(ice:candidate | sdp:attribute) ! local:candidate(.))"/>

  <xsl:template match="/">
    <xsl:for-each select="f:list($type)[not(. = ('host', 'srflx', 'prflx', 'relay'))]">
      <xsl:message error-code="f:no-match">ICE has no candidate type '{.}'; there are: host, srflx, prflx, relay</xsl:message>
    </xsl:for-each>
    <xsl:variable name="rest">
      <xsl:apply-templates/>
    </xsl:variable>
    <xsl:variable name="streams" select="sdpng/cfg/component ! (let $position := position() return .[f:in-use(.)] ! local:destination(.) ! map:merge((., map {
        'position': $position, 'socket': local:socket(?protocol, ?address, ?port),
        'candidates': (?transport/(ice:candidate | sdp:attribute) ! local:candidate(.))[empty(?capability)]})))[?port != 0]"/>
    <!-- A bundled stream may have its group's address and port, and no candidates of its own. -->
    <xsl:variable name="shared" select="map:merge($streams[exists(?candidates)] ! map:entry(?socket, ?candidates))"/>
    <xsl:variable name="ice" select="exists(//(ice:ice-ufrag | sdp:attribute)[f:attribute-name(.) = 'ice-ufrag'])"/>
    <xsl:sequence select="local:set-on-streams($rest, map:merge($streams ! map:entry(?position,
                            local:new-default(., if (exists(?candidates)) then ?candidates else $shared(?socket), $ice))))"/>
  </xsl:template>

  <xsl:template match="ice:candidate | sdp:attribute[local:statement(.)?name = 'candidate']">
    <xsl:variable name="candidate" select="local:candidate(.)"/>
    <xsl:choose>
      <xsl:when test="$candidate?goes"/>
      <!-- Its related address would give away the candidate that goes (RFC 8839 section 5.1). -->
      <xsl:when test="$candidate[exists(?raddr)] ! $local:lost(local:socket(?transport, ?raddr, ?rport))">
        <xsl:sequence select="local:with-fields(., map {'raddr': local:nowhere($candidate?raddr), 'rport': 9})"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:next-match/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="sdp:attribute[f:attribute-name(.) = 'pcfg']" priority="1">
    <xsl:variable name="gone" select="(local:capabilities-in(.) ! local:candidate(.))[?goes]"/>
    <xsl:sequence select="local:configuration-without(., map:merge($gone ! map:entry(?capability, false())))"/>
  </xsl:template>

  <xsl:function name="local:nowhere" as="xs:string">
    <xsl:param name="address" as="xs:string"/>
    <xsl:sequence select="if (contains($address, ':')) then '::' else '0.0.0.0'"/>
  </xsl:function>

  <!-- The candidate that stays and is likeliest to work (RFC 8445 section 5.1.4), as an address and a port. -->
  <xsl:function name="local:best" as="map(*)?">
    <xsl:param name="stream" as="map(*)"/>
    <xsl:param name="candidates" as="map(*)*"/>
    <xsl:param name="component" as="xs:integer"/>
    <xsl:variable name="fit" select="$candidates[not(?goes)][number(?component) = $component][lower-case(?transport) = $stream?protocol]
                                     [f:address-type(?('.'))]
                                     [not(contains(lower-case(normalize-space(?extensions)), 'tcptype active'))]
                                     [?port castable as xs:integer]"/>
    <xsl:sequence select="sort($fit, (), function($candidate) { $candidate ! (
                            f:address-type(?('.')) != string(f:address-type($stream?address)),
                            (index-of(('relay', 'srflx'), lower-case(?type)), 3)[1], -number(?priority)) })[1]
                          ! map {'address': ?('.'), 'port': xs:integer(?port)}"/>
  </xsl:function>

  <!-- The default destination must be a candidate, or else 0.0.0.0 port 9, or the peer gives up ICE (RFC 8839 section 4.2.5). -->
  <xsl:function name="local:new-default" as="element()*">
    <xsl:param name="stream" as="map(*)"/>
    <xsl:param name="candidates" as="map(*)*"/>
    <xsl:param name="ice" as="xs:boolean"/>
    <xsl:variable name="lost" select="local:lost($candidates)"/>
    <xsl:variable name="nowhere" select="map {'address': local:nowhere($stream?address), 'port': 9}[$ice]"/>
    <xsl:variable name="moved" select="(local:best($stream, $candidates, 1), $nowhere)[1][$lost($stream?socket)]"/>
    <xsl:variable name="media" select="($moved, $stream)[1]"/>
    <xsl:variable name="rtcp-socket" select="local:socket($stream?protocol, $stream?rtcp-address, $stream?rtcp-port)"/>
    <xsl:variable name="second" select="local:best($stream, $candidates, 2)"/>
    <xsl:variable name="rtcp-moved" select="if ($rtcp-socket = $stream?socket) then $moved
                                            else if ($lost($rtcp-socket)) then ($second, $nowhere)[1]
                                            else $moved[not(map:contains($lost, $rtcp-socket))][$stream?rtcp-address = $stream?address]
                                                 ! ($second, $nowhere)[1]"/>
    <xsl:variable name="rtcp" select="($rtcp-moved, map {'address': $stream?rtcp-address, 'port': $stream?rtcp-port})[1]"/>
    <xsl:for-each select="$moved">
      <xsl:if test="?address = local:nowhere(?address)">
        <xsl:message>
          <xsl:text>stream {$stream?position} has no candidate left to be its default, so it has {?address} port 9; </xsl:text>
          <xsl:text>to strip ICE and keep the address, use drop-attributes names=candidate</xsl:text>
        </xsl:message>
      </xsl:if>
      <xsl:if test="$stream?transport/rtp:network[not(tokenize(.) = f:address-type($moved?address))]">
        <rtp:network>{f:address-type(?address)}</rtp:network>
      </xsl:if>
      <rtp:ip-addr>{?address}</rtp:ip-addr>
      <xsl:sequence select="local:port($stream, ?port)"/>
    </xsl:for-each>
    <xsl:if test="exists(($moved, $rtcp-moved))
                  and ($stream?rtcp or (exists($second) and not($rtcp?address = $media?address and $rtcp?port = $media?port + 1)))">
      <rtp:rtcp-port>
        <xsl:if test="$stream?rtcp/@address or $rtcp?address != $media?address">
          <xsl:attribute name="net" select="'IN'"/>
          <xsl:attribute name="type" select="(f:address-type($rtcp?address), $stream?rtcp/@type, 'IP4')[1]"/>
          <xsl:attribute name="address" select="$rtcp?address"/>
        </xsl:if>
        <xsl:value-of select="$rtcp?port"/>
      </rtp:rtcp-port>
    </xsl:if>
  </xsl:function>
</xsl:stylesheet>
