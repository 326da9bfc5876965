import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Writes typed accessors for the classes that XJC generates. The schemas derive by restriction, so
 * XJC gives a definition just one list, and a feature just one map. For each such type this writes
 * methods over that list or map, as bindings for XJC's code injector. For each package it also
 * writes a view of that package's features in any definition.
 *
 * <p>The build runs it from source, with the folder of schemas and the folder for its output.
 */
public final class AccessorGenerator {
  private static final String XSD = XMLConstants.W3C_XML_SCHEMA_NS_URI;
  private static final String ROOT = "org.sdpng.jaxb";
  private static final String TEXT = ROOT + ".support.FieldText";
  private static final String LIST = ROOT + ".support.ElementList";
  private static final String DECIMAL = "java.math.BigDecimal";
  private static final String WORDS = "java.util.List<String>";

  /** The Java type of content that is, or restricts, a type of the base schema. */
  private static final Map<String, String> CONTENT_TYPES =
      Map.of(
          "Integers", "Long",
          "integers", "Long",
          "Port", "Integer",
          "port", "Integer",
          "Decimals", DECIMAL,
          "Flag", "Boolean");

  private static final Map<String, String> FIELD_TYPES =
      Map.of(
          "unsignedByte", "Integer",
          "unsignedShort", "Integer",
          "unsignedInt", "Long",
          "unsignedLong", "Long",
          "decimal", DECIMAL,
          "words", WORDS);

  private final Path schemas;
  private final Path output;
  private final StringBuilder bindings = new StringBuilder();

  /** A declaration at the top of a schema file. */
  private record Global(Path file, Element element) {
    String name() {
      return element.getAttribute("name");
    }

    String namespace() {
      return element.getOwnerDocument().getDocumentElement().getAttribute("targetNamespace");
    }

    /** Returns the type that it or its anonymous type restricts, or "". */
    String restricts() {
      return below(element, "restriction").findFirst().map(node -> local(node, "base")).orElse("");
    }

    boolean isFeature() {
      return element.getLocalName().equals("element") && !element.hasAttribute("substitutionGroup");
    }
  }

  private AccessorGenerator(Path schemas, Path output) {
    this.schemas = schemas;
    this.output = output;
  }

  /** Takes the folder of schemas and the folder for the output. */
  public static void main(String[] arguments) throws Exception {
    new AccessorGenerator(Path.of(arguments[0]).toAbsolutePath().normalize(), Path.of(arguments[1]))
        .run();
  }

  private void run() throws Exception {
    for (Global type : globals("sdpng-base.xsd")) {
      if (type.element().getLocalName().equals("complexType")
          && type.restricts().equals("AnyFeature")) {
        inject(type, fields(type));
      }
    }
    writeBindings("base.xjb");
    for (Element entry : below(parse("sdpng-all.xsd"), "import").toList()) {
      String file = entry.getAttribute("schemaLocation");
      if (file.endsWith("-pkg.xsd")) {
        onePackage(file.split("-")[1], globals(file));
      }
    }
    writeBindings("packages.xjb");
  }

  private void onePackage(String name, List<Global> globals) throws IOException {
    List<Global> features = globals.stream().filter(Global::isFeature).toList();
    Map<String, String> methods = new HashMap<>();
    for (Global feature : features) {
      methods.put(feature.name(), feature(feature));
      inject(feature, fields(feature));
    }
    String all =
        features.stream().map(feature -> methods.get(feature.name())).collect(Collectors.joining());
    for (Global definition : globals) {
      if (definition.restricts().equals("OpenDefinition")) {
        boolean takesAll =
            below(definition.element(), "any")
                .anyMatch(any -> any.getAttribute("namespace").equals("##targetNamespace"));
        String listed =
            below(definition.element(), "element")
                .map(ref -> methods.get(local(ref, "ref")))
                .collect(Collectors.joining());
        inject(definition, takesAll ? all : listed);
      }
    }
    if (!features.isEmpty()) {
      view(name, all);
    }
  }

