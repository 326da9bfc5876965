<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes one self-contained page that shows the description. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:f="urn:x-sdpng:functions"
    xmlns:local="urn:x-sdpng:local" xmlns:rtp="http://www.iana.org/sdpng/rtp" xmlns:sdp="urn:x-sdpng:sdp"
    xpath-default-namespace="http://www.iana.org/sdpng" exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="sdpng.xsl"/>
  <xsl:import href="sdpng-hiding.xsl"/>

  <xsl:output method="html" html-version="5" encoding="UTF-8" indent="yes"/>

  <xsl:template match="/sdpng">
    <xsl:variable name="lines" select="info/part[@type = 'SDP'] ! tokenize(., '\n') ! normalize-space()[.] ! local:shown-line(.)"/>
    <xsl:variable name="title" select="(($lines[starts-with(., 's=')] ! substring(., 3))[not(. = ('', '-'))], 'Session description')[1]"/>
    <html lang="en">
      <head>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
        <title>{$title}</title>
        <style xsl:expand-text="no">
          :root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif }
          body { max-width: 70rem; margin: 2rem auto; padding: 0 1rem }
          h2 { margin: 2rem 0 .5rem; font-size: 1.15rem }
          small, summary { font-weight: normal; opacity: .8 }
          table { border-collapse: collapse; width: 100%; margin: .5rem 0 }
          th, td { padding: .3rem .6rem; border-bottom: 1px solid #8885; text-align: left; vertical-align: top }
          td, li { overflow-wrap: anywhere }
          ul { margin: 0; padding: 0; list-style: none; font: 13px/1.6 ui-monospace, monospace }
        </style>
      </head>
      <body>
        <h1>{$title}</h1>
        <ul>
          <xsl:for-each select="@owner ! ('owner ' || local:shown-text(.)),
                                $lines,
                                def/sdp:session/* ! local:shown-feature(.),
                                constraints/* ! local:shown-feature(.)">
            <li>{.}</li>
          </xsl:for-each>
        </ul>
        <xsl:apply-templates select="cfg/component"/>
        <xsl:variable name="spare" select="cap/*[not(f:heirs(.)/parent::alt)]"/>
        <xsl:if test="$spare">
          <h2>Other capabilities</h2>
          <table>
            <tr><th>Name</th><th>Kind</th><th>Features</th></tr>
            <xsl:for-each select="$spare">
              <tr><th scope="row">{@name}</th><td>{name()}</td><td><xsl:sequence select="local:list(f:features(.))"/></td></tr>
            </xsl:for-each>
          </table>
        </xsl:if>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="component">
    <h2>{position()}. {(f:media(.), 'stream')[1]} <small>{string-join((@name, (@status, 'active')[1]), ', ')}</small></h2>
    <xsl:for-each-group select="alt" group-adjacent="string((rtp:udp | sdp:transport)[1]/@ref)">
      <xsl:variable name="shared" select="f:target((rtp:udp | sdp:transport)[1])"/>
      <xsl:if test="$shared">
        <details>
          <summary>{('profile', 'protocol', 'ip-addr') ! f:value($shared, .), ('rtp-port', 'port') ! f:value($shared, .) ! ('port ' || .)}</summary>
          <xsl:sequence select="local:list(f:features($shared))"/>
        </details>
      </xsl:if>
      <table>
        <tr><th>Format</th><th>Payload type</th><th>Parameters</th></tr>
        <xsl:for-each select="current-group()">
          <xsl:variable name="named" select="('encoding', 'fmt', 'sampling', 'channels') ! f:value(current(), .)"/>
          <xsl:variable name="features" select="* ! (if ($shared and f:target(.) is $shared) then * else f:features(.))"/>
          <tr>
            <th scope="row">{if (exists($named)) then string-join($named, '/') else @name} <small>{@status}</small></th>
            <td>{f:payload-type(.)}</td>
            <td><xsl:sequence select="local:list($features[not(local-name() = ('encoding', 'fmt', 'sampling', 'channels', 'pt'))])"/></td>
          </tr>
        </xsl:for-each>
      </table>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:function name="local:list" as="element()">
    <xsl:param name="features" as="element()*"/>
    <ul>
      <xsl:for-each select="$features">
        <li>{local:shown-feature(.)}</li>
      </xsl:for-each>
    </ul>
  </xsl:function>
</xsl:stylesheet>
