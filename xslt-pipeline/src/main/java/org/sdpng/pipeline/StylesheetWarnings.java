package org.sdpng.pipeline;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import net.sf.saxon.om.NamePool;
import net.sf.saxon.om.StructuredQName;
import net.sf.saxon.s9api.Location;
import net.sf.saxon.s9api.XmlProcessingError;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.trans.Mode;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.type.UType;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.model.Namespace;

/**
 * What is doubtful in a stylesheet, once for each line: Saxon tells of one mistake in several ways,
 * and again for each node that it is tried on. Not thread-safe.
 */
final class StylesheetWarnings {
  private static final Set<String> STRUCTURE =
      Set.of("sdpng", "cap", "def", "cfg", "component", "alt", "constraints", "info", "part");

  private final Function<@Nullable Location, String> places;
  private final Map<String, Diagnostic> byPlace = new LinkedHashMap<>();

  /** The function words a place for a message. */
  StylesheetWarnings(Function<@Nullable Location, String> places) {
    this.places = places;
  }

  /** Returns a copy, to which one run can add. */
  StylesheetWarnings copy() {
    StylesheetWarnings copy = new StylesheetWarnings(places);
    copy.byPlace.putAll(byPlace);
    return copy;
  }

  Collection<Diagnostic> all() {
    return byPlace.values();
  }

  /** Adds what Saxon reports, if it is a warning. */
  void add(XmlProcessingError problem) {
    if (problem.isWarning()) {
      add(problem.getLocation(), problem.getMessage().strip().replaceAll("\\s+", " "));
    }
  }

  /** No element of a description is in no namespace, and Saxon says so only if all rules are. */
  void addRulesInNoNamespace(XsltExecutable compiled) throws XPathException {
    Mode mode = compiled.getUnderlyingCompiledStylesheet().getRuleManager().getUnnamedMode();
    NamePool names = compiled.getProcessor().getUnderlyingConfiguration().getNamePool();
    mode.processRules(
        rule -> {
          int fingerprint = rule.getPattern().getFingerprint();
          if (fingerprint < 0 || !rule.getPattern().getUType().equals(UType.ELEMENT)) {
            return;
          }
          StructuredQName name = names.getUnprefixedQName(fingerprint);
          if (name.getNamespaceUri().isEmpty() && STRUCTURE.contains(name.getLocalPart())) {
            add(
                rule.getAction() instanceof Location template ? template : null,
                "the pattern '"
                    + name.getLocalPart()
                    + "' means an element in no namespace, so it matches nothing; add"
                    + " xpath-default-namespace=\""
                    + Namespace.BASE.uri()
                    + "\" to xsl:stylesheet");
          }
        });
  }

  private void add(@Nullable Location location, String message) {
    String place = places.apply(location);
    byPlace.putIfAbsent(place, Diagnostic.warning("stylesheet-warning", place + ": " + message));
  }
}
