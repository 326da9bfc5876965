package org.sdpng.xml;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import org.sdpng.Limits;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Writes what JAXB marshals, under our limits. JAXB's own output would turn a tab in an attribute
 * into a space, and let characters through that XML cannot hold.
 */
final class EventWriter extends DefaultHandler {
  private final XmlOutput out;
  private final Map<String, String> declared = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();
  private int invented;

  EventWriter(Limits limits) {
    out = new XmlOutput(limits, 4096);
  }

  byte[] bytes() {
    return out.finish(out.size(), 0);
  }

  @Override
  public void startPrefixMapping(String prefix, String uri) {
    declared.put(prefix, uri);
    used.add(prefix);
  }

  @Override
  public void startElement(String uri, String local, String prefixed, Attributes attributes) {
    out.start(new XmlName(prefix(prefixed), local));
    declared.forEach(
        (prefix, name) -> {
          if (prefix.isEmpty()) {
            out.attribute("", XMLConstants.XMLNS_ATTRIBUTE, name);
          } else {
            out.attribute(XMLConstants.XMLNS_ATTRIBUTE, prefix, name);
          }
        });
    declared.clear();
    for (int i = 0; i < attributes.getLength(); i++) {
      String prefix = prefix(attributes.getQName(i));
      // In DOM content, JAXB gives an attribute of the default namespace no prefix.
      if (prefix.isEmpty() && !attributes.getURI(i).isEmpty()) {
        do {
          prefix = "a" + ++invented;
        } while (used.contains(prefix));
        out.attribute(XMLConstants.XMLNS_ATTRIBUTE, prefix, attributes.getURI(i));
      }
      out.attribute(prefix, attributes.getLocalName(i), attributes.getValue(i));
    }
  }

  @Override
  public void characters(char[] text, int start, int length) {
    out.text(new String(text, start, length));
  }

  @Override
  public void endElement(String uri, String local, String prefixed) {
    out.end();
  }

  private static String prefix(String prefixed) {
    int colon = prefixed.indexOf(':');
    return colon < 0 ? "" : XmlName.checked(prefixed.substring(0, colon));
  }
}
