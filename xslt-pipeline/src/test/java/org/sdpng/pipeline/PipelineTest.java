package org.sdpng.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sdpng.pipeline.StepSamples.BROWSER;
import static org.sdpng.pipeline.StepSamples.PHONE;
import static org.sdpng.pipeline.StepSamples.apply;
import static org.sdpng.pipeline.StepSamples.sdp;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.Xslt30Transformer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sdpng.Diagnostic;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.model.Description;

class PipelineTest {
  private static final String IMPORT = "<xsl:import href='sdpng.xsl'/>\n";

  @TempDir Path folder;

  private String sheet(String body) throws IOException {
    return StepSamples.stylesheet(folder.resolve("my rule.xsl"), body).toString();
  }

  private static void assertRefused(String code, String words, String... steps) {
    Diagnostic error =
        assertThrows(SdpngException.class, () -> apply(BROWSER, steps)).diagnostics().get(0);
    assertEquals(code, error.code(), error.message());
    assertTrue(error.message().contains(words), error.message());
  }

  @Test
  void aStepThatChangesNothingKeepsTheBytesAndWarns() throws IOException {
    Result<Description> result = apply(StepSamples.UNTIDY, sheet(IMPORT));
    assertEquals(StepSamples.UNTIDY, sdp(result.value()));
    assertEquals(
        List.of("step-no-match"), result.diagnostics().stream().map(Diagnostic::code).toList());
  }

  @Test
  void aMisspeltCodecIsNamedOnce() {
    List<Diagnostic> warnings = apply(BROWSER, "drop-codecs names=opsu").diagnostics();
    assertEquals(1, warnings.size());
    assertTrue(
        warnings.get(0).message().contains("no codec is named 'opsu'; there are: opus, red"));
  }

