package org.sdpng.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.xml.transform.Source;
import net.sf.saxon.Configuration;
import net.sf.saxon.event.Receiver;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.expr.parser.OptimizerOptions;
import net.sf.saxon.lib.Logger;
import net.sf.saxon.lib.ResourceRequest;
import net.sf.saxon.s9api.Destination;
import net.sf.saxon.s9api.Location;
import net.sf.saxon.s9api.Message;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.Serializer;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.XmlProcessingError;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.serialize.SerializationProperties;
import net.sf.saxon.trans.CompilerInfo;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.StringValue;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.Limit;
import org.sdpng.LimitException;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.Severity;
import org.sdpng.text.Printable;
import org.xml.sax.SAXParseException;

/** One step, ready to run on any number of threads. */
final class CompiledStep {
  private final Step step;
  private final String label;
  private final Set<Access> access;
  private final Sandbox sandbox;
  private final String address;
  private final Map<QName, XdmValue> parameters = new HashMap<>();
  private final StylesheetWarnings compileWarnings = new StylesheetWarnings(this::at);
  private final XsltExecutable executable;

  private CompiledStep(
      Step step, String label, Set<Access> access, Sandbox sandbox, String address, Trees trees) {
    this.step = step;
    this.label = label;
    this.access = access;
    this.sandbox = sandbox;
    this.address = address;
    this.executable = compile(trees.configuration());
    Map<String, Boolean> declared = new TreeMap<>();
    executable
        .getGlobalParameters()
        .forEach((name, details) -> declared.put(name.getClarkName(), details.isRequired()));
    Parameters.check(step, declared);
    // Untyped, so that the stylesheet's own "as" decides the type.
    step.parameters()
        .forEach(
            (name, value) ->
                parameters.put(
                    QName.fromClarkName(name),
                    new XdmAtomicValue(
                        StringValue.makeUntypedAtomic(
                            new StringValue(value).getUnicodeStringValue()))));
  }

  static CompiledStep of(Step step, int number, Trees trees, Set<Access> access) {
    String label = "step " + number + " (" + step.stylesheet() + ")";
    Path file = StepSyntax.path(step, Path.of(""));
    try {
      file = file == null ? null : file.toRealPath();
    } catch (IOException e) {
      throw new SdpngException("unreadable-step", label + ": " + Sandbox.cause(e));
    }
    Sandbox sandbox =
        new Sandbox(step.stylesheet(), file == null ? null : file.getParent(), access);
    String address =
        file == null ? Stylesheets.BASE + step.stylesheet() + ".xsl" : file.toUri().toString();
    return new CompiledStep(step, label, access, sandbox, address, trees);
  }

  /** Returns this step compiled for other trees. */
  CompiledStep on(Trees trees) {
    return new CompiledStep(step, label, access, sandbox, address, trees);
  }

  String label() {
    return label;
  }

  /** Returns whether its stylesheets or its parameters name a namespace. */
  boolean mentions(String namespace) {
    return step.parameters().containsValue(namespace) || sandbox.mentions(namespace);
  }

  /** Returns whether its {@code xsl:output} announces something other than a description. */
  boolean writesText() {
    Properties output =
        executable
            .getUnderlyingCompiledStylesheet()
            .getPrimarySerializationProperties()
            .getProperties();
    return !output.getProperty("method", "xml").equals("xml")
        || output.getProperty("media-type") != null;
  }

  /** Runs a step that writes text. */
  String render(XdmNode input, Limits limits, Consumer<Diagnostic> listener) {
    StringWriter text = new StringWriter();
    Serializer serializer = executable.getProcessor().newSerializer(text);
    serializer.setOutputProperty(Serializer.Property.ENCODING, "UTF-8");
    run(input, new WatchedDestination(serializer, limits), listener);
    return text.toString();
  }

  /** Runs the stylesheet. Its messages go to the listener. */
  void run(XdmNode input, Destination destination, Consumer<Diagnostic> listener) {
    Xslt30Transformer transformer = executable.load30();
    StylesheetWarnings warnings = compileWarnings.copy();
    transformer.setErrorReporter(warnings::add);
    List<Message> last = new ArrayList<>();
    transformer.setMessageHandler(
        message -> {
          if (message.isTerminate()) {
            last.add(message);
          } else {
            listener.accept(warning(message));
          }
        });
    transformer.setTraceFunctionDestination(
        new Logger() {
          @Override
          public void println(String message, int severity) {
            listener.accept(
                new Diagnostic(Severity.NOTE, "step-message", label + ": " + message, 0, 0));
          }
        });
    transformer.getUnderlyingController().setResultDocumentResolver(this::resultDocument);
    try {
      transformer.setBaseOutputURI(Path.of("").toAbsolutePath().toUri().toString());
      transformer.setStylesheetParameters(parameters);
      transformer.setGlobalContextItem(input);
      transformer.applyTemplates(input, destination);
    } catch (SaxonApiException | RuntimeException | StackOverflowError e) {
      throw failure(e, last.isEmpty() ? null : last.get(last.size() - 1));
    }
    warnings.all().forEach(listener);
  }

