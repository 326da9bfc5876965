package org.sdpng.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.LimitException;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.internal.XmlParsers;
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

  private static final byte[] ASCII = flags();

  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long SPACES = 0x2020202020202020L;

  /** Up to this many bytes are copied as three words, for which there is always room. */
  private static final int SHORT = XmlName.PADDED;

  private final Limits limits;
  private final int mostBytes;
  private final int mostElements;
  private final int deepest;
  private byte[] out;
  private int size;

  private XmlName[] open = new XmlName[6];
  private int depth;
  private boolean inStartTag;
  private int elements;

  XmlOutput(Limits limits, int expectedSize) {
    this.limits = limits;
    mostBytes = limits.get(Limit.XML_BYTES);
    mostElements = limits.get(Limit.XML_ELEMENTS);
    deepest = Math.min(XmlParsers.DEEPEST, limits.get(Limit.XML_DEPTH));
    out = new byte[expectedSize];
  }

  int size() {
    return size;
  }

  /** Takes back what was added to a start tag since it had a size. */
  void truncate(int earlierSize) {
    size = earlierSize;
  }

  /** Begins a line, indented for the next child. */
  void newLine() {
    closeStartTag();
    indent(depth);
  }

  void start(XmlName name) {
    closeStartTag();
    if (depth >= deepest || ++elements > mostElements) {
      throw depth >= deepest
          ? new LimitException(Limit.XML_DEPTH, deepest, 0, 0)
          : new LimitException(Limit.XML_ELEMENTS, mostElements, 0, 0);
    }
    if (depth == open.length) {
      open = Arrays.copyOf(open, 2 * depth);
    }
    open[depth++] = name;
    name('<', name);
    inStartTag = true;
  }

  /** Writes an attribute, unless it has no value. */
  void attribute(XmlName name, @Nullable String value) {
    if (value != null) {
      name(' ', name);
      value(value);
    }
  }

  /** Writes an attribute whose prefix is empty or has been {@link XmlName#checked}. */
  void attribute(String prefix, String local, String value) {
    attribute(new XmlName(prefix, local), value);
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
    room(1);
    if (inStartTag) {
      out[size++] = '/';
    } else {
      out[size++] = '<';
      name('/', open[depth]);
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

  private void name(char before, XmlName name) {
    room(name.length + 1);
    byte[] bytes = out;
    int at = size + 1;
    bytes[size] = (byte) before;
    if (name.length <= SHORT) {
      EIGHT_BYTES.set(bytes, at, (long) EIGHT_BYTES.get(name.bytes, 0));
      EIGHT_BYTES.set(bytes, at + Long.BYTES, (long) EIGHT_BYTES.get(name.bytes, Long.BYTES));
      EIGHT_BYTES.set(
          bytes, at + 2 * Long.BYTES, (long) EIGHT_BYTES.get(name.bytes, 2 * Long.BYTES));
    } else {
      System.arraycopy(name.bytes, 0, bytes, at, name.length);
    }
    size = at + name.length;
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
    Arrays.fill(flags, ' ', 0x80, (byte) (IN_TEXT | IN_ATTRIBUTE));
    flags['&'] = 0;
    flags['<'] = 0;
    flags['>'] = 0;
    flags['"'] = IN_TEXT;
    flags['\n'] = IN_TEXT;
    flags['\t'] = IN_TEXT;
    return flags;
  }
}
