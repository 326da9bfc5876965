<?xml version="1.0" encoding="UTF-8"?>
<!-- The function library. A stylesheet that imports it copies whatever its own templates do not match. -->
<!-- The library and redact use no \s, \d, flag i or format-integer: for those Saxon first loads its Unicode tables, which is slow. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:f="urn:x-sdpng:functions" xmlns:local="urn:x-sdpng:local"
    xmlns:audio="http://www.iana.org/sdpng/audio" xmlns:video="http://www.iana.org/sdpng/video"
    xmlns:rtp="http://www.iana.org/sdpng/rtp" xmlns:sdp="urn:x-sdpng:sdp" xpath-default-namespace="http://www.iana.org/sdpng"
    exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng-attributes.xsl"/>
  <xsl:import href="sdpng-edits.xsl"/>

  <xsl:mode on-no-match="shallow-copy"/>
  <xsl:key name="f:named" match="/sdpng/cap/* | /sdpng/def/*" use="@name"/>
  <xsl:key name="f:referrers" match="/sdpng/cap/*[@ref] | /sdpng/def/*[@ref] | alt/*[@ref]" use="f:target(.) ! generate-id()"/>

  <!-- References (draft sections 4.3 and 4.4) -->

  <!-- The element that a ref names: by its exact name, else without the prefix. -->
  <xsl:function name="f:target" as="element()?">
    <xsl:param name="element" as="element()?"/>
    <xsl:sequence select="$element/@ref/(key('f:named', .), key('f:named', substring-after(., ':')))[1]"/>
  </xsl:function>

  <!-- An element and all that it inherits from, nearest first. -->
  <xsl:function name="f:chain" as="element()*">
    <xsl:param name="element" as="element()?"/>
    <xsl:sequence select="$element ! (., f:chain(f:target(.)))"/>
  </xsl:function>

  <!-- An element and all that inherit from it. -->
  <xsl:function name="f:heirs" as="element()*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element, key('f:referrers', generate-id($element), root($element)) ! f:heirs(.)"/>
  </xsl:function>

  <!-- What makes two features the same property. -->
  <xsl:function name="f:key" as="xs:string">
    <xsl:param name="feature" as="element()"/>
    <xsl:sequence select="namespace-uri($feature) || ' ' || local-name($feature) || ' ' || $feature/@name"/>
  </xsl:function>

  <!-- The features in effect for an element. A nearer one replaces the inherited ones with its key, in their place. -->
  <xsl:function name="f:features" as="element()*">
    <xsl:param name="element" as="element()?"/>
    <xsl:variable name="inherited" select="f:target($element) ! f:features(.)"/>
    <xsl:variable name="own" as="map(*)">
      <xsl:map>
        <xsl:for-each-group select="$element/*" group-by="f:key(.)">
          <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:variable name="first" select="map:merge($inherited ! map:entry(f:key(.), .))"/>
    <xsl:sequence select="for $feature in $inherited, $key in f:key($feature)
                          return if (map:contains($own, $key)) then $own($key)[$first($key) is $feature] else $feature"/>
    <xsl:sequence select="$element/*[not(map:contains($first, f:key(.)))]"/>
  </xsl:function>

  <!-- A copy of an element with its inherited features written out and no ref. -->
  <xsl:function name="f:resolve" as="element()?">
    <xsl:param name="element" as="element()?"/>
    <xsl:copy select="$element">
      <xsl:copy-of select="@* except @ref, f:features(.)"/>
    </xsl:copy>
  </xsl:function>

  <!-- The features with a local name that are in effect for an element, or for the elements of an alt. -->
  <xsl:function name="f:feature" as="element()*">
    <xsl:param name="element" as="element()?"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:for-each select="if ($element/self::alt) then $element/* else $element">
      <xsl:for-each-group select="f:chain(.) ! *[local-name() = $name]" group-by="f:key(.)">
        <xsl:sequence select="current-group()[.. is current()/..]"/>
      </xsl:for-each-group>
    </xsl:for-each>
  </xsl:function>

  <!-- The first such feature's value, as text. -->
  <xsl:function name="f:value" as="xs:string?">
    <xsl:param name="element" as="element()?"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="if ($element/self::alt) then ($element/* ! f:value(., $name))[1]
                          else $element ! (let $own := *[local-name() = $name][1] return if ($own) then f:text($own) else f:value(f:target(.), $name))"/>
  </xsl:function>

  <!-- A feature's value: its tokens, its number, its range as min..max, or else its free text. -->
  <xsl:function name="f:text" as="xs:string">
    <xsl:param name="feature" as="element()"/>
    <xsl:sequence select="$feature ! string((normalize-space()[.], @val, .[@min or @max] ! (@min || '..' || @max), @text)[1])"/>
  </xsl:function>

  <!-- Alternatives -->

  <!-- An alt's format, resolved. -->
  <xsl:function name="f:codec" as="element()?">
    <xsl:param name="alt" as="element(alt)?"/>
    <xsl:sequence select="f:resolve($alt/(*:codec | sdp:format)[1])"/>
  </xsl:function>

  <!-- An alt's transport, resolved. -->
  <xsl:function name="f:transport" as="element()?">
    <xsl:param name="alt" as="element(alt)?"/>
    <xsl:sequence select="f:resolve($alt/(rtp:udp | sdp:transport)[1])"/>
  </xsl:function>

  <!-- The encoding names of an alt or a codec, in lower case. Only a token set gives more than one. -->
  <xsl:function name="f:encoding" as="xs:string*">
    <xsl:param name="element" as="element()?"/>
    <xsl:sequence select="tokenize(lower-case(f:value(if ($element/self::alt) then $element/*:codec[1] else $element, 'encoding')))"/>
  </xsl:function>

  <xsl:function name="f:payload-type" as="xs:string?">
    <xsl:param name="alt" as="element(alt)?"/>
    <xsl:sequence select="f:value($alt/rtp:udp[1], 'pt')"/>
  </xsl:function>

  <!-- A format parameter of an alt or a codec, by its name in any case. The name '' gives a value that has none. -->
  <xsl:function name="f:fmtp" as="xs:string?">
    <xsl:param name="element" as="element()?"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="all" select="f:feature($element, 'fmtp')"/>
    <xsl:variable name="own" select="$all[lower-case(@name) = lower-case($name)][1]"/>
    <xsl:sequence select="if ($own and not($name and local:parameters-of($own)[2])) then f:text($own)
                          else ($all[$name] ! local:parameters-of(.))[lower-case(substring-before(. || '=', '=')) = lower-case($name)][1]
                               ! substring-after(., '=')"/>
  </xsl:function>

  <!-- The payload types that an rtx (RFC 4588) or RED (RFC 2198) alt refers to. -->
  <xsl:function name="f:protected-types" as="xs:string*">
    <xsl:param name="alt" as="element(alt)"/>
    <xsl:variable name="parameter" select="(f:encoding($alt) ! $local:vocabulary?codecs(.)?reference-parameter)[1]"/>
    <xsl:sequence select="distinct-values(tokenize(translate($parameter ! f:fmtp($alt, .), '/', ' ')))"/>
  </xsl:function>

  <!-- Components -->

  <!-- A component's media type: stated on it or on an alt, else told by the codec's package. -->
  <xsl:function name="f:media" as="xs:string?">
    <xsl:param name="component" as="element(component)"/>
    <xsl:sequence select="$component ! (@media, alt/@media, alt/audio:codec ! 'audio', alt/video:codec ! 'video')[1] ! string()"/>
  </xsl:function>

  <xsl:function name="f:mid" as="xs:string?">
    <xsl:param name="component" as="element(component)"/>
    <xsl:sequence select="f:value($component/alt[*][1], 'mid')"/>
  </xsl:function>

  <!-- Whether a component or an alt is set up, which is so unless it is unused or merely available. -->
  <xsl:function name="f:in-use" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="not($element/@status = ('unused', 'available'))"/>
  </xsl:function>

  <!-- The components whose media type is in a comma-separated list, where * means any. -->
  <xsl:function name="f:components" as="element(component)*">
    <xsl:param name="document" as="document-node()"/>
    <xsl:param name="media" as="xs:string"/>
    <xsl:sequence select="$document/sdpng/cfg/component[f:list($media) = ('*', lower-case(f:media(.)))]"/>
  </xsl:function>

  <!-- Parameters and messages -->

  <!-- The items of a comma-separated list, in lower case. -->
  <xsl:function name="f:list" as="xs:string*">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="tokenize(translate(lower-case($text), ',', ' '))"/>
  </xsl:function>

  <!-- Stops the step unless a parameter's whole value matches a pattern. -->
  <xsl:function name="f:require" as="item()*">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="pattern" as="xs:string"/>
    <xsl:param name="expected" as="xs:string"/>
    <xsl:if test="not(matches($value, '^(' || $pattern || ')$'))">
      <xsl:sequence select="error(xs:QName('f:bad-parameter'), $name || '= must be ' || $expected)"/>
    </xsl:if>
  </xsl:function>

  <!-- Warns of each media type that no component has. -->
  <xsl:template name="local:warn-of-missing-media">
    <xsl:param name="media" as="xs:string*"/>
    <xsl:call-template name="f:warn-of-missing">
      <xsl:with-param name="kind" select="'media type'"/>
      <xsl:with-param name="wanted" select="$media[. != '*']"/>
      <xsl:with-param name="present" select="/sdpng/cfg/component ! f:media(.) ! lower-case(.)"/>
    </xsl:call-template>
  </xsl:template>

  <!-- Warns of each wanted name that is not among those present. -->
  <xsl:template name="f:warn-of-missing">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="wanted" as="xs:string*"/>
    <xsl:param name="present" as="xs:string*"/>
    <xsl:variable name="names" select="distinct-values($present)"/>
    <xsl:for-each select="$wanted[not(. = $names)]">
      <xsl:message error-code="f:no-match">no {$kind} is named '{.}'; there are: {string-join(($names, 'none'[empty($names)]), ', ')}</xsl:message>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
