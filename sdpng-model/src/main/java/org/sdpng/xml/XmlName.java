package org.sdpng.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.io.WstxInputData;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.SdpngException;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.Grammar;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Vocabulary;

/** The name of an element or an attribute, checked and encoded. Immutable. */
final class XmlName {
  /** There are at least this many bytes, so that a short name can be copied as whole words. */
  static final int PADDED = 3 * Long.BYTES;

  final byte[] bytes;
  final int length;

  /** Takes a prefix that is empty or has been {@link #checked}. */
  XmlName(String prefix, String local) {
    byte[] exact =
        (prefix.isEmpty() ? checked(local) : prefix + ":" + checked(local)).getBytes(UTF_8);
    this.length = exact.length;
    this.bytes = Arrays.copyOf(exact, Math.max(length, PADDED));
  }

  /** Returns a name with no prefix. */
  static XmlName of(String local) {
    XmlName known = Standard.UNPREFIXED.get(local);
    return known != null ? known : new XmlName("", local);
  }

  /** Returns the name of an element that the vocabulary knows, or null. */
  static @Nullable XmlName standard(QName element) {
    return Standard.ELEMENTS.get(element);
  }

  /** Returns a local name or a prefix, if XML allows it. */
  static String checked(String name) {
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
  static QName ofKey(String key) {
    int close = key.startsWith("{") ? key.lastIndexOf('}') : -1;
    if (key.equals(XMLConstants.XMLNS_ATTRIBUTE)) {
      throw new SdpngException(
          "not-writable", "xmlns declares a namespace, and cannot be an attribute");
    }
    return close > 1
        ? new QName(namespace(key.substring(1, close)), checked(key.substring(close + 1)))
        : new QName(checked(key));
  }

  /** The names that most documents are made of. */
  private static final class Standard {
    static final String BASE = "sdpng cap def cfg info part type name text endpoint";
    static final Map<QName, XmlName> ELEMENTS = new HashMap<>(512);
    static final Map<String, XmlName> UNPREFIXED = new HashMap<>(256);

    static {
      Elements.all().forEach(Standard::add);
      for (String local : Words.split(BASE)) {
        UNPREFIXED.put(local, new XmlName("", local));
      }
      for (KnownAttribute row : Vocabulary.all()) {
        if (row.isStructured()) {
          add(row.element());
          for (Grammar.Field field : row.grammar().fields()) {
            if (field.index() != row.grammar().main()) {
              UNPREFIXED.put(field.name(), new XmlName("", field.name()));
            }
          }
        }
      }
    }

    private static void add(QName element) {
      ELEMENTS.put(element, new XmlName(element.getPrefix(), element.getLocalPart()));
    }
  }
}
