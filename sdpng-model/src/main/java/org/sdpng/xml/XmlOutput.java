package org.sdpng.xml;

import com.ctc.wstx.api.WstxOutputProperties;
import com.ctc.wstx.io.WstxInputData;
import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLOutputFactory2;
import org.codehaus.stax2.XMLStreamWriter2;
import org.sdpng.Limit;
import org.sdpng.LimitException;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;

/**
 * A stream writer that refuses what could not be read back: bad names, bad characters, and anything
 * over a limit.
 */
final class XmlOutput {
  private static final XMLOutputFactory FACTORY = factory();

  private final Limits limits;
  private final ByteArrayOutputStream bytes;
  private final XMLStreamWriter2 writer;
  private int depth;
  private int elements;

  XmlOutput(Limits limits, int expectedSize) {
    this.limits = limits;
    bytes = new ByteArrayOutputStream(expectedSize);
    try {
      writer = (XMLStreamWriter2) FACTORY.createXMLStreamWriter(bytes, "UTF-8");
    } catch (XMLStreamException failure) {
      throw failed(failure);
    }
  }

  int depth() {
    return depth;
  }

  void start(String prefixedName) {
    limits.check(Limit.XML_DEPTH, ++depth);
    limits.check(Limit.XML_ELEMENTS, ++elements);
    limits.check(Limit.XML_BYTES, bytes.size());
    if (depth > Cursor.DEEPEST) {
      throw new LimitException(Limit.XML_DEPTH, Cursor.DEEPEST, 0, 0);
    }
    try {
      writer.writeStartElement(prefixedName);
    } catch (XMLStreamException failure) {
      throw failed(failure);
    }
  }

  void attribute(String prefixedName, String value) {
    try {
      writer.writeAttribute(prefixedName, legal(value));
    } catch (XMLStreamException failure) {
      throw failed(failure);
    }
  }

  void text(String text) {
    try {
      writer.writeCharacters(legal(text));
    } catch (XMLStreamException failure) {
      throw failed(failure);
    }
  }

  /** Writes markup of our own, which needs no escaping. */
  void raw(String markup) {
    try {
      writer.writeRaw(markup);
    } catch (XMLStreamException failure) {
      throw failed(failure);
    }
  }

  void end() {
    depth--;
    try {
      writer.writeEndElement();
    } catch (XMLStreamException failure) {
      throw failed(failure);
    }
  }

  byte[] finish() {
    try {
      writer.close();
    } catch (XMLStreamException failure) {
      throw failed(failure);
    }
    limits.check(Limit.XML_BYTES, bytes.size());
    return bytes.toByteArray();
  }

  /** Returns a local name or a prefix, if XML allows it. */
  static String name(String name) {
    if (name.isEmpty() || WstxInputData.findIllegalNameChar(name, true, false) >= 0) {
      throw new SdpngException(
          "not-writable", Printable.quote(name) + " is not a name that XML allows");
    }
    return name;
  }

  /** Returns a namespace name, if a prefix can be bound to it. */
  static String namespace(String uri) {
    if (uri.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)) {
      throw new SdpngException("not-writable", "the namespace " + uri + " is reserved");
    }
    return uri;
  }

  /** Reads the key of a model attribute: {@code local} or {@code {uri}local}. */
  static QName attributeName(String key) {
    int close = key.startsWith("{") ? key.lastIndexOf('}') : -1;
    if (key.equals(XMLConstants.XMLNS_ATTRIBUTE)) {
      throw new SdpngException(
          "not-writable", "xmlns declares a namespace, and cannot be an attribute");
    }
    return close > 1
        ? new QName(namespace(key.substring(1, close)), name(key.substring(close + 1)))
        : new QName(name(key));
  }

  private static String legal(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= ' ' && c < Character.MIN_SURROGATE) {
        continue;
      }
      if (Character.isSupplementaryCodePoint(text.codePointAt(i))) {
        i++;
      } else if ((c < ' ' && !Words.isSpace(c)) || Character.isSurrogate(c) || c > 0xFFFD) {
        throw new SdpngException(
            "not-writable",
            "a value has the character U+"
                + HexFormat.of().withUpperCase().toHexDigits(c)
                + ", which XML cannot hold; remove it");
      }
    }
    return text;
  }

  private static SdpngException failed(XMLStreamException failure) {
    return new SdpngException(
        "not-writable", "this cannot be written as XML: " + failure.getMessage());
  }

  private static XMLOutputFactory factory() {
    WstxOutputFactory factory = new WstxOutputFactory();
    // Prefixes are settled before anything is written.
    factory.setProperty(XMLOutputFactory2.XSP_NAMESPACE_AWARE, false);
    factory.setProperty(WstxOutputProperties.P_OUTPUT_VALIDATE_STRUCTURE, false);
    return factory;
  }
}
