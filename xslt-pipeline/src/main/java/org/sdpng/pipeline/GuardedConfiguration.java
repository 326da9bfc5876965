package org.sdpng.pipeline;

import java.util.Locale;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import net.sf.saxon.Configuration;
import net.sf.saxon.functions.registry.BuiltInFunctionSet;
import net.sf.saxon.functions.registry.UseWhen30FunctionSet;
import net.sf.saxon.lib.EnvironmentVariableResolver;
import net.sf.saxon.lib.Feature;
import org.jspecify.annotations.Nullable;
import org.sdpng.internal.XmlParsers;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** Saxon, set up so that a stylesheet reaches the world outside only through its sandbox. */
final class GuardedConfiguration extends Configuration {
  /** This function can start Saxon afresh, with a configuration that has no sandbox. */
  private static final String WITHHELD = "transform";

  private final boolean shipped;

  /** Trees pass freely between configurations that share their names with {@code trees}. */
  GuardedConfiguration(Configuration trees, Sandbox sandbox, Set<Access> access) {
    shipped = sandbox.isShipped();
    setNamePool(trees.getNamePool());
    setDocumentNumberAllocator(trees.getDocumentNumberAllocator());
    setResourceResolver(sandbox);
    setCollectionFinder(
        (context, uri) -> {
          throw new Sandbox.Denial("collections are not available; use doc()");
        });
    // Failures come back as exceptions; a library does not print.
    setErrorReporterFactory(configuration -> error -> {});
    setBooleanProperty(
        Feature.ALLOW_EXTERNAL_FUNCTIONS,
        access.contains(Access.ENVIRONMENT) || access.contains(Access.WRITE));
    if (!access.contains(Access.ENVIRONMENT)) {
      setConfigurationProperty(Feature.ENVIRONMENT_VARIABLE_RESOLVER, new EmptyEnvironment());
    }
  }

  @Override
  public XMLReader getSourceParser() {
    return parser();
  }

  @Override
  public XMLReader getStyleParser() {
    return shipped ? XmlParsers.sax() : parser();
  }

  @Override
  public void reuseSourceParser(XMLReader parser) {
    // Each parse gets a parser of its own.
  }

  @Override
  public void reuseStyleParser(XMLReader parser) {
    // Each parse gets a parser of its own.
  }

  @Override
  public BuiltInFunctionSet getXSLTFunctionSet(int version) {
    return new Functions(super.getXSLTFunctionSet(version));
  }

  @Override
  public BuiltInFunctionSet getXPathFunctionSet(int version) {
    return new Functions(super.getXPathFunctionSet(version));
  }

  @Override
  public UseWhen30FunctionSet getUseWhenFunctionLibrary(int version) {
    return StaticFunctions.INSTANCE;
  }

  /** Returns a parser for a user's file, which refuses a DOCTYPE. */
  private static XMLReader parser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      XMLReader parser = factory.newSAXParser().getXMLReader();
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the JDK's XML parser is not available", e);
    }
  }

  private static final class Functions extends BuiltInFunctionSet {
    private final BuiltInFunctionSet all;

    Functions(BuiltInFunctionSet all) {
      this.all = all;
    }

    @Override
    public @Nullable Entry getFunctionDetails(String name, int arity) {
      return name.equals(WITHHELD) ? null : all.getFunctionDetails(name, arity);
    }
  }

  /** The functions of {@code use-when} and static variables, which run while compiling. */
  private static final class StaticFunctions extends UseWhen30FunctionSet {
    static final StaticFunctions INSTANCE = new StaticFunctions();

    private StaticFunctions() {
      super(31);
    }

    @Override
    public @Nullable Entry getFunctionDetails(String name, int arity) {
      return name.equals(WITHHELD) ? null : super.getFunctionDetails(name, arity);
    }
  }

  private static final class EmptyEnvironment implements EnvironmentVariableResolver {
    @Override
    public Set<String> getAvailableEnvironmentVariables() {
      return Set.of();
    }

    @Override
    public @Nullable String getEnvironmentVariable(String name) {
      return null;
    }
  }
}
