package org.sdpng.xml;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Namespace;

/**
 * The prefixes that one document declares on its root: the standard ones, and one for each other
 * namespace in use.
 */
final class Prefixes {
  private static final Map<String, String> STANDARD = new HashMap<>();

  static {
    for (Namespace namespace : Namespace.values()) {
      STANDARD.put(namespace.uri(), namespace.prefix());
    }
    STANDARD.put(XMLConstants.XML_NS_URI, XMLConstants.XML_NS_PREFIX);
  }

  private final Map<String, String> foreignPrefixes = new HashMap<>();
  private final Map<String, String> foreignNames = new TreeMap<>();
  private int invented;

  Prefixes(Map<String, String> declared) {
    declared.forEach(
        (prefix, uri) -> {
          if (isForeign(prefix, uri)) {
            declare(prefix, uri);
          }
        });
  }

  /** Returns whether a declaration can stand on the root beside the standard ones. */
  static boolean isForeign(String prefix, String uri) {
    return !STANDARD.containsKey(uri)
        && !uri.isEmpty()
        && !prefix.isEmpty()
        && !prefix.equals(XMLConstants.XMLNS_ATTRIBUTE)
        && !STANDARD.containsValue(prefix);
  }

  /** Returns the prefix of a name's namespace, and declares one if there is none yet. */
  String of(QName name) {
    String uri = name.getNamespaceURI();
    String prefix = declaredFor(uri);
    if (prefix == null) {
      prefix = name.getPrefix();
      while (prefix.isEmpty()
          || STANDARD.containsValue(prefix)
          || foreignNames.containsKey(prefix)
          || prefix.equals(XMLConstants.XMLNS_ATTRIBUTE)) {
        prefix = "ns" + ++invented;
      }
      declare(prefix, uri);
    }
    return prefix;
  }

  @Nullable String declaredFor(String uri) {
    String prefix = STANDARD.get(uri);
    return prefix != null ? prefix : foreignPrefixes.get(uri);
  }

  @Nullable String namespaceOf(String prefix) {
    for (Map.Entry<String, String> standard : STANDARD.entrySet()) {
      if (standard.getValue().equals(prefix)) {
        return standard.getKey();
      }
    }
    return prefix.isEmpty() ? Namespace.BASE.uri() : foreignNames.get(prefix);
  }

  /** Returns the namespace of each prefix that is not a standard one. */
  Map<String, String> foreign() {
    return foreignNames;
  }

  private void declare(String prefix, String uri) {
    foreignNames.put(XmlName.checked(prefix), XmlName.namespace(uri));
    foreignPrefixes.putIfAbsent(uri, prefix);
  }
}
