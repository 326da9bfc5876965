package org.sdpng.sdp.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.LimitException;
import org.sdpng.Limits;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Vocabulary;

/**
 * Bytes, and where each line in them starts and ends. One pass finds the lines and notes those that
 * hold anything but printable ASCII; text is decoded only when asked for. Immutable.
 */
public final class SdpText {
  /** The type of a line that is empty or all white space. */
  public static final char BLANK = '_';

  /** The type of a line that does not begin with a letter and an equals sign. */
  public static final char JUNK = '?';

  static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  static final long EACH_BYTE = 0x0101010101010101L;
  private static final int SLOTS = 3;
  private static final int UNUSUAL = 1 << 8;
  private static final int TIDY = 1 << 9;
  private static final int END_SHIFT = 10;
  private static final LineEnd[] ENDS = LineEnd.values();

  private final byte[] bytes;

  /** For each line: its start, its end, and its type, flags and line end. */
  private final int[] index;

  private final int count;

  /** Found on first use. Racing threads would store the same. */
  private volatile @Nullable Charset charset;

  private SdpText(byte[] bytes, int[] index, int count) {
    this.bytes = bytes;
    this.index = index;
    this.count = count;
  }

  /** Splits bytes into lines. The array is kept, and the caller must not change it afterwards. */
  public static SdpText scan(byte[] bytes, Limits limits) {
    limits.check(Limit.SDP_BYTES, bytes.length);
    int maximum = limits.get(Limit.SDP_LINES);
    int[] index = new int[SLOTS * (bytes.length / 28 + 8)];
    int count = 0;
    int start = startsWithByteOrderMark(bytes) ? 3 : 0;
    while (start < bytes.length) {
      int flags = 0;
      int end = nextUnusual(bytes, start);
      while (end < bytes.length && bytes[end] != '\r' && bytes[end] != '\n') {
        flags = UNUSUAL;
        end = nextUnusual(bytes, end + 1);
      }
      if (count == maximum) {
        throw new LimitException(Limit.SDP_LINES, maximum, count + 1, 1);
      }
      int slot = SLOTS * count++;
      if (slot == index.length) {
        index = Arrays.copyOf(index, 2 * slot);
      }
      index[slot] = start;
      index[slot + 1] = end;
      flags |= typeOf(bytes, start, end);
      if (end + 1 < bytes.length && bytes[end] == '\r' && bytes[end + 1] == '\n') {
        boolean tidy =
            flags == bytes[start]
                && end > start + 2
                && bytes[start + 2] != ' '
                && bytes[end - 1] != ' ';
        index[slot + 2] = tidy ? flags | TIDY : flags;
        start = end + 2;
      } else {
        LineEnd lineEnd = lineEndAt(bytes, end);
        index[slot + 2] = flags | lineEnd.ordinal() << END_SHIFT;
        start = end + lineEnd.text().length();
      }
    }
    return new SdpText(bytes, index, count);
  }

  /**
   * Returns some lines as a text of their own, with other characters in place of a stretch of the
   * first. They must be printable ASCII, and the stretch must lie within that line's value.
   */
  public SdpText spliced(int first, int end, int from, int to, String ascii) {
    int origin = start(first);
    int growth = ascii.length() - (to - from);
    byte[] copy = new byte[offset(end) - origin + growth];
    System.arraycopy(bytes, origin, copy, 0, from - origin);
    for (int i = 0; i < ascii.length(); i++) {
      copy[from - origin + i] = (byte) ascii.charAt(i);
    }
    System.arraycopy(bytes, to, copy, to - origin + growth, offset(end) - to);
    int[] moved = Arrays.copyOfRange(index, SLOTS * first, SLOTS * end);
    for (int slot = 0; slot < moved.length; slot += SLOTS) {
      moved[slot] += growth - origin;
      moved[slot + 1] += growth - origin;
    }
    moved[0] = 0;
    return new SdpText(copy, moved, end - first);
  }

  /** Returns the bytes themselves, which must not be changed. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns the number of lines. */
  public int count() {
    return count;
  }

  /** Returns whether the text begins with a UTF-8 byte-order mark. */
  public boolean hasByteOrderMark() {
    return startsWithByteOrderMark(bytes);
  }

  /** Returns the offset of a line's first byte. Lines are counted from 0. */
  public int start(int line) {
    return index[SLOTS * line];
  }

