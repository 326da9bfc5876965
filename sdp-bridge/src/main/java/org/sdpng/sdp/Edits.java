package org.sdpng.sdp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.sdpng.SdpngException;
import org.sdpng.sdp.attribute.Attribute;
import org.sdpng.sdp.syntax.LineEnd;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.text.Words;

/**
 * Replaces lines of one section and copies every other byte. All that an edit or a builder writes
 * passes through here, so no value can add a line.
 */
final class Edits {
  private static final String ORDER = "mvosiuepcbtka";

  private final Section section;
  private final SdpText text;
  private final LineEnd lineEnd;
  private byte[] out;
  private int size;
  private boolean open;

  /** Starts bytes that use the description's line ends, with room for a guess at their size. */
  Edits(Section section, int room) {
    this.section = section;
    this.text = section.text;
    LineEnd first = text.lineEnd(0);
    this.lineEnd = first == LineEnd.NONE ? LineEnd.CRLF : first;
    this.out = new byte[room];
  }

  /** Returns a whole line, if its value reads back as what it was made from and is one line. */
  static String line(char type, String value, boolean readsBack) {
    if (!readsBack
        || value.isEmpty()
        || value.indexOf('\r') >= 0
        || value.indexOf('\n') >= 0
        || value.indexOf(0) >= 0) {
      throw new SdpngException(
          "invalid-value", "this value does not fit in one well-formed " + type + "= line");
    }
    return type + "=" + value;
  }

  static String line(Attribute attribute) {
    return line('a', attribute.toString(), Words.isWord(attribute.name()));
  }

  /** Returns a line of fields, each of which must be one word. */
  static String words(char type, List<String> fields, boolean readsBack) {
    boolean words = true;
    for (String field : fields) {
      words &= Words.isWord(field);
    }
    return line(type, String.join(" ", fields), readsBack && words);
  }

  /** Returns where lines of a type stand in a section, or -1 for an unknown type. */
  private static int rank(char type) {
    return ORDER.indexOf(type == 'r' || type == 'z' ? 't' : type);
  }

  /**
   * Copies the section with some lines in place of those that match. They stand where the first
   * match stood, or else where RFC 8866 puts their type.
   */
  Edits replace(IntPredicate matches, List<String> lines) {
    return replace(matches, lines, lines.isEmpty() ? -1 : place(matches, lines.get(0).charAt(0)));
  }

  /** Does the same, with the new lines before a given one. */
  Edits replace(IntPredicate matches, List<String> lines, int place) {
    mark();
    int kept = section.firstLine;
    for (int line = section.firstLine; line <= section.endLine; line++) {
      boolean dropped = line == section.endLine || matches.test(line);
      if (dropped || line == place) {
        copy(text, kept, line);
        kept = dropped ? line + 1 : line;
      }
      if (line == place) {
        lines.forEach(this::add);
      }
    }
    return this;
  }

  /** Copies the section with each line passed through a change. A line keeps its own end. */
  Edits rewrite(LineChange change) {
    mark();
    for (int line = section.firstLine; line < section.endLine; line++) {
      int start = text.valueStart(line);
      int end = text.end(line);
      String value =
          change.apply(text.type(line), new String(text.bytes(), start, end - start, ISO_8859_1));
      if (value != null) {
        write(text.bytes(), text.start(line), start);
        write(value.getBytes(ISO_8859_1), 0, value.length());
        write(text.bytes(), end, text.offset(line + 1));
        open = text.lineEnd(line) == LineEnd.NONE;
      }
    }
    return this;
  }

  /** Copies any byte-order mark, if the section is the session's. */
  Edits mark() {
    if (section instanceof SessionDescription) {
      write(text.bytes(), 0, text.start(0));
    }
    return this;
  }

  /** Copies a section of any text, with its own line ends. */
  Edits copy(Section other) {
    return copy(other.text, other.firstLine, other.endLine);
  }

  /** Copies lines of any text, with their own line ends. */
  Edits copy(SdpText source, int first, int end) {
    if (first < end) {
      close();
      write(source.bytes(), source.start(first), source.offset(end));
      open = source.lineEnd(end - 1) == LineEnd.NONE;
    }
    return this;
  }

  byte[] bytes() {
    return size == out.length ? out : Arrays.copyOf(out, size);
  }

  /** Returns the bytes of new lines, in the order of their types. */
  static byte[] inOrder(List<String> lines, Charset charset) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    lines.stream()
        .sorted(Comparator.comparingInt(line -> rank(line.charAt(0))))
        .forEach(line -> bytes.writeBytes(encode(line + LineEnd.CRLF.text(), charset)));
    return bytes.toByteArray();
  }

  /**
   * Returns a line's bytes; {@code s=}, {@code i=} and keywords are in the description's character
   * set.
   */
  private static byte[] encode(String line, Charset charset) {
    Charset used = isFreeText(line) ? charset : UTF_8;
    if (!used.newEncoder().canEncode(line)) {
      throw new SdpngException(
          "invalid-value", "this " + line.charAt(0) + "= line cannot be written in " + used.name());
    }
    return line.getBytes(used);
  }

  private static boolean isFreeText(String line) {
    return SdpText.isInCharset(line.charAt(0), line.substring(2));
  }

  private void add(String line) {
    close();
    byte[] bytes = encode(line, isFreeText(line) ? section.charset() : UTF_8);
    write(bytes, 0, bytes.length);
    open = true;
    close();
  }

  private void close() {
    if (open) {
      byte[] end = lineEnd.text().getBytes(UTF_8);
      write(end, 0, end.length);
      open = false;
    }
  }

  private void write(byte[] bytes, int start, int end) {
    int length = end - start;
    if (length > out.length - size) {
      out = Arrays.copyOf(out, Math.max(size + length, 2 * out.length));
    }
    System.arraycopy(bytes, start, out, size, length);
    size += length;
  }

  private int place(IntPredicate matches, char type) {
    int after = section.firstLine;
    for (int line = section.firstLine; line < section.endLine; line++) {
      if (matches.test(line)) {
        return line;
      }
      int rank = rank(text.type(line));
      if (rank >= 0 && rank <= rank(type)) {
        after = line + 1;
      }
    }
    return after;
  }
}
