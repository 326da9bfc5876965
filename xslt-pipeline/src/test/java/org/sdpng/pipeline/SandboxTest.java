package org.sdpng.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sdpng.Diagnostic;
import org.sdpng.Limit;
import org.sdpng.LimitException;
import org.sdpng.SdpngException;

class SandboxTest {
  @TempDir Path root;

  private final PrintStream standardError = System.err;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  @BeforeEach
  void watchStandardError() {
    System.setErr(new PrintStream(printed, true, UTF_8));
  }

  @AfterEach
  void nothingWasPrinted() {
    System.setErr(standardError);
    assertEquals("", printed.toString(UTF_8));
  }

  @BeforeEach
  void writeFiles() throws IOException {
    Files.createDirectories(root.resolve("rules"));
    Files.writeString(root.resolve("rules/near.xml"), "<a>near</a>");
    Files.writeString(root.resolve("far.xml"), "<a>far</a>");
  }

  private String run(String body, Access... access) throws IOException {
    Path file =
        StepSamples.stylesheet(
            root.resolve("rules/rule.xsl"), body + "<xsl:output method='text'/>");
    return Pipeline.standard()
        .withAccess(access)
        .withSteps(List.of(Step.of(file)))
        .render(StepSamples.description(StepSamples.PHONE))
        .value();
  }

  private String evaluate(String expression, Access... access) throws IOException {
    return run("<xsl:template match='/'>{" + expression + "}</xsl:template>", access);
  }

  private void assertRefused(String code, String expression) {
    Diagnostic error =
        assertThrows(SdpngException.class, () -> evaluate(expression)).diagnostics().get(0);
    assertEquals(code, error.code(), error.message());
  }

  @Test
  void filesOutsideTheFolderNeedAccess() throws IOException {
    assertEquals("near", evaluate("doc('near.xml')"));
    assertEquals("far", evaluate("doc('../far.xml')", Access.FILES));
    Files.createSymbolicLink(root.resolve("rules/link.xml"), root.resolve("far.xml"));
    for (String expression :
        List.of(
            "doc('../far.xml')",
            "document('../far.xml')",
            "unparsed-text('../far.xml')",
            "json-doc('../far.xml')",
            "doc('link.xml')",
            "doc('%2E%2E/far.xml')",
            "collection('..')")) {
      assertRefused("step-denied", expression);
    }
    assertEquals(
        "false false",
        evaluate("doc-available('../far.xml'), unparsed-text-available('../far.xml')"));
  }

  @Test
  void importsOutsideTheFolderNeedAccess() throws IOException {
    StepSamples.stylesheet(root.resolve("far.xsl"), "<xsl:template match='/'>far</xsl:template>");
    String body = "<xsl:import href='../far.xsl'/>";
    assertEquals("far", run(body, Access.FILES));
    assertTrue(
        assertThrows(SdpngException.class, () -> run(body)).getMessage().contains("--allow files"));
  }

  @Test
  void entitiesAreNeverRead() {
    String document =
        "<!DOCTYPE a [<!ENTITY e SYSTEM \"" + root.resolve("far.xml").toUri() + "\">]><a>&e;</a>";
    assertRefused(
        "step-failed", "parse-xml('" + document.replace("&", "&amp;").replace("<", "&lt;") + "')");
  }

  @Test
  void aStylesheetCannotStartAnotherProcessor() throws IOException {
    String lookUp =
        "exists(function-lookup(QName('http://www.w3.org/2005/xpath-functions', 'transform'), 1))";
    assertRefused("bad-stylesheet", "transform(map {})");
    assertEquals("false", evaluate(lookUp));
    assertEquals(
        "false",
        run(
            "<xsl:variable name='v' static='yes' select=\""
                + lookUp
                + "\"/><xsl:template match='/'>{$v}</xsl:template>"));
    assertEquals(
        "false",
        run(
            "<xsl:template match='/'><xsl:variable name='x'>"
                + lookUp
                + "</xsl:variable><xsl:evaluate xpath='$x'/></xsl:template>"));
  }

  @Test
  void theEnvironmentNeedsAccess() throws IOException {
    String expression = "environment-variable('PATH') || system-property('java.home')";
    assertEquals("", evaluate(expression));
    assertEquals("", evaluate("environment-variable('PATH')", Access.WRITE));
    assertEquals(
        System.getenv("PATH") + System.getProperty("java.home"),
        evaluate(expression, Access.ENVIRONMENT));
  }

  @Test
  void writingNeedsAccess() throws IOException {
    Path target = root.resolve("rules/out.txt");
    String body =
        "<xsl:template match='/'><xsl:result-document href='%s'>x</xsl:result-document></xsl:template>"
            .formatted(target.toUri());
    assertTrue(
        assertThrows(SdpngException.class, () -> run(body)).getMessage().contains("--allow write"));
    assertThrows(SdpngException.class, () -> run(body, Access.ENVIRONMENT));
    assertFalse(Files.exists(target));
    assertThrows(
        SdpngException.class, () -> run(body.replace("out.txt", "near.xml/out.txt"), Access.WRITE));
    run(body, Access.WRITE);
    assertEquals("x", Files.readString(target));
  }

  @Test
  void theNetworkNeedsAccess() throws IOException {
    AtomicInteger requests = new AtomicInteger();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write("served".getBytes(UTF_8));
          exchange.close();
        });
    server.start();
    try {
      String expression =
          "unparsed-text('http://127.0.0.1:" + server.getAddress().getPort() + "/')";
      assertRefused("step-denied", expression);
      assertEquals(0, requests.get());
      assertEquals("served", evaluate(expression, Access.NETWORK));
    } finally {
      server.stop(0);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<xsl:template match='/'><xsl:apply-templates select='.'/></xsl:template>",
        "<xsl:template match='/'><a><xsl:apply-templates select='.'/></a></xsl:template>",
        "<xsl:template match='/' name='again'><xsl:call-template name='again'/></xsl:template>",
        "<xsl:function name='f:up'><xsl:param name='n'/><xsl:sequence select='f:up($n + 1)'/></xsl:function>"
            + "<xsl:template match='/'>{f:up(count(*))}</xsl:template>",
        "<xsl:template match='/'>{let $f := function($g) { $g($g) } return $f($f)}</xsl:template>"
      })
  void runawayRecursionIsAClearError(String body) {
    assertEquals(
        "step-recursion",
        assertThrows(SdpngException.class, () -> run(body)).diagnostics().get(0).code());
  }

  @Test
  void outputIsHeldToTheLimitsAsItGrows() {
    String body =
        "<xsl:template match='/'><xsl:for-each select='1 to 2000000000'><a/></xsl:for-each></xsl:template>";
    assertEquals(Limit.XML_ELEMENTS, assertThrows(LimitException.class, () -> run(body)).limit());
  }
}
