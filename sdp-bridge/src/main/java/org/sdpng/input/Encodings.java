package org.sdpng.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sdpng.text.Words;

/** Tells wide encodings and XML by their first bytes (XML 1.0 appendix F). */
final class Encodings {
  /** A UTF-8 byte-order mark, one character for each byte. */
  static final String MARK = "\u00EF\u00BB\u00BF";

  private static final int HEAD = 256;
  private static final byte[] EBCDIC_DECLARATION = {0x4C, 0x6F, (byte) 0xA7, (byte) 0x94};

  private Encodings() {}

  /** Returns the UTF-16 or UTF-32 encoding that the bytes are in, or null. */
  static @Nullable Charset wide(byte[] bytes) {
    // SDP and XML begin with ASCII, so a mark with no zero byte after it is only damage.
    if (bytes.length < 4 || head(bytes, 0).indexOf(0) < 0) {
      return null;
    }
    int first = ByteBuffer.wrap(bytes).getInt();
    if (first == 0xFFFE0000 || isAscii(Integer.reverseBytes(first))) {
      return Charset.forName("UTF-32LE");
    }
    if (first == 0xFEFF || isAscii(first)) {
      return Charset.forName("UTF-32BE");
    }
    if (beginsUtf16(first)) {
      return UTF_16BE;
    }
    return beginsUtf16(Integer.rotateLeft(Integer.reverseBytes(first), 16)) ? UTF_16LE : null;
  }

  static byte[] toUtf8(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    return (text.startsWith("\uFEFF") ? text.substring(1) : text).getBytes(UTF_8);
  }

  static boolean isEbcdicXml(byte[] bytes) {
    return bytes.length > 4 && Arrays.equals(bytes, 0, 4, EBCDIC_DECLARATION, 0, 4);
  }

  /** Returns the offset of the first byte that is neither a byte-order mark nor white space. */
  static int contentStart(byte[] bytes) {
    int at = hasMark(bytes) ? MARK.length() : 0;
    while (at < bytes.length && Words.isSpace(bytes[at])) {
      at++;
    }
    return at;
  }

  static boolean hasMark(byte[] bytes) {
    return bytes.length >= 3 && new String(bytes, 0, 3, ISO_8859_1).equals(MARK);
  }

  /** Returns whether a declaration, a comment or an {@code sdpng} element comes first. */
  static boolean beginsSdpng(String head) {
    if (head.startsWith("<?") || head.startsWith("<!")) {
      return true;
    }
    int end = 1;
    while (end < head.length() && " \t\r\n/>".indexOf(head.charAt(end)) < 0) {
      end++;
    }
    return head.startsWith("<")
        && (head.startsWith(":sdpng", end - 6) || head.startsWith("<sdpng", end - 6));
  }

  static String head(byte[] bytes, int from) {
    return new String(bytes, from, Math.min(HEAD, bytes.length - from), ISO_8859_1);
  }

  /**
   * Blanks out an XML declaration's encoding where the bytes belie it, as they do after an editor
   * saves the file in another encoding. Columns stay as they were.
   *
   * @param utf8 whether the bytes are known to be UTF-8
   */
  static void mendDeclaration(byte[] xml, boolean utf8) {
    int from = contentStart(xml);
    String head = head(xml, from);
    int start = head.indexOf("encoding");
    int close = head.indexOf("?>");
    if (!head.startsWith("<?xml") || start < 0 || start > close) {
      return;
    }
    String rest = head.substring(start, close).replace('\'', '"');
    int open = rest.indexOf('"');
    int end = rest.indexOf('"', open + 1);
    if (end < 0) {
      return;
    }
    String name = rest.substring(open + 1, end).toUpperCase(Locale.ROOT);
    boolean wide =
        name.contains("UTF-16")
            || name.contains("UTF-32")
            || name.contains("UCS")
            || name.equals("UNICODE");
    if (wide || (utf8 && !name.equals("UTF-8"))) {
      Arrays.fill(xml, from + start, from + start + end + 1, (byte) ' ');
    }
  }

  private static boolean beginsUtf16(int units) {
    return units >>> 16 == 0xFEFF || (isAscii(units >>> 16) && isAscii(units & 0xFFFF));
  }

  private static boolean isAscii(int unit) {
    return Words.isSpace(unit) || (unit > ' ' && unit < 0x7F);
  }
}
