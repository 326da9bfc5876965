<?xml version="1.0" encoding="UTF-8"?>
<!-- What drop-candidates and set-port share: where a stream takes its media, and the candidates that say the same. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local" xmlns:rtp="http://www.iana.org/sdpng/rtp"
    xmlns:sdp="urn:x-sdpng:sdp" xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng-addresses.xsl"/>

  <!-- A stream's transport with its address, its ports, and where RTCP goes (RFC 3605). A stream with no port has none. -->
  <xsl:function name="local:destination" as="map(*)?">
    <xsl:param name="component" as="element(component)"/>
    <xsl:variable name="transport" select="f:transport($component/alt[f:in-use(.)][rtp:udp | sdp:transport][1])"/>
    <xsl:variable name="address" select="normalize-space(($transport/rtp:ip-addr, root($component)/sdpng/def/sdp:session/rtp:ip-addr)[1])"/>
    <xsl:variable name="rtcp" select="$transport/rtp:rtcp-port[1][f:text(.) castable as xs:integer]"/>
    <xsl:variable name="stated" select="normalize-space(($transport/(rtp:profile | sdp:protocol))[1])"/>
    <xsl:variable name="protocol" select="if (starts-with(upper-case($stated), 'TCP')) then 'tcp' else 'udp'"/>
    <xsl:sequence select="($transport/(rtp:rtp-port | sdp:port))[1][f:text(.) castable as xs:integer] ! (let $port := xs:integer(f:text(.)) return
        map {'transport': $transport, 'protocol': $protocol, 'address': $address, 'port': $port, 'count': @count,
             'rtcp': $rtcp, 'rtcp-address': string(($rtcp/@address, $address)[1]), 'rtcp-port': ($rtcp ! xs:integer(f:text(.)), $port + 1)[1]})"/>
  </xsl:function>

  <!-- One spelling for a place that packets can go to. -->
  <xsl:function name="local:socket" as="xs:string">
    <xsl:param name="protocol" as="xs:string?"/>
    <xsl:param name="address" as="xs:string?"/>
    <xsl:param name="port"/>
    <xsl:sequence select="lower-case($protocol) || ' ' || f:normal-address(string($address)) || ' ' || number($port)"/>
  </xsl:function>

  <!-- The feature for a port of a stream. -->
  <xsl:function name="local:port" as="element()">
    <xsl:param name="destination" as="map(*)"/>
    <xsl:param name="port" as="xs:integer"/>
    <xsl:copy select="($destination?transport/(rtp:rtp-port | sdp:port))[1]">
      <xsl:copy-of select="@* except @val"/>
      <xsl:value-of select="$port"/>
    </xsl:copy>
  </xsl:function>

  <!-- A feature with other values for some of the fields that it has, whether it is structured or carried. -->
  <xsl:function name="local:with-fields" as="element()">
    <xsl:param name="feature" as="element()"/>
    <xsl:param name="values" as="map(*)"/>
    <xsl:variable name="change" select="function($field, $old) { string(($values($field), $old)[1]) }"/>
    <xsl:copy select="$feature">
      <xsl:for-each select="@*">
        <xsl:attribute name="{name()}" namespace="{namespace-uri()}"
            select="(self::attribute(text)[parent::sdp:attribute] ! local:read(f:attribute-name(..), .) ! local:rewrite(., $change), $change(name(), .))[1]"/>
      </xsl:for-each>
      <xsl:copy-of select="node()"/>
    </xsl:copy>
  </xsl:function>
</xsl:stylesheet>