  /** Returns the offset of a line's first byte, or the size for the line after the last. */
  public int offset(int line) {
    return line < count ? start(line) : bytes.length;
  }

  /** Returns the offset of a line's line end. */
  public int end(int line) {
    return index[SLOTS * line + 1];
  }

  /** Returns a line's type letter, {@link #BLANK} or {@link #JUNK}. */
  public char type(int line) {
    return (char) (index[SLOTS * line + 2] & 0xFF);
  }

  /** Returns how a line ends. */
  public LineEnd lineEnd(int line) {
    return ENDS[index[SLOTS * line + 2] >>> END_SHIFT];
  }

  /** Returns whether a line holds only printable ASCII. */
  public boolean isPlain(int line) {
    return (index[SLOTS * line + 2] & UNUSUAL) == 0;
  }

  /**
   * Returns whether a line is printable ASCII that ends with CRLF, and has a value with no space
   * before or after it.
   */
  public boolean isTidy(int line) {
    return (index[SLOTS * line + 2] & TIDY) != 0;
  }

  /** Returns whether two lines have the same bytes. */
  public boolean isSame(int line, int other) {
    return Arrays.equals(bytes, start(line), end(line), bytes, start(other), end(other));
  }

  /** Returns the offset of what follows a line's equals sign, or of a junk line's first word. */
  public int valueStart(int line) {
    int start = start(line);
    if (type(line) >= 'a' && bytes[start] == type(line)) {
      return start + 2;
    }
    int first = skipSpaces(bytes, start, end(line));
    return type(line) == BLANK || type(line) == JUNK ? first : first + 2;
  }

  /** Returns a line's value as UTF-8 text, without white space at either end. */
  public String value(int line) {
    return value(line, UTF_8);
  }

  /** Returns a line's value, without white space at either end. */
  public String value(int line, Charset charset) {
    int end = end(line);
    int start = skipSpaces(bytes, valueStart(line), end);
    while (end > start && isSpace(bytes[end - 1])) {
      end--;
    }
    return isPlain(line)
        ? new String(bytes, start, end - start, ISO_8859_1)
        : Decoding.text(bytes, start, end, charset);
  }

  /**
   * Returns the offset of the colon after an attribute's name, or of the line's end if it has none.
   * It is -1 unless the line is printable ASCII with no space around the name or at its end.
   */
  public int nameEnd(int line) {
    int start = start(line);
    int end = end(line);
    if (!isTidy(line) && (!isPlain(line) || bytes[start] == ' ' || bytes[end - 1] == ' ')) {
      return -1;
    }
    int at = start + 2;
    for (; at <= bytes.length - Long.BYTES && at < end; at += Long.BYTES) {
      long word = (long) EIGHT_BYTES.get(bytes, at);
      long hits =
          ((word - '!' * EACH_BYTE) | ((word ^ ':' * EACH_BYTE) - EACH_BYTE)) & (0x80 * EACH_BYTE);
      if (hits != 0) {
        at += Long.numberOfTrailingZeros(hits) >>> 3;
        break;
      }
    }
    while (at < end && bytes[at] != ':' && bytes[at] != ' ') {
      at++;
    }
    return at < end && bytes[at] == ' ' ? -1 : at;
  }

  /** Returns a stretch of a line that {@link #isPlain is plain}. */
  @SuppressWarnings("deprecation") // Exact for ASCII, and the quickest way to a string.
  public String ascii(int start, int end) {
    return new String(bytes, 0, start, end - start);
  }

  /** Returns the character set of the {@code s=} and {@code i=} lines (RFC 8866 section 6.10). */
  public Charset charset() {
    Charset known = charset;
    if (known == null) {
      known = statedCharset();
      charset = known;
    }
    return known;
  }

  /** Returns the character set of one line. */
  public Charset charset(int line) {
    return isPlain(line) || !isInCharset(type(line), value(line)) ? UTF_8 : charset();
  }

  /** Returns whether a line's value is in the session's character set, and not always UTF-8. */
  public static boolean isInCharset(char type, String value) {
    int colon = type == 'a' ? value.indexOf(':') : -1;
    return type == 's'
        || type == 'i'
        || (colon > 0 && Vocabulary.is(Words.trim(value.substring(0, colon)), Trait.IN_CHARSET));
  }

