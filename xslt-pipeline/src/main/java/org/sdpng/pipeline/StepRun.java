package org.sdpng.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmDestination;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import org.sdpng.Diagnostic;
import org.sdpng.LimitException;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.internal.Findings;
import org.sdpng.model.Description;
import org.sdpng.model.Namespace;
import org.sdpng.text.Printable;
import org.sdpng.xml.SdpngXml;

/** One description on its way through a pipeline. Not thread-safe. */
final class StepRun {
  private static final QName ROOT = new QName(Namespace.BASE.uri(), "sdpng");

  private final Trees trees;
  private final NamespaceAliases aliases;
  private final SdpngXml format;
  private final Limits limits;
  private final Findings findings;
  private Description description;
  private byte[] xml;

  /** The description as we write it, which tells whether a step has changed it. */
  private byte[] written;

  private XdmNode tree;
  private boolean warned;

  StepRun(Description description, CompiledChain chain, SdpngXml format, Limits limits) {
    this.trees = chain.trees();
    this.aliases = new NamespaceAliases(chain::mentions);
    this.format = format;
    this.limits = limits;
    this.findings = new Findings(limits, false);
    this.description = description;
    this.written = format.write(description);
    this.xml = written;
    this.tree = trees.parse(xml, aliases);
  }

  /** Runs a step that gives a description. The next step gets its tree; the text is for checks. */
  void apply(CompiledStep step) {
    XdmDestination result = new XdmDestination();
    WatchedDestination output = new WatchedDestination(result, limits);
    warned = false;
    step.run(tree, output, this::report);
    tree = result.getXdmNode();
    byte[] before = xml;
    xml = serialize(step);
    ResultCheck check = new ResultCheck(step, output, xml);
    List<Diagnostic> problems = format.validate(xml);
    if (!problems.isEmpty()) {
      findings.addAll(check.added(format.validate(before), problems));
      findings.throwIfFailed();
    }
    Description previous = description;
    try {
      description = format.read(xml).value();
    } catch (LimitException e) {
      throw e;
    } catch (SdpngException e) {
      throw new SdpngException(check.blame(e.diagnostics()));
    }
    for (String name : UnusedPorts.set(previous, description, limits)) {
      findings.warning(
          "step-unused-port",
          step.label()
              + " set a port on the component "
              + Printable.quote(name)
              + ", which is unused, so SDP still has port 0; set its status too",
          0,
          0);
    }
    byte[] earlier = written;
    written = format.write(description);
    if (!warned && Arrays.equals(written, earlier)) {
      findings.warning("step-no-match", step.label() + " changed nothing", 0, 0);
    }
  }

  Result<Description> description() {
    return findings.result(description);
  }

  Result<String> render(CompiledStep step) {
    return findings.result(step.render(tree, limits, this::report));
  }

  private void report(Diagnostic message) {
    warned |= message.code().equals("step-no-match");
    findings.add(message);
  }

  private byte[] serialize(CompiledStep step) {
    List<XdmNode> roots = new ArrayList<>();
    if (tree != null) {
      tree.children(node -> node.getNodeKind() == XdmNodeKind.ELEMENT).forEach(roots::add);
    }
    if (roots.size() == 1 && roots.get(0).getNodeName().equals(new QName(ROOT.getLocalName()))) {
      throw new SdpngException(
          "step-output",
          step.label()
              + ": the sdpng element of its result is in no namespace; add xmlns=\""
              + Namespace.BASE.uri()
              + "\" to xsl:stylesheet");
    }
    if (roots.size() != 1 || !roots.get(0).getNodeName().equals(ROOT)) {
      throw new SdpngException(
          "step-output",
          step.label()
              + ": its result is not one sdpng element; import sdpng.xsl to copy what it does not"
              + " match, or give xsl:output a method or media-type to write something else");
    }
    try {
      return aliases.restore(trees.serialize(tree));
    } catch (SaxonApiException e) {
      throw new SdpngException("step-output", step.label() + ": " + e.getMessage());
    }
  }
}