  /** A definition's class cannot name other packages' classes, since packages would form cycles. */
  private void view(String name, String methods) throws IOException {
    String source =
        """
        package %1$s.%2$s;

        /** The features of the %2$s package in a definition of any package. Changes go through to it. */
        public final class %3$sFeatures {
            private final %1$s.OpenDefinition definition;

            private %3$sFeatures(%1$s.OpenDefinition definition) {
                this.definition = definition;
            }

            /** Returns the view of a definition. */
            public static %3$sFeatures of(%1$s.OpenDefinition definition) {
                return new %3$sFeatures(java.util.Objects.requireNonNull(definition, "definition"));
            }

            private java.util.List<Object> getAny() {
                return definition.getAny();
            }
        %4$s}
        """;
    write(
        Path.of("java", ROOT.replace('.', '/'), name, capital(name) + "Features.java"),
        source.formatted(ROOT, name, capital(name), methods.indent(4)));
  }

  /** Returns the methods by which a definition reaches one of its features. */
  private static String feature(Global feature) {
    Element element = feature.element();
    String property = capital(feature.name());
    String type = element.hasAttribute("type") ? ROOT + "." + local(element, "type") : property;
    String list =
        "new %s<>(getAny(), \"%s\", \"%s\", %s.class)"
            .formatted(LIST, feature.namespace(), feature.name(), type);
    String about = documentation(element);
    String methods =
        """

        /** Returns the {@code %s} elements, as a live list. %s */
        public java.util.List<%s> get%sList() {
            return %s;
        }
        """
            .formatted(feature.name(), about, type, property, list);
    if (!isJustAValue(feature)) {
      return methods;
    }
    String value = contentType(feature);
    return methods
        + """

        /** Returns the value of the first {@code %1$s}, or null if there is none; a set or a range is refused. %2$s */
        public %3$s get%4$s() {
            %5$s first = %6$s.first();
            return first == null ? null : %7$s.as%8$s(%7$s.content(first.getValue(), first.getOtherAttributes(), "%1$s"), "%1$s");
        }

        /** Leaves one {@code %1$s}, with this value; or none for null. */
        public void set%4$s(%3$s value) {
            if (value == null) {
                get%4$sList().clear();
            } else {
                %5$s only = %6$s.only(%5$s::new);
                only.setValue(%7$s.newContent(value, only.getOtherAttributes()));
            }
        }
        """
            .formatted(feature.name(), about, value, property, type, list, TEXT, simple(value))
        + unboxedSetter(property, value);
  }

  /** A feature with a required field or free text cannot be stated by its content alone. */
  private static boolean isJustAValue(Global feature) {
    return below(feature.element(), "restriction")
            .noneMatch(node -> local(node, "base").equals("nothing"))
        && !local(feature.element(), "type").equals("Fields")
        && below(feature.element(), "attribute")
            .noneMatch(
                field ->
                    field.getAttribute("use").equals("required")
                        || local(field, "type").equals("string"));
  }

  private static String contentType(Global feature) {
    // A clock rate is a number, though its type also allows a keyword.
    boolean rate =
        feature.restricts().equals("AnyValue")
            && below(feature.element(), "pattern")
                .anyMatch(pattern -> pattern.getAttribute("value").startsWith("(([0-9]+|"));
    return Stream.concat(
            Stream.of(local(feature.element(), "type")),
            below(feature.element(), "restriction").map(node -> local(node, "base")))
        .filter(CONTENT_TYPES::containsKey)
        .findFirst()
        .map(CONTENT_TYPES::get)
        .orElse(rate ? "Long" : "String");
  }

