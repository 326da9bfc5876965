package org.sdpng.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.model.Alternative;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Markup;
import org.sdpng.model.Namespace;
import org.sdpng.model.Part;
import org.sdpng.model.Value;
import org.sdpng.text.Printable;
import org.sdpng.text.SortedAttributes;

/**
 * Writes one description straight from the model, indented and with our prefixes. A test holds the
 * result equal to what JAXB marshals.
 */
final class DocumentWriter {
  private static final byte[] PROLOG = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>".getBytes(UTF_8);
  private static final byte[] DECLARATIONS = standardDeclarations();
  private static final List<String> ROOT_ATTRIBUTES = List.of("owner", "id", "version");

  private static final XmlName COMPONENT = XmlName.of("component");
  private static final XmlName ALT = XmlName.of("alt");
  private static final XmlName NAME = XmlName.of("name");
  private static final XmlName REF = XmlName.of("ref");
  private static final XmlName MEDIA = XmlName.of("media");
  private static final XmlName STATUS = XmlName.of("status");

  private final Description description;
  private final Limits limits;
  private final Prefixes prefixes;
  private final XmlOutput out;
  private final PlainFields plainFields = new PlainFields();
  private final Map<QName, XmlName> otherNames = new HashMap<>();

  DocumentWriter(Description description, Limits limits) {
    this.description = description;
    this.limits = limits;
    prefixes = new Prefixes(description.namespaces());
    long guess =
        1200 + 600L * description.capabilities().size() + 300L * description.definitions().size();
    out = new XmlOutput(limits, (int) Math.min(guess, 1 << 20));
  }

  byte[] bytes() {
    out.raw(PROLOG);
    start("sdpng");
    out.raw(DECLARATIONS);
    int declarationsEnd = out.size();
    if (!description.attributes().isEmpty()) {
      for (String name : ROOT_ATTRIBUTES) {
        out.attribute(XmlName.of(name), description.attributes().get(name));
      }
      others(description.attributes(), ROOT_ATTRIBUTES);
    }
    section("cap", description.capabilities());
    section("def", description.definitions());
    start("cfg");
    for (Component component : description.components()) {
      component(component);
    }
    out.endBlock();
    markupSections();
    out.endBlock();
    out.newLine();
    // Only now is every namespace known, so these are written last and moved into the root's tag.
    int end = out.size();
    for (Map.Entry<String, String> foreign : prefixes.foreign().entrySet()) {
      out.attribute(XMLConstants.XMLNS_ATTRIBUTE, foreign.getKey(), foreign.getValue());
    }
    return out.finish(end, declarationsEnd);
  }

  private void section(String name, List<Definition> definitions) {
    if (!definitions.isEmpty()) {
      start(name);
      definitions(definitions);
    }
  }

  private void component(Component component) {
    start(COMPONENT);
    out.attribute(NAME, component.name());
    out.attribute(MEDIA, component.media());
    out.attribute(STATUS, component.status());
    further(component.attributes(), "name", "media", "status");
    for (Alternative alternative : component.alternatives()) {
      Map<String, String> attributes = alternative.attributes();
      start(ALT);
      out.attribute(NAME, alternative.name());
      out.attribute(MEDIA, attributes.get("media"));
      out.attribute(STATUS, alternative.status());
      if (!attributes.isEmpty()) {
        further(SortedAttributes.copyOf(attributes).with("media", null), "name", "status");
      }
      definitions(alternative.definitions());
    }
    out.endBlock();
  }

  /** Fills and closes the open element. */
  private void definitions(List<Definition> definitions) {
    for (int i = 0; i < definitions.size(); i++) {
      Definition definition = definitions.get(i);
      start(definition.element());
      out.attribute(NAME, definition.name());
      out.attribute(REF, definition.ref());
      if (!definition.attributes().isEmpty()) {
        further(definition.attributes(), "name", "ref");
      }
      for (int j = 0; j < definition.features().size(); j++) {
        feature(definition.features().get(j));
      }
      out.endBlock();
    }
    out.endBlock();
  }

  private void feature(Feature feature) {
    start(feature.element());
    Value value = feature.value();
    boolean numbers = value instanceof Value.Numeric || value instanceof Value.Range;
    if (numbers || feature.optional() || !plainFields.write(feature.attributes())) {
      fields(feature);
    }
    if (value instanceof Value.Token token) {
      out.text(token.text());
    } else if (value instanceof Value.TokenSet set && !set.tokens().isEmpty()) {
      out.text(set.text());
    }
    out.end();
  }

  /** Writes a feature's attributes sorted by name, but with {@code min} first. */
  private void fields(Feature feature) {
    refuse(feature.attributes(), "status", "val", "min", "max");
    Map<String, String> sorted = new TreeMap<>();
    if (feature.value() instanceof Value.Numeric number) {
      sorted.put("val", decimal(number.value()));
    } else if (feature.value() instanceof Value.Range range) {
      BigDecimal min = range.min();
      BigDecimal max = range.max();
      if (min != null) {
        out.attribute(XmlName.of("min"), decimal(min));
      }
      if (max != null) {
        sorted.put("max", decimal(max));
      }
    }
    if (feature.optional()) {
      sorted.put("status", "opt");
    }
    feature.attributes().forEach((key, text) -> sorted.put(prefixed(XmlName.ofKey(key)), text));
    sorted.forEach(this::attribute);
  }