  /** Returns the step's name, with a place in its stylesheets when that is known. */
  String at(@Nullable Location location) {
    if (location == null || location.getLineNumber() < 1 || location.getSystemId() == null) {
      return label;
    }
    String address = location.getSystemId();
    String name = address.substring(address.lastIndexOf('/') + 1);
    return label
        + ", "
        + URLDecoder.decode(name.replace("+", "%2B"), UTF_8)
        + " line "
        + location.getLineNumber();
  }

  private XsltExecutable compile(Configuration trees) {
    ResourceRequest request = new ResourceRequest();
    request.uri = address;
    request.nature = ResourceRequest.XSLT_NATURE;
    Source source;
    try {
      source = sandbox.resolve(request);
    } catch (XPathException e) {
      throw new SdpngException("unreadable-step", label + ": " + e.getMessage());
    }
    XsltCompiler compiler =
        new Processor(new GuardedConfiguration(trees, sandbox, access)).newXsltCompiler();
    CompilerInfo settings = compiler.getUnderlyingCompilerInfo();
    settings.setOptimizerOptions(optimizations(settings.getOptimizerOptions()));
    List<XmlProcessingError> errors = new ArrayList<>();
    compiler.setErrorList(errors);
    try {
      XsltExecutable compiled = compiler.compile(source);
      errors.forEach(compileWarnings::add);
      compileWarnings.addRulesInNoNamespace(compiled);
      return compiled;
    } catch (SaxonApiException | XPathException | RuntimeException | StackOverflowError e) {
      List<Diagnostic> found =
          errors.stream()
              .filter(error -> !error.isWarning())
              .map(this::compileError)
              .distinct()
              .toList();
      throw found.isEmpty() ? failure(e, null) : new SdpngException(found);
    }
  }

  /**
   * The shipped steps run no faster for being optimized, and start sooner without. With tail calls,
   * recursion that never ends would spin instead of failing.
   */
  private OptimizerOptions optimizations(OptimizerOptions usual) {
    return sandbox.isShipped()
        ? new OptimizerOptions(0)
        : usual.except(new OptimizerOptions(OptimizerOptions.TAIL_CALLS));
  }

  private Diagnostic compileError(XmlProcessingError error) {
    String cause = error.getMessage().strip();
    if (error.getCause() instanceof SAXParseException malformed) {
      cause = "not well-formed XML: " + malformed.getMessage();
    }
    // Saxon has no error code for this refusal, and its words name a switch that users do not have.
    if (cause.startsWith("xsl:result-document is disabled")) {
      String refusal = Sandbox.denied("xsl:result-document", Access.WRITE).getMessage();
      return Diagnostic.error("step-denied", at(error.getLocation()) + ": " + refusal);
    }
    return Diagnostic.error("bad-stylesheet", at(error.getLocation()) + ": " + cause);
  }

  private Receiver resultDocument(
      XPathContext context, String href, String base, SerializationProperties properties)
      throws XPathException {
    if (!access.contains(Access.WRITE)) {
      throw Sandbox.denied("xsl:result-document", Access.WRITE);
    }
    try {
      File file = new File(new URI(base).resolve(href));
      return executable
          .getProcessor()
          .newSerializer(file)
          .getReceiver(context.getController().makePipelineConfiguration(), properties);
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new Sandbox.Denial(Printable.quote(href) + " names no local file");
    } catch (SaxonApiException e) {
      throw new XPathException("cannot write " + href + ": " + e.getMessage());
    }
  }

  private Diagnostic warning(Message message) {
    return isCode(message.getErrorCode(), "no-match")
        ? Diagnostic.warning("step-no-match", label + ": " + message.getStringValue())
        : Diagnostic.warning("step-message", label + ": " + message.getStringValue());
  }

  private SdpngException failure(Throwable thrown, @Nullable Message last) {
    XPathException error = null;
    boolean overflow = false;
    boolean denied = false;
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof LimitException passed && passed.limit() == Limit.XML_DEPTH) {
        return new SdpngException(
            "step-recursion",
            at(error == null ? null : error.getLocator())
                + ": a template may be calling itself without end, for the output has "
                + passed.diagnostics().get(0).message());
      }
      if (cause instanceof SdpngException own) {
        return own;
      }
      overflow |=
          cause instanceof StackOverflowError || cause instanceof XPathException.StackOverflow;
      if (cause instanceof XPathException found) {
        error = error == null ? found : error;
        denied |= found instanceof Sandbox.Denial;
      }
    }
    String place = at(error == null ? null : error.getLocator());
    String cause = String.valueOf((error == null ? thrown : error).getMessage());
    if (overflow) {
      return new SdpngException(
          "step-recursion",
          place + ": recursion is too deep; a template or function calls itself without end");
    }
    if (last != null) {
      return new SdpngException(
          "step-failed", at(last.getLocation()) + ": " + last.getStringValue());
    }
    if (error != null
        && error.getErrorCodeQName() != null
        && isCode(new QName(error.getErrorCodeQName()), "bad-parameter")) {
      return new SdpngException("bad-parameter", label + ": " + cause);
    }
    return denied
        ? new SdpngException("step-denied", place + ": " + cause)
        : new SdpngException("step-failed", place + ": " + cause);
  }

  private static boolean isCode(QName code, String localName) {
    return code.equals(new QName("urn:x-sdpng:functions", localName));
  }
}