  /** Returns the methods for the attributes that a feature's type declares. */
  private static String fields(Global feature) {
    StringBuilder methods = new StringBuilder();
    for (Element field : below(feature.element(), "attribute").toList()) {
      String name = field.getAttribute("name");
      // The content has getValue already.
      String property = name.equals("value") ? "ValueField" : capital(name);
      String type = FIELD_TYPES.getOrDefault(local(field, "type"), "String");
      methods.append(
          """

          /** Returns the field {@code %1$s}, or %6$s if it is absent. */
          public %2$s get%3$s() {
              return %4$s.as%5$s(%4$s.field(getOtherAttributes(), "%1$s"), "%1$s");
          }

          /** Sets the field {@code %1$s}, or removes it for null. */
          public void set%3$s(%2$s value) {
              %4$s.setField(getOtherAttributes(), "%1$s", value);
          }
          """
              .formatted(
                  name,
                  type,
                  property,
                  TEXT,
                  simple(type),
                  type.equals(WORDS) ? "no words" : "null"));
      methods.append(unboxedSetter(property, type));
    }
    return methods.toString();
  }

  /** Java does not box an int as a Long, so without this a caller would have to write 8000L. */
  private static String unboxedSetter(String property, String type) {
    String method =
        """

        /** Does the same as {@link #set%1$s(Long)}. */
        public void set%1$s(long value) {
            set%1$s(Long.valueOf(value));
        }
        """;
    return type.equals("Long") ? method.formatted(property) : "";
  }

  private void inject(Global global, String methods) {
    if (methods.isEmpty()) {
      return;
    }
    String kind = global.element().getLocalName();
    bindings.append(
        """
          <bindings schemaLocation="%s" node="/xsd:schema/xsd:%s[@name='%s']%s">
            <ci:code><![CDATA[%s]]></ci:code>
          </bindings>
        """
            .formatted(
                global.file().toUri().toASCIIString().replace("&", "&amp;"),
                kind,
                global.name(),
                kind.equals("element") ? "/xsd:complexType" : "",
                methods.indent(4)));
  }

  private void writeBindings(String file) throws IOException {
    String document =
        """
        <bindings xmlns="https://jakarta.ee/xml/ns/jaxb" version="3.0" xmlns:xsd="%s"
            xmlns:ci="http://jaxb.dev.java.net/plugin/code-injector">
        %s</bindings>
        """;
    write(Path.of(file), document.formatted(XSD, bindings));
    bindings.setLength(0);
  }

  /** A file that is as it should be is not touched, so that nothing is built again. */
  private void write(Path name, String text) throws IOException {
    Path file = output.resolve(name);
    if (!Files.exists(file) || !Files.readString(file, UTF_8).equals(text)) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text, UTF_8);
    }
  }

  /** Returns the declarations of a schema and of those that it includes. */
  private List<Global> globals(String file) throws Exception {
    Element schema = parse(file);
    List<Global> globals = new ArrayList<>();
    for (Element child :
        below(schema, "*").filter(node -> node.getParentNode() == schema).toList()) {
      if (child.getLocalName().equals("include")) {
        globals.addAll(globals(child.getAttribute("schemaLocation")));
      } else if (child.hasAttribute("name")) {
        globals.add(new Global(schemas.resolve(file), child));
      }
    }
    return globals;
  }

  private Element parse(String file) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(schemas.resolve(file).toFile())
        .getDocumentElement();
  }

  private static Stream<Element> below(Element parent, String name) {
    NodeList nodes = parent.getElementsByTagNameNS(XSD, name);
    return IntStream.range(0, nodes.getLength()).mapToObj(index -> (Element) nodes.item(index));
  }

  /** Returns the name in an attribute, without its prefix. */
  private static String local(Element element, String attribute) {
    String name = element.getAttribute(attribute);
    return name.substring(name.indexOf(':') + 1);
  }

  private static String documentation(Element element) {
    String text =
        below(element, "documentation").findFirst().map(Element::getTextContent).orElse("");
    return text.strip()
        .replaceAll("\\s+", " ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("@", "&#64;")
        .replace("*/", "*&#47;");
  }

  private static String simple(String type) {
    return type.replaceAll(".*\\.|<.*", "");
  }

  private static String capital(String name) {
    return Stream.of(name.split("-"))
        .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
        .collect(Collectors.joining());
  }
}
