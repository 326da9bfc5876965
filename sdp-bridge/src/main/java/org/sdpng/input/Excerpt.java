package org.sdpng.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.Severity;

/**
 * Text that was taken out of other text, and knows where each piece stood. One character stands for
 * one byte, so that bytes of any encoding pass through unchanged. Immutable.
 */
final class Excerpt {
  private final String text;
  private final @Nullable Excerpt source;

  /** Where each piece starts here, and where it started in the source. */
  private final int[] pieces;

  private final int[] origins;

  private Excerpt(String text, @Nullable Excerpt source, int[] pieces, int[] origins) {
    this.text = text;
    this.source = source;
    this.pieces = pieces;
    this.origins = origins;
  }

  static Excerpt whole(byte[] bytes) {
    return new Excerpt(new String(bytes, ISO_8859_1), null, new int[0], new int[0]);
  }

  String text() {
    return text;
  }

  byte[] bytes() {
    return text.getBytes(ISO_8859_1);
  }

  Excerpt slice(int start, int end) {
    return new Excerpt(text.substring(start, end), this, new int[] {0}, new int[] {start});
  }

  /** Returns a diagnostic at the place in the whole input where an offset of this text stood. */
  Diagnostic at(int offset, Severity severity, String code, String message) {
    return place(new Diagnostic(severity, code, message, 0, 0), offset, new Lines(root().text));
  }

  List<Diagnostic> locate(List<Diagnostic> found) {
    Lines own = new Lines(text);
    Lines whole = new Lines(root().text);
    List<Diagnostic> moved = new ArrayList<>();
    for (Diagnostic diagnostic : found) {
      if (diagnostic.line() > 0) {
        int offset = own.start(diagnostic.line() - 1) + Math.max(0, diagnostic.column() - 1);
        moved.add(place(diagnostic, Math.min(offset, text.length()), whole));
      } else {
        moved.add(diagnostic);
      }
    }
    return List.copyOf(moved);
  }

  private Diagnostic place(Diagnostic diagnostic, int offset, Lines whole) {
    int origin = origin(offset);
    int line = whole.lineAt(origin);
    int column = origin - whole.start(line) + 1;
    return new Diagnostic(
        diagnostic.severity(), diagnostic.code(), diagnostic.message(), line + 1, column);
  }

  private Excerpt root() {
    return source == null ? this : source.root();
  }

  private int origin(int offset) {
    if (source == null) {
      return offset;
    }
    int found = Arrays.binarySearch(pieces, offset);
    int piece = found >= 0 ? found : -found - 2;
    return source.origin(piece < 0 ? 0 : origins[piece] + offset - pieces[piece]);
  }

  /** Puts an excerpt together from characters of its source. */
  static final class Builder {
    private final Excerpt source;
    private final StringBuilder text = new StringBuilder();
    private final IntStream.Builder pieces = IntStream.builder();
    private final IntStream.Builder origins = IntStream.builder();
    private int expected = -1;

    Builder(Excerpt source) {
      this.source = source;
    }

    void add(char character, int origin) {
      if (origin != expected) {
        pieces.add(text.length());
        origins.add(origin);
      }
      text.append(character);
      expected = origin + 1;
    }

    boolean atLineStart() {
      return text.length() > 0 && "\r\n".indexOf(text.charAt(text.length() - 1)) >= 0;
    }

    Excerpt build() {
      return new Excerpt(
          text.toString(), source, pieces.build().toArray(), origins.build().toArray());
    }
  }
}