  private Charset statedCharset() {
    for (int line = 0; line < count && type(line) != 'm'; line++) {
      if (type(line) == 'a' && end(line) - valueStart(line) > 8 && bytes[valueStart(line)] == 'c') {
        String value = value(line);
        if (value.startsWith("charset:")) {
          return Decoding.charset(Words.trim(value.substring(8)));
        }
      }
    }
    return UTF_8;
  }

  static boolean isSpace(byte b) {
    return b == ' ' || b == '\t';
  }

  static int skipSpaces(byte[] bytes, int from, int end) {
    int at = from;
    while (at < end && isSpace(bytes[at])) {
      at++;
    }
    return at;
  }

  private static boolean startsWithByteOrderMark(byte[] bytes) {
    return bytes.length >= 3
        && bytes[0] == (byte) 0xEF
        && bytes[1] == (byte) 0xBB
        && bytes[2] == (byte) 0xBF;
  }

  /** Returns whether some bytes begin with a version line, and so stand in no wrapping. */
  public static boolean isBare(byte[] bytes) {
    return bytes.length > 3
        && bytes[0] == 'v'
        && bytes[1] == '='
        && bytes[2] == '0'
        && (bytes[3] == '\r' || bytes[3] == '\n');
  }

  /** Returns whether some bytes are all printable ASCII. */
  public static boolean isPlain(byte[] bytes) {
    long marks = 0;
    int at = 0;
    for (; at <= bytes.length - Long.BYTES; at += Long.BYTES) {
      marks |= unusualAmongEight(bytes, at);
    }
    return marks == 0 && nextUnusual(bytes, at) == bytes.length;
  }

  /** Finds the next byte that is below a space or above 127, eight bytes at a time. */
  private static int nextUnusual(byte[] bytes, int from) {
    int at = from;
    for (; at <= bytes.length - Long.BYTES; at += Long.BYTES) {
      long hits = unusualAmongEight(bytes, at);
      if (hits != 0) {
        return at + (Long.numberOfTrailingZeros(hits) >>> 3);
      }
    }
    while (at < bytes.length && bytes[at] >= ' ') {
      at++;
    }
    return at;
  }

  /**
   * Returns 0 if eight bytes are all printable; else its lowest bit is in the first that is not.
   */
  private static long unusualAmongEight(byte[] bytes, int at) {
    long word = (long) EIGHT_BYTES.get(bytes, at);
    // Subtracting a space sets a byte's top bit if it was smaller; a borrow only spoils later
    // bytes.
    return ((word - ' ' * EACH_BYTE) | word) & (0x80 * EACH_BYTE);
  }

  /** Tells a line end that is not CRLF. */
  private static LineEnd lineEndAt(byte[] bytes, int at) {
    if (at == bytes.length) {
      return LineEnd.NONE;
    }
    if (bytes[at] == '\n') {
      return LineEnd.LF;
    }
    boolean doubled = at + 2 < bytes.length && bytes[at + 1] == '\r' && bytes[at + 2] == '\n';
    return doubled ? LineEnd.CRCRLF : LineEnd.CR;
  }

  /** Returns the type letter of a line in some bytes, {@link #BLANK} or {@link #JUNK}. */
  public static char typeOf(byte[] bytes, int start, int end) {
    if (end - start > 1 && bytes[start + 1] == '=' && bytes[start] >= 'a' && bytes[start] <= 'z') {
      return (char) bytes[start];
    }
    int at = skipSpaces(bytes, start, end);
    if (at == end) {
      return BLANK;
    }
    int lower = bytes[at] | 0x20;
    return at + 1 < end && bytes[at + 1] == '=' && lower >= 'a' && lower <= 'z'
        ? (char) bytes[at]
        : JUNK;
  }

  /**
   * Returns whether every line is printable ASCII, begins with its type in lower case, and has a
   * value with no space before it, after it or doubled in it.
   */
  public boolean isEvenlySpaced() {
    for (int line = 0; line < count; line++) {
      int start = start(line);
      int end = end(line);
      if (!isTidy(line)
          && !(isPlain(line)
              && type(line) >= 'a'
              && bytes[start] == type(line)
              && end > start + 2
              && bytes[start + 2] != ' '
              && bytes[end - 1] != ' ')) {
        return false;
      }
    }
    return !ascii(0, bytes.length).contains("  ");
  }
}