  private String decimal(BigDecimal number) {
    limits.check(Limit.NUMBER_DIGITS, Math.abs((long) number.scale()));
    String text = number.toPlainString();
    limits.check(Limit.NUMBER_DIGITS, ValueReader.digits(text));
    return text;
  }

  private void markupSections() {
    // Markup declares what the root does not, so the root's prefixes must be settled before it.
    for (Part part : description.parts()) {
      if (!part.attributes().isEmpty()) {
        part.attributes().keySet().forEach(key -> prefixed(XmlName.ofKey(key)));
      }
    }
    MarkupWriter markup = new MarkupWriter(out, prefixes);
    if (!description.constraints().isEmpty()) {
      start("constraints");
      for (Markup.Element constraint : description.constraints()) {
        requirePackage(constraint.name());
        out.newLine();
        markup.write(List.of(constraint));
      }
      out.endBlock();
    }
    if (!description.parts().isEmpty()) {
      start("info");
      for (Part part : description.parts()) {
        start("part");
        out.attribute(XmlName.of("type"), part.type());
        out.attribute(REF, part.ref());
        further(part.attributes(), "type", "ref");
        markup.write(part.content());
        out.end();
      }
      out.endBlock();
    }
  }

  private void start(String name) {
    start(XmlName.of(name));
  }

  private void start(XmlName name) {
    out.newLine();
    out.start(name);
  }

  private void start(QName element) {
    XmlName name = XmlName.standard(element);
    start(name != null ? name : otherNames.computeIfAbsent(element, this::spell));
  }

  private XmlName spell(QName element) {
    requirePackage(element);
    return new XmlName(prefixes.of(element), element.getLocalPart());
  }

  private void attribute(String prefixed, String value) {
    int colon = prefixed.indexOf(':');
    out.attribute(prefixed.substring(0, Math.max(0, colon)), prefixed.substring(colon + 1), value);
  }

  /** Writes {@code endpoint} and any foreign attributes. */
  private void further(Map<String, String> attributes, String... reserved) {
    if (!attributes.isEmpty()) {
      refuse(attributes, reserved);
      out.attribute(XmlName.of("endpoint"), attributes.get("endpoint"));
      others(attributes, List.of("endpoint"));
    }
  }

  /** They stand in a hash map's order, as JAXB has them, which is the same on every run. */
  private void others(Map<String, String> attributes, List<String> written) {
    Map<QName, String> others = new HashMap<>();
    attributes.forEach(
        (key, value) -> {
          if (!written.contains(key)) {
            QName name = XmlName.ofKey(key);
            prefixed(name);
            others.put(name, value);
          }
        });
    others.forEach((name, value) -> attribute(prefixed(name), value));
  }

  /** Returns an attribute's name as it is written, and declares its prefix. */
  private String prefixed(QName name) {
    String local = name.getLocalPart();
    return name.getNamespaceURI().isEmpty() ? local : prefixes.of(name) + ":" + local;
  }

  private static void requirePackage(QName element) {
    if (element.getNamespaceURI().isEmpty() || Namespace.BASE.has(element)) {
      throw new SdpngException(
          "not-writable",
          "the element "
              + Printable.quote(element.getLocalPart())
              + " needs the namespace of a package");
    }
  }

  private static void refuse(Map<String, String> attributes, String... reserved) {
    for (String name : reserved) {
      if (attributes.containsKey(name)) {
        throw new SdpngException(
            "not-writable",
            "'"
                + name
                + "' cannot be a further attribute here; set the property that it stands for");
      }
    }
  }

  private static byte[] standardDeclarations() {
    StringBuilder all = new StringBuilder(" xmlns=\"" + Namespace.BASE.uri() + '"');
    for (Namespace namespace : Namespace.values()) {
      all.append(" xmlns:")
          .append(namespace.prefix())
          .append("=\"")
          .append(namespace.uri())
          .append('"');
    }
    return all.toString().getBytes(UTF_8);
  }

  /** Nearly all fields have no namespace and no reserved name, and so are in order already. */
  private final class PlainFields implements BiConsumer<String, String> {
    private boolean plain;

    /** Writes the fields and returns true if they are such, and else writes nothing. */
    boolean write(Map<String, String> fields) {
      int before = out.size();
      plain = true;
      fields.forEach(this);
      if (!plain) {
        out.truncate(before);
      }
      return plain;
    }

    @Override
    public void accept(String name, String value) {
      plain &=
          switch (name) {
            case "status", "val", "min", "max", XMLConstants.XMLNS_ATTRIBUTE -> false;
            default -> !name.startsWith("{");
          };
      if (plain) {
        out.attribute(XmlName.of(name), value);
      }
    }
  }
}
