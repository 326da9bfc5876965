package org.sdpng.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.io.WstxInputData;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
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
 * Writes tags and text as UTF-8, and refuses what could not be read back: bad names, bad
 * characters, and anything over a limit. Stream writers let some of those through, so each value
 * needs a pass of our own, which escapes and encodes it too.
 */
final class XmlOutput {
  /** Flags for the ASCII characters that can stand for themselves in each place. */
  private static final int IN_TEXT = 1;

  private static final int IN_ATTRIBUTE = 2;
  private static final int IN_NAME = 4;
  private static final int STARTS_NAME = 8;
  private static final byte[] ASCII = flags();

  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long SPACES = 0x2020202020202020L;

  /** Up to this many bytes are copied as three words, for which there is always room. */
  private static final int SHORT = 3 * Long.BYTES;

  private static final int MEMO = 64;

  private final Limits limits;
  private final int mostBytes;
  private final int mostElements;
  private final int deepest;
  private byte[] out;
  private int size;

  /** Where the name of each open element starts and ends, so that its end tag is a copy. */
  private int[] open = new int[12];

  /** Names recur, so each slot has one that is written already, and its start and length. */
  private final @Nullable Object[] recent = new Object[MEMO];

  private final int[] recentPlaces = new int[2 * MEMO];
  private int depth;
  private boolean inStartTag;
  private int elements;

  XmlOutput(Limits limits, int expectedSize) {
    this.limits = limits;
    mostBytes = limits.get(Limit.XML_BYTES);
    mostElements = limits.get(Limit.XML_ELEMENTS);
    deepest = Math.min(Cursor.DEEPEST, limits.get(Limit.XML_DEPTH));
    out = new byte[expectedSize];
  }

  int size() {
    return size;
  }

  /** Takes back what was added to a start tag since it had a size. */
  void truncate(int earlierSize) {
    size = earlierSize;
    Arrays.fill(recent, null);
  }

  /** Begins a line, indented for the next child. */
  void newLine() {
    closeStartTag();
    indent(depth);
  }

  /** Opens an element. Its prefix, which may be empty, has passed {@link #name}. */
  void start(String prefix, String local) {
    open();
    name('<', prefix, local);
    open[2 * depth - 1] = size;
  }

  /** Opens an element with no prefix. */
  void start(String local) {
    if (!startAgain(local, local)) {
      start(local, "", local);
    }
  }

  /** Opens an element, and notes it under a key for {@link #startAgain}. */
  void start(Object key, String prefix, String local) {
    start(prefix, local);
    note(key, local.hashCode(), open[2 * depth - 2]);
  }

  /** Opens an element if one was lately noted under this very key, and returns whether it was. */
  boolean startAgain(Object key, String local) {
    int slot = local.hashCode() & (MEMO - 1);
    if (recent[slot] != key) {
      return false;
    }
    open();
    again('<', slot);
    // The end tag is copied from there too: reading bytes that were just written stalls.
    open[2 * depth - 2] = recentPlaces[2 * slot];
    open[2 * depth - 1] = recentPlaces[2 * slot] + recentPlaces[2 * slot + 1];
    return true;
  }

  /** Writes an attribute with no prefix, unless it has no value. */
  void attribute(String local, @Nullable String value) {
    if (value == null) {
      return;
    }
    int slot = local.hashCode() & (MEMO - 1);
    if (recent[slot] == local) {
      again(' ', slot);
    } else {
      int start = size + 1;
      name(' ', "", local);
      note(local, slot, start);
    }
    value(value);
  }

  /** Writes an attribute. Its prefix, which may be empty, has passed {@link #name}. */
  void attribute(String prefix, String local, String value) {
    name(' ', prefix, local);
    value(value);
  }

  /** Writes markup of our own, which needs no escaping. */
  void raw(byte[] markup) {
    room(markup.length);
    System.arraycopy(markup, 0, out, size, markup.length);
    size += markup.length;
  }

  void text(String text) {
    closeStartTag();
    escape(text, IN_TEXT);
  }

  /** Closes an element on the present line. */
  void end() {
    depth--;
    int start = open[2 * depth];
    int length = open[2 * depth + 1] - start;
    room(length + 3);
    if (inStartTag) {
      out[size++] = '/';
    } else {
      out[size++] = '<';
      out[size++] = '/';
      copy(start, length);
    }
    out[size++] = '>';
    inStartTag = false;
  }

  /** Closes an element on a line of its own, unless it is empty. */
  void endBlock() {
    if (!inStartTag) {
      indent(depth - 1);
    }
    end();
  }

