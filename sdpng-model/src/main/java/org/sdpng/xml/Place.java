package org.sdpng.xml;

import javax.xml.namespace.QName;
import org.sdpng.model.Namespace;
import org.sdpng.vocabulary.Elements;

/** An element's own name, and where its start tag stands. */
record Place(QName element, int line, int column) {
  String display() {
    return Namespace.BASE.has(element) ? element.getLocalPart() : Elements.display(element);
  }
}
