package org.sdpng.xml;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.namespace.QName;
import org.sdpng.Limits;
import org.sdpng.model.Description;
import org.sdpng.model.Markup;
import org.sdpng.model.Namespace;
import org.sdpng.model.Part;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Takes what JAXB marshals, and writes it indented, with real names, our prefixes and the wildcard
 * content.
 */
final class DocumentWriter extends DefaultHandler {
  private static final String[] INDENTS = {
    "\n", "\n  ", "\n    ", "\n      ", "\n        ", "\n          "
  };
  private static final String DECLARATIONS = standardDeclarations();

  private final Description description;
  private final Prefixes prefixes;
  private final Iterator<String> names;
  private final Iterator<Part> parts;
  private final XmlOutput out;
  private boolean afterChild;

  DocumentWriter(TreeBuilder tree, Description description, Limits limits) {
    this.description = description;
    prefixes = tree.prefixes;
    names = tree.names.iterator();
    parts = description.parts().iterator();
    out = new XmlOutput(limits, 1500 + 72 * Math.min(tree.names.size(), 100_000));
    out.raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
  }

  byte[] bytes() {
    out.raw("\n");
    return out.finish();
  }

  @Override
  public void startElement(String uri, String local, String prefixed, Attributes attributes) {
    out.raw(INDENTS[out.depth()]);
    out.start(
        local.equals(BaseContext.FEATURE) || local.equals(BaseContext.DEFINITION)
            ? names.next()
            : local);
    if (out.depth() == 1) {
      declarations();
    }
    if (attributes.getLength() > 1 && local.equals(BaseContext.FEATURE)) {
      // JAXB keeps a feature's fields in a hash map, whose order means nothing.
      Map<String, String> sorted = new TreeMap<>();
      for (int i = 0; i < attributes.getLength(); i++) {
        sorted.put(name(attributes, i), attributes.getValue(i));
      }
      String min = sorted.remove("min");
      if (min != null) {
        out.attribute("min", min);
      }
      sorted.forEach(out::attribute);
    } else {
      for (int i = 0; i < attributes.getLength(); i++) {
        out.attribute(name(attributes, i), attributes.getValue(i));
      }
    }
    afterChild = false;
  }

  private String name(Attributes attributes, int index) {
    String uri = attributes.getURI(index);
    String local = attributes.getLocalName(index);
    return uri.isEmpty() ? local : prefixes.of(new QName(uri, local)) + ":" + local;
  }

  @Override
  public void characters(char[] text, int start, int length) {
    if (length > 0) {
      out.text(new String(text, start, length));
    }
  }

  @Override
  public void endElement(String uri, String local, String prefixed) {
    if (local.equals("part")) {
      new MarkupWriter(out, prefixes).write(parts.next().content());
    } else if (local.equals("constraints")) {
      MarkupWriter writer = new MarkupWriter(out, prefixes);
      for (Markup.Element constraint : description.constraints()) {
        out.raw(INDENTS[out.depth()]);
        writer.write(List.of(constraint));
      }
      afterChild = true;
    }
    if (afterChild) {
      out.raw(INDENTS[out.depth() - 1]);
    }
    out.end();
    afterChild = true;
  }

  private static String standardDeclarations() {
    StringBuilder all = new StringBuilder(" xmlns=\"" + BaseContext.BASE + '"');
    for (Namespace namespace : Namespace.values()) {
      all.append(" xmlns:")
          .append(namespace.prefix())
          .append("=\"")
          .append(namespace.uri())
          .append('"');
    }
    return all.toString();
  }

  private void declarations() {
    out.rawAttributes(DECLARATIONS);
    prefixes.foreign().forEach((prefix, uri) -> out.attribute("xmlns:" + prefix, uri));
  }
}
