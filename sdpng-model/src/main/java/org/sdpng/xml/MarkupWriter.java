package org.sdpng.xml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.SdpngException;
import org.sdpng.model.Markup;
import org.sdpng.text.Printable;

/** Writes XML of any vocabulary as it was, and declares each prefix that is not yet in scope. */
final class MarkupWriter {
  private final XmlOutput out;
  private final Prefixes root;
  private final Deque<Map<String, String>> scopes = new ArrayDeque<>(2);

  MarkupWriter(XmlOutput out, Prefixes root) {
    this.out = out;
    this.root = root;
  }

  void write(List<Markup> content) {
    for (Markup item : content) {
      if (item instanceof Markup.Element element) {
        element(element);
      } else if (item instanceof Markup.Text text) {
        out.text(text.text());
      }
    }
  }

  private void element(Markup.Element element) {
    Map<String, String> declared = new TreeMap<>(element.namespaces());
    scopes.push(declared);
    QName name = element.name();
    String prefix = name.getNamespaceURI().isEmpty() ? "" : name.getPrefix();
    if (!name.getNamespaceURI().equals(namespaceOf(prefix))) {
      declared.put(prefix, name.getNamespaceURI());
    }
    out.start(new XmlName(prefix, name.getLocalPart()));
    element
        .attributes()
        .forEach(
            (key, value) -> {
              QName attribute = XmlName.ofKey(key);
              String uri = attribute.getNamespaceURI();
              out.attribute(
                  uri.isEmpty() ? "" : prefixOf(uri, declared), attribute.getLocalPart(), value);
            });
    declared.forEach(this::declare);
    write(element.content());
    out.end();
    scopes.pop();
  }

  private void declare(String prefix, String uri) {
    boolean reserved =
        prefix.equals(XMLConstants.XMLNS_ATTRIBUTE)
            || prefix.equals(XMLConstants.XML_NS_PREFIX) != uri.equals(XMLConstants.XML_NS_URI);
    if (reserved || (uri.isEmpty() && !prefix.isEmpty())) {
      throw new SdpngException(
          "not-writable",
          "the prefix " + Printable.quote(prefix) + " cannot stand for " + Printable.quote(uri));
    }
    out.attribute(
        prefix.isEmpty() ? "" : "xmlns",
        prefix.isEmpty() ? "xmlns" : prefix,
        XmlName.namespace(uri));
  }

  private @Nullable String namespaceOf(String prefix) {
    for (Map<String, String> scope : scopes) {
      if (scope.containsKey(prefix)) {
        return scope.get(prefix);
      }
    }
    return root.namespaceOf(prefix);
  }

  private String prefixOf(String uri, Map<String, String> declared) {
    for (Map<String, String> scope : scopes) {
      for (Map.Entry<String, String> entry : scope.entrySet()) {
        if (entry.getValue().equals(uri)
            && !entry.getKey().isEmpty()
            && uri.equals(namespaceOf(entry.getKey()))) {
          return entry.getKey();
        }
      }
    }
    String prefix = root.declaredFor(uri);
    if (prefix == null || !uri.equals(namespaceOf(prefix))) {
      int number = declared.size();
      do {
        prefix = "ns" + ++number;
      } while (namespaceOf(prefix) != null);
      declared.put(prefix, uri);
    }
    return prefix;
  }
}
