<?xml version="1.0" encoding="UTF-8"?>
<!-- The part of the library that edits streams. Import sdpng.xsl, which imports this. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local"
    xmlns:rtp="http://www.iana.org/sdpng/rtp" xmlns:sdp="urn:x-sdpng:sdp"
    xmlns:con="urn:x-sdpng:constraints" xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all"
    expand-text="yes">
  <xsl:mode name="local:set" on-no-match="shallow-copy"/>
  <xsl:mode name="local:disable" on-no-match="shallow-copy"/>
  <xsl:mode name="local:remove" on-no-match="shallow-copy"/>

  <!-- Nodes by identity, so that asking whether one is among them takes constant time. -->
  <xsl:function name="local:index" as="map(xs:string, node())">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:sequence select="map:merge($nodes ! map:entry(generate-id(), .))"/>
  </xsl:function>

  <!-- The document with a feature set on the transports of some components, and of no others. -->
  <xsl:function name="f:set-on-transport" as="document-node()">
    <xsl:param name="document" as="document-node()"/>
    <xsl:param name="components" as="element(component)*"/>
    <xsl:param name="feature" as="element()"/>
    <xsl:sequence select="f:set($document, local:holders($components, $feature), $feature)"/>
  </xsl:function>

  <!-- The elements on which features must be set so that they hold for these components alone. -->
  <xsl:function name="local:holders" as="element()*">
    <xsl:param name="components" as="element(component)*"/>
    <xsl:param name="features" as="element()*"/>
    <xsl:variable name="uses" select="$components/alt/(rtp:udp | sdp:transport)"/>
    <xsl:variable name="chosen" select="local:index($uses)"/>
    <xsl:for-each-group select="$uses" group-by="generate-id(f:target(.))">
      <!-- A definition that other streams share stays as it is, and each alt overrides it. -->
      <xsl:variable name="private" select="f:target(.)[parent::def][every $heir in tail(f:heirs(.)) satisfies $chosen(generate-id($heir))]"/>
      <xsl:sequence select="$private, current-group()[empty($private) or *[some $feature in $features satisfies local:same(., $feature)]]"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The document with other features for each stream, which a map gives by the component's position. -->
  <xsl:function name="local:set-on-streams" as="document-node()">
    <xsl:param name="document" as="document-node()"/>
    <xsl:param name="changes" as="map(xs:integer, element()*)"/>
    <xsl:apply-templates select="$document" mode="local:set">
      <xsl:with-param name="holders" tunnel="yes" select="map:merge($document/sdpng/cfg/component ! (
          let $features := $changes(position()) return local:holders(.[$features], $features) ! map:entry(generate-id(), $features)))"/>
    </xsl:apply-templates>
  </xsl:function>

  <!-- The document with a feature set on some elements: in the place of the old one, or else at the end. -->
  <xsl:function name="f:set" as="document-node()">
    <xsl:param name="document" as="document-node()"/>
    <xsl:param name="holders" as="element()*"/>
    <xsl:param name="feature" as="element()"/>
    <xsl:apply-templates select="$document" mode="local:set">
      <xsl:with-param name="holders" select="map:merge($holders ! map:entry(generate-id(), $feature))" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:template match="cap/* | def/* | alt/*" mode="local:set">
    <xsl:param name="holders" tunnel="yes"/>
    <xsl:variable name="features" select="$holders(generate-id())"/>
    <xsl:variable name="old" select="for $feature in $features return *[local:same(., $feature)][1]"/>
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:for-each select="node()">
        <xsl:variable name="new" select="$features[current()/self::*][local:same(., current())]"/>
        <xsl:variable name="kept" select="@name, @status"/>
        <xsl:copy-of select=".[empty($new)]"/>
        <xsl:copy select="$new[current() intersect $old]">
          <xsl:copy-of select="@*, $kept, node()"/>
        </xsl:copy>
      </xsl:for-each>
      <xsl:copy-of select="$features[let $feature := . return empty($old[local:same(., $feature)])]"/>
    </xsl:copy>
  </xsl:template>

  <xsl:function name="local:same" as="xs:boolean">
    <xsl:param name="one" as="element()"/>
    <xsl:param name="other" as="element()"/>
    <xsl:sequence select="node-name($one) = node-name($other) and lower-case($one/@name) = lower-case($other/@name)"/>
  </xsl:function>

  <!--
    The document with some components switched off: port 0 in SDP, and out of their BUNDLE group. Under RTSP the port is
    settled later and 0 means nothing (RFC 7826 appendix D.1.2), so there they are removed.
  -->
  <xsl:function name="f:disable" as="document-node()">
    <xsl:param name="document" as="document-node()"/>
    <xsl:param name="components" as="element(component)*"/>
    <xsl:variable name="mids" select="map:merge(for $component in $components return f:mid($component) ! map:entry(., $component))"/>
    <xsl:choose>
      <xsl:when test="$document/sdpng/(cap | def | cfg/component/alt)/*/*[f:attribute-name(.) = 'control']">
        <xsl:variable name="alts" select="local:index($components/alt)"/>
        <xsl:variable name="orphans" select="$document/sdpng/(cap | def)/*[f:heirs(.)[2]]
                                             [every $last in f:heirs(.)[not(f:heirs(.)[2])] satisfies $alts(generate-id($last/..))]"/>
        <xsl:apply-templates select="$document" mode="local:remove">
          <xsl:with-param name="gone" select="local:index(($components, $orphans))" tunnel="yes"/>
          <xsl:with-param name="mids" select="$mids" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="local:switch-off($document, $components, $mids)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="local:switch-off" as="document-node()">
    <xsl:param name="document" as="document-node()"/>
    <xsl:param name="components" as="element(component)*"/>
    <xsl:param name="mids" as="map(*)"/>
    <xsl:variable name="successors" as="map(*)*">
      <!-- A group's first stream owns the transport (RFC 9143 section 7.5.3), so a bundle-only successor takes that over. -->
      <xsl:for-each select="$document/sdpng/def/sdp:session/sdp:group[local:is-bundle(.)]">
        <xsl:variable name="members" select="tokenize(@mids)"/>
        <xsl:variable name="first" select="$members[1] ! $mids(.)"/>
        <xsl:variable name="next" select="$members[$first][not(map:contains($mids, .))][1]"/>
        <xsl:sequence select="$document[$next]/sdpng/cfg/component[f:mid(.) = $next]/alt/f:feature(., 'bundle-only')
                              ! map:entry(generate-id(..), f:transport($first/alt[1]))"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:apply-templates select="$document" mode="local:disable">
      <xsl:with-param name="disabled" select="local:index($components)" tunnel="yes"/>
      <xsl:with-param name="mids" select="$mids" tunnel="yes"/>
      <xsl:with-param name="successors" select="map:merge($successors)" tunnel="yes"/>
      <xsl:with-param name="undirected" tunnel="yes"
          select="map:merge($document/sdpng/info/part[@type = 'SDP-layout'] ! tokenize(., '\n')[tokenize(.) = '-direction']
                            ! map:entry(string(tokenize(.)[2]), true()))"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:template match="component" mode="local:disable">
    <xsl:param name="disabled" tunnel="yes"/>
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:if test="$disabled(generate-id())">
        <xsl:attribute name="status">unused</xsl:attribute>
      </xsl:if>
      <xsl:apply-templates mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="rtp:udp | sdp:transport" mode="local:disable">
    <xsl:param name="disabled" tunnel="yes"/>
    <xsl:param name="successors" tunnel="yes"/>
    <xsl:param name="undirected" tunnel="yes"/>
    <xsl:variable name="users" select="f:heirs(.)/parent::alt/.."/>
    <xsl:variable name="off" select="exists($users) and (every $user in $users satisfies $disabled(generate-id($user)))"/>
    <xsl:variable name="donor" select="$successors(generate-id())"/>
    <xsl:variable name="own" select="distinct-values(f:features(.[$donor]) ! f:attribute-name(.))"/>
    <xsl:variable name="port" select="$donor/(rtp:rtp-port | sdp:port)[1]"/>
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:if test="$port">
        <xsl:element name="{if (self::rtp:udp) then 'rtp:rtp-port' else 'sdp:port'}">{f:text($port)}</xsl:element>
        <xsl:copy-of select="$donor/rtp:ip-addr"/>
      </xsl:if>
      <xsl:copy-of select="node() except (sdp:bundle-only[$off or $donor], (rtp:rtp-port, sdp:port, rtp:ip-addr[$donor/rtp:ip-addr])[$port])"/>
      <xsl:copy-of select="$donor/*[current()/self::rtp:udp or not(self::rtp:*)]
          [f:attribute-name(.)[not(. = $own)] ! $local:vocabulary?attributes(.)?traits?* = ('bundle-transport', 'bundle-identical')]"/>
      <!-- The status no longer tells the direction, so the stream's own transport keeps one that was stated. -->
      <xsl:if test="$off and parent::def and count($users) = 1 and f:in-use($users) and $users/@status and not(sdp:direction)
                    and not($users/@status = 'active' and $undirected(string($users/@name)))">
        <sdp:direction>{replace($users/@status, '^active$', 'sendrecv')}</sdp:direction>
      </xsl:if>
    </xsl:copy>
  </xsl:template>

  <xsl:function name="local:is-bundle" as="xs:boolean">
    <xsl:param name="group" as="element()"/>
    <xsl:sequence select="upper-case(normalize-space($group)) = 'BUNDLE'"/>
  </xsl:function>

  <xsl:template match="sdp:group[not(local:is-bundle(.))]" mode="local:disable" priority="1">
    <xsl:copy-of select="."/>
  </xsl:template>

  <xsl:template match="sdp:group[@mids]" mode="local:disable local:remove">
    <xsl:param name="mids" select="map {}" tunnel="yes"/>
    <xsl:variable name="left" select="tokenize(@mids)[not(map:contains($mids, .))]"/>
    <xsl:copy select=".[exists($left)]">
      <xsl:copy-of select="@*"/>
      <xsl:attribute name="mids" select="$left"/>
      <xsl:copy-of select="node()"/>
    </xsl:copy>
  </xsl:template>

  <!-- Removing components, alts and definitions -->

  <xsl:template match="component | alt | cap/* | def/*" mode="local:remove" priority="1">
    <xsl:param name="gone" tunnel="yes"/>
    <xsl:if test="not($gone(generate-id()))">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="con:at-most[@of]" mode="local:remove">
    <xsl:param name="gone" tunnel="yes"/>
    <xsl:variable name="left" select="tokenize(@of)[not(key('f:named', ., root(current()))[$gone(generate-id())])]"/>
    <xsl:copy select=".[exists($left)]">
      <xsl:copy-of select="@*"/>
      <xsl:attribute name="of" select="$left"/>
    </xsl:copy>
  </xsl:template>
</xsl:stylesheet>