  @Test
  void wrongStepsAndParametersListTheRightOnes() {
    assertRefused("unknown-step", "keep-codecs, drop-codecs", "keep-codec names=opus");
    assertRefused("unknown-parameter", "it takes names=", "keep-codecs name=opus");
    assertRefused("missing-parameter", "needs value=", "set-ptime");
    assertRefused("step-syntax", "'VP8' is not name=value", "keep-codecs names=opus, VP8");
    assertRefused("unreadable-step", "no such file", "missing.xsl");
    assertRefused("step-output", "put it last", "to-html", "redact");
    assertRefused("step-output", "call render", "to-html");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "set-fmtp codec=opus name=a value='1\r\na=injected'",
        "set-fmtp codec=opus name=a value=1;b=2",
        "set-ptime value=0",
        "set-direction direction=both",
        "set-bandwidth media=video type=AS value=lots",
        "replace-address from=10.0.0.1 to=10.0.0.256",
        "keep-codecs names=",
        "set-port value=0",
        "set-port value=65536",
        "drop-attributes names=rtpmap"
      })
  void badValuesAreRefusedBeforeAnyInput(String step) {
    assertEquals(
        "bad-parameter",
        assertThrows(SdpngException.class, () -> Pipeline.of(step)).diagnostics().get(0).code());
  }

  @Test
  void errorsNameTheStepAndTheStylesheetLine() throws IOException {
    assertRefused(
        "bad-stylesheet", "my rule.xsl line 3", sheet(IMPORT + "<xsl:template match='alt['/>"));
    assertRefused("bad-stylesheet", "my rule.xsl line 3", sheet("<a>"));
    assertRefused(
        "step-failed",
        "my rule.xsl line 3: no video here",
        sheet(
            IMPORT
                + "<xsl:template match='alt'><xsl:message terminate='yes'>no video"
                + " here</xsl:message></xsl:template>"));
    assertRefused(
        "step-failed",
        "my rule.xsl line 3",
        sheet(IMPORT + "<xsl:template match='alt'>{xs:integer(@name)}</xsl:template>"));
    assertRefused(
        "step-output", "step 1", sheet("<xsl:template match='/'><other/></xsl:template>"));
    assertRefused("step-output", "step 1", sheet("<xsl:template match='/'/>"));
  }

  @Test
  void anInvalidResultIsBlamedOnTheLineThatWroteIt() throws IOException {
    String step = sheet(IMPORT + "\n<xsl:template match='rtp:rtp-port/text()'>loud</xsl:template>");
    String message =
        assertThrows(SdpngException.class, () -> apply(BROWSER, "flatten", step)).getMessage();
    assertTrue(
        message.contains("step 2 (") && message.contains("my rule.xsl line 4: at rtp:rtp-port"),
        message);
  }

  @Test
  void saxonsWarningsReachTheAuthorOnce() throws IOException {
    String warnings =
        StepSamples.warnings(
            BROWSER, sheet(IMPORT + "<xsl:template match='alt[f:payload-type(.) = 9]'/>"));
    List<String> own =
        warnings.lines().filter(line -> line.endsWith("[stylesheet-warning]")).toList();
    assertEquals(1, own.size(), warnings);
    assertTrue(
        own.get(0).contains("my rule.xsl line 3") && own.get(0).contains("xs:integer"), warnings);
    assertTrue(
        StepSamples.warnings(
                BROWSER, sheet(IMPORT + "<xsl:template match='alt[xs:integer(@name)]'/>"))
            .contains("[stylesheet-warning]"));
  }

  @Test
  void aMissingNamespaceIsNamedAsTheCause() throws IOException {
    String step = sheet(IMPORT + "<xsl:template match='alt[1]' xpath-default-namespace=''/>");
    assertTrue(
        StepSamples.warnings(BROWSER, step)
            .contains("line 3: the pattern 'alt' means an element in no namespace"));
    assertRefused(
        "misplaced-content",
        "'alt' is in no namespace",
        sheet(IMPORT + "<xsl:template match='alt'><alt/></xsl:template>"));
    assertRefused(
        "step-output",
        "is in no namespace",
        sheet("<xsl:template match='/'><sdpng/></xsl:template>"));
  }

  @Test
  void aPortOnAnUnusedComponentIsPointedOut() throws IOException {
    String offer = StepSamples.HEAD + "m=audio 2 RTP/AVP 0\nm=video 0 RTP/AVP 31\n";
    assertEquals(
        "step 1 (%s) set a port on the component 'video-1', which is unused, so SDP still has port 0; set its status too [step-unused-port]"
            .formatted(folder.resolve("my rule.xsl")),
        StepSamples.warnings(
            offer, sheet(IMPORT + "<xsl:template match='rtp:rtp-port/text()'>4</xsl:template>")));
    assertEquals("", StepSamples.warnings(offer, "disable-media media=audio"));
  }

  @Test
  void aUsersRulesJoinThoseOfAShippedStep() throws IOException {
    String rule = "<xsl:template match='*:attribute[@name = \"x-route\"]'/>";
    for (String step : List.of("redact", "drop-candidates")) {
      assertEquals(
          StepSamples.without(sdp(BROWSER, step), "a=x-route"),
          sdp(BROWSER, sheet("<xsl:import href='" + step + ".xsl'/>" + rule)));
    }
  }

  @Test
  void aFaultOfTheInputIsNotBlamedOnAStep() {
    String faulty = PHONE.replace("<rtp:network>", "<rtp:misspelt>1</rtp:misspelt><rtp:network>");
    assertEquals(List.of(), apply(faulty, "set-ptime value=20").diagnostics());
  }

  @Test
  void aUsersRuleTakesTypedParametersAndUsesTheLibrary() throws IOException {
    String step =
        sheet(
            IMPORT
                + """
                <xsl:param name="below" as="xs:integer"/>
                <xsl:template match="alt[f:codec(.)/*:sampling &lt; $below][f:transport(.)/rtp:ip-addr = '10.1.2.3']"/>
                """);
    assertTrue(sdp(BROWSER, step + " below=16000").contains("SAVPF 111 63\n"));
  }

  @Test
  void aPipelineFileHasCommentsQuotesAndRelativePaths() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("steps"),
            "# trim\r\n\r\nkeep-codecs names='opus, VP8' # two\r\nmy rule.xsl tag=a#b\r\n");
    assertEquals(
        List.of(
            Step.of("keep-codecs").with("names", "opus, VP8"),
            Step.of(folder.resolve("my rule.xsl")).with("tag", "a#b")),
        Step.readAll(file));
    Files.writeString(file, "redact\n\nredact all=1\n");
    assertEquals(
        3,
        assertThrows(SdpngException.class, () -> Step.readAll(file)).diagnostics().get(0).line());
  }

  @Test
  void threadsSharingAPipelineGetTheSameResult() {
    Pipeline pipeline = Pipeline.of("keep-codecs names=opus,VP8", "redact");
    Description offer = StepSamples.description(BROWSER);
    assertEquals(
        Set.of(pipeline.apply(offer)),
        IntStream.range(0, 16)
            .parallel()
            .mapToObj(i -> pipeline.apply(offer))
            .collect(Collectors.toSet()));
  }

  @Test
  void theShippedStepsRunInPlainSaxon() throws Exception {
    Processor saxon = new Processor(false);
    Path shipped = Path.of("target/classes/org/sdpng/pipeline/stylesheets");
    for (String text : ValidityTest.STEPS) {
      Step step = Step.parse(text);
      Xslt30Transformer transformer =
          saxon
              .newXsltCompiler()
              .compile(shipped.resolve(step.stylesheet() + ".xsl").toFile())
              .load30();
      Map<QName, XdmAtomicValue> parameters = new HashMap<>();
      step.parameters()
          .forEach((name, value) -> parameters.put(new QName(name), new XdmAtomicValue(value)));
      transformer.setStylesheetParameters(parameters);
      transformer.setMessageHandler(message -> {});
      StringWriter result = new StringWriter();
      transformer.transform(new StreamSource(new StringReader(PHONE)), saxon.newSerializer(result));
      assertEquals(sdp(PHONE, text), sdp(result.toString()), text);
    }
  }

  @Test
  void eachShippedStepDescribesItself() {
    assertEquals(
        new ShippedStep(
            "set-ptime",
            "Sets the packet time of every audio stream.",
            List.of(new ShippedStep.Parameter("value", true, "milliseconds"))),
        ShippedStep.all().get(5));
  }
}
