package org.sdpng.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.io.WstxInputData;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.LimitException;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;

/**
 * Writes tags and text, and refuses what could not be read back: bad names, bad characters, and
 * anything over a limit. Stream writers let some of those through, so each value needs a pass of
 * our own, which escapes it too.
 */
final class XmlOutput {
  private final Limits limits;
  private final StringBuilder out;
  private final Deque<String> open = new ArrayDeque<>(8);
  private boolean inStartTag;
  private int elements;

  XmlOutput(Limits limits, int expectedSize) {
    this.limits = limits;
    out = new StringBuilder(expectedSize);
  }

  int depth() {
    return open.size();
  }

  /** Opens an element, whose prefix and local name have passed {@link #name}. */
  void start(String prefixedName) {
    closeStartTag();
    open.push(prefixedName);
    limits.check(Limit.XML_DEPTH, depth());
    limits.check(Limit.XML_ELEMENTS, ++elements);
    limits.check(Limit.XML_BYTES, out.length());
    if (depth() > Cursor.DEEPEST) {
      throw new LimitException(Limit.XML_DEPTH, Cursor.DEEPEST, 0, 0);
    }
    out.append('<').append(prefixedName);
    inStartTag = true;
  }

  void attribute(String prefixedName, String value) {
    out.append(' ').append(prefixedName).append('=').append('"');
    escape(value, true);
    out.append('"');
  }

  /** Writes attributes of our own, which need no escaping. */
  void rawAttributes(String markup) {
    out.append(markup);
  }

  void text(String text) {
    closeStartTag();
    escape(text, false);
  }

  /** Writes markup of our own, which needs no escaping. */
  void raw(String markup) {
    closeStartTag();
    out.append(markup);
  }

  void end() {
    String name = open.pop();
    if (inStartTag) {
      out.append('/').append('>');
    } else {
      out.append('<').append('/').append(name).append('>');
    }
    inStartTag = false;
  }

  byte[] finish() {
    byte[] bytes = out.toString().getBytes(UTF_8);
    limits.check(Limit.XML_BYTES, bytes.length);
    return bytes;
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

  private void closeStartTag() {
    if (inStartTag) {
      out.append('>');
      inStartTag = false;
    }
  }

  private void escape(String text, boolean inAttribute) {
    int written = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > '>'
          ? c < Character.MIN_SURROGATE
          : c >= ' ' && c != '&' && c != '<' && c != '>' && c != '"') {
        continue;
      }
      if (Character.isSupplementaryCodePoint(text.codePointAt(i))) {
        i++;
        continue;
      }
      String reference = reference(c, inAttribute);
      if (reference != null) {
        out.append(text, written, i).append(reference);
        written = i + 1;
      }
    }
    out.append(written == 0 ? text : text.substring(written));
  }

  /** Returns what must stand for a character, or null if it can stand for itself. */
  private static @Nullable String reference(char c, boolean inAttribute) {
    if ((c < ' ' && !Words.isSpace(c)) || Character.isSurrogate(c) || c > 0xFFFD) {
      throw new SdpngException(
          "not-writable",
          "a value has the character U+"
              + HexFormat.of().withUpperCase().toHexDigits(c)
              + ", which XML cannot hold; remove it");
    }
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '\r' -> "&#13;";
      case '"' -> inAttribute ? "&quot;" : null;
      case '\n' -> inAttribute ? "&#10;" : null;
      case '\t' -> inAttribute ? "&#9;" : null;
      default -> null;
    };
  }
}
