package org.sdpng.xml;

import javax.xml.namespace.QName;
import org.sdpng.internal.Vocabulary;
import org.sdpng.model.Namespace;

/** An element's own name, and where its start tag stands. */
record Place(QName element, int line, int column) {
  String display() {
    return Namespace.BASE.has(element) ? element.getLocalPart() : Vocabulary.display(element);
  }
}