  /** Returns all that was written, with what came after one size moved back to an earlier one. */
  byte[] finish(int tail, int place) {
    limits.check(Limit.XML_BYTES, size);
    byte[] bytes = Arrays.copyOf(out, size);
    if (tail < size) {
      System.arraycopy(out, tail, bytes, place, size - tail);
      System.arraycopy(out, place, bytes, place + size - tail, tail - place);
    }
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

  private void open() {
    closeStartTag();
    if (++depth > deepest || ++elements > mostElements) {
      throw depth > deepest
          ? new LimitException(Limit.XML_DEPTH, deepest, 0, 0)
          : new LimitException(Limit.XML_ELEMENTS, mostElements, 0, 0);
    }
    if (2 * depth > open.length) {
      open = Arrays.copyOf(open, 4 * depth);
    }
    open[2 * depth - 2] = size + 1;
    inStartTag = true;
  }

  private void note(Object key, int hash, int start) {
    int slot = hash & (MEMO - 1);
    recent[slot] = key;
    recentPlaces[2 * slot] = start;
    recentPlaces[2 * slot + 1] = size - start;
  }

  private void again(char before, int slot) {
    int length = recentPlaces[2 * slot + 1];
    room(length + 1);
    out[size++] = (byte) before;
    copy(recentPlaces[2 * slot], length);
  }

  /** Appends bytes that were written before. */
  private void copy(int start, int length) {
    byte[] bytes = out;
    if (length <= SHORT) {
      long first = (long) EIGHT_BYTES.get(bytes, start);
      long second = (long) EIGHT_BYTES.get(bytes, start + Long.BYTES);
      long third = (long) EIGHT_BYTES.get(bytes, start + 2 * Long.BYTES);
      EIGHT_BYTES.set(bytes, size, first);
      EIGHT_BYTES.set(bytes, size + Long.BYTES, second);
      EIGHT_BYTES.set(bytes, size + 2 * Long.BYTES, third);
    } else {
      System.arraycopy(bytes, start, bytes, size, length);
    }
    size += length;
  }

  private void name(char before, String prefix, String local) {
    room(prefix.length() + local.length() + 2);
    byte[] bytes = out;
    int at = size;
    bytes[at++] = (byte) before;
    int seen = 0;
    if (!prefix.isEmpty()) {
      for (int i = 0; i < prefix.length(); i++) {
        char c = prefix.charAt(i);
        seen |= c;
        bytes[at++] = (byte) c;
      }
      bytes[at++] = ':';
    }
    int allowed = local.isEmpty() || !is(local.charAt(0), STARTS_NAME) ? 0 : IN_NAME;
    for (int i = 0; i < local.length(); i++) {
      char c = local.charAt(i);
      seen |= c;
      allowed &= ASCII[c & 0xFF];
      bytes[at + i] = (byte) c;
    }
    if (allowed != 0 && seen < 0x80) {
      size = at + local.length();
    } else {
      size++;
      raw(((prefix.isEmpty() ? "" : prefix + ":") + name(local)).getBytes(UTF_8));
    }
  }

  private void value(String value) {
    // The room that is made for a name or a text always holds these few more.
    out[size++] = '=';
    out[size++] = '"';
    escape(value, IN_ATTRIBUTE);
    out[size++] = '"';
  }

  /** Only the document's own structure is indented, and that has five levels. */
  private void indent(int levels) {
    room(0);
    EIGHT_BYTES.set(out, size, SPACES << Byte.SIZE | '\n');
    EIGHT_BYTES.set(out, size + Long.BYTES, SPACES);
    size += 1 + 2 * levels;
  }

  private void closeStartTag() {
    if (inStartTag) {
      out[size++] = '>';
      inStartTag = false;
    }
  }

  private void escape(String text, int place) {
    int length = text.length();
    int done = copyPlain(text, 0, place);
    while (done < length) {
      int point = text.codePointAt(done);
      raw(spelling(point).getBytes(UTF_8));
      done = copyPlain(text, done + Character.charCount(point), place);
    }
  }

  /** Copies ASCII that needs no escape, and returns where that ends. */
  private int copyPlain(String text, int from, int place) {
    int length = text.length();
    room(length - from);
    byte[] bytes = out;
    int shift = size - from;
    int at = from;
    for (; at < length; at++) {
      char c = text.charAt(at);
      if (!is(c, place)) {
        break;
      }
      bytes[shift + at] = (byte) c;
    }
    size = shift + at;
    return at;
  }

  /** Makes room for some bytes, and {@link #SHORT} more. */
  private void room(int more) {
    if (more > out.length - SHORT - size) {
      grow(more);
    }
  }

  private void grow(int more) {
    limits.check(Limit.XML_BYTES, size);
    long needed = (long) size + more + SHORT;
    if (needed > Integer.MAX_VALUE - Long.BYTES) {
      throw new LimitException(Limit.XML_BYTES, mostBytes, 0, 0);
    }
    out =
        Arrays.copyOf(
            out, (int) Math.min(Integer.MAX_VALUE - Long.BYTES, Math.max(needed, 2L * size)));
  }

  private static boolean is(char c, int flag) {
    return c <= 0xFF && (ASCII[c] & flag) != 0;
  }

  private static String spelling(int point) {
    if ((point < ' ' && !Words.isSpace(point))
        || (point <= 0xFFFF && (point > 0xFFFD || Character.isSurrogate((char) point)))) {
      throw new SdpngException(
          "not-writable",
          "a value has the character U+"
              + HexFormat.of().withUpperCase().toHexDigits((char) point)
              + ", which XML cannot hold; remove it");
    }
    return switch (point) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      case '\r' -> "&#13;";
      case '\n' -> "&#10;";
      case '\t' -> "&#9;";
      default -> Character.toString(point);
    };
  }

  private static byte[] flags() {
    byte[] flags = new byte[0x100];
    for (int c = ' '; c < 0x80; c++) {
      boolean letter = c == '_' || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
      int name = (c >= '0' && c <= '9') || c == '-' || c == '.' ? IN_NAME : 0;
      flags[c] = (byte) (IN_TEXT | IN_ATTRIBUTE | (letter ? STARTS_NAME | IN_NAME : name));
    }
    flags['&'] = 0;
    flags['<'] = 0;
    flags['>'] = 0;
    flags['"'] = IN_TEXT;
    flags['\n'] = IN_TEXT;
    flags['\t'] = IN_TEXT;
    return flags;
  }
}
