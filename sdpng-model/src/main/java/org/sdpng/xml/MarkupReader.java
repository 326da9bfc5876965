package org.sdpng.xml;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.sdpng.model.Markup;

/** Reads XML of any vocabulary, which the bound classes leave as wildcard content. */
final class MarkupReader {
  private MarkupReader() {}

  /** Reads the element at the cursor. */
  static Markup.Element element(Cursor cursor) {
    XMLStreamReader reader = cursor.reader;
    QName name = reader.getName();
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      attributes.put(reader.getAttributeName(i).toString(), reader.getAttributeValue(i));
    }
    Map<String, String> namespaces = new HashMap<>();
    for (int i = 0; i < reader.getNamespaceCount(); i++) {
      namespaces.put(
          Objects.toString(reader.getNamespacePrefix(i), ""),
          Objects.toString(reader.getNamespaceURI(i), ""));
    }
    return new Markup.Element(name, attributes, namespaces, content(cursor));
  }

  /** Reads what the element at the cursor holds. */
  static List<Markup> content(Cursor cursor) {
    List<Markup> content = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    while (true) {
      int event = cursor.next();
      if (event == XMLStreamConstants.CHARACTERS) {
        text.append(
            cursor.reader.getTextCharacters(),
            cursor.reader.getTextStart(),
            cursor.reader.getTextLength());
        continue;
      }
      if (text.length() > 0) {
        content.add(new Markup.Text(text.toString()));
        text.setLength(0);
      }
      if (event == END_ELEMENT) {
        return content;
      }
      content.add(element(cursor));
    }
  }
}
