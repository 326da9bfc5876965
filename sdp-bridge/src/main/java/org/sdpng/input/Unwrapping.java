package org.sdpng.input;

import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.text.Words;

/** One search for the description in an input: takes off one wrapping after another. */
final class Unwrapping {
  /** More than anyone nests: JSON in JSON in an indented log is three. */
  private static final int MOST_WRAPPINGS = 8;

  private final Limits limits;
  private final Notes notes = new Notes();

  Unwrapping(Limits limits) {
    this.limits = limits;
  }

  Input of(byte[] input, boolean fromText) {
    Charset wide = fromText ? null : Encodings.wide(input);
    if (wide != null && input.length > limits.get(Limit.SDP_BYTES)) {
      limits.check(Limit.XML_BYTES, input.length);
    }
    byte[] bytes = wide == null ? input : Encodings.toUtf8(input, wide);
    boolean utf8 = fromText || wide != null || Encodings.hasMark(bytes);
    String head = Encodings.head(bytes, Encodings.contentStart(bytes));
    if (Encodings.beginsSdpng(head) || Encodings.isEbcdicXml(bytes)) {
      return xml(bytes, null, utf8);
    }
    limits.check(Limit.SDP_BYTES, bytes.length);
    Excerpt whole = Excerpt.whole(bytes);
    if (wide != null) {
      notes.unwrapped(whole, 0, wide.name() + " text");
    }
    Excerpt found = whole;
    for (int i = 0; i < MOST_WRAPPINGS; i++) {
      Excerpt inner = unwrap(found);
      if (inner == null) {
        break;
      }
      found = inner;
      byte[] content = found.bytes();
      if (Encodings.beginsSdpng(Encodings.head(content, Encodings.contentStart(content)))) {
        return xml(content, found, utf8);
      }
    }
    if (found == whole && head.matches("(?s)<[A-Za-z_].*") && firstTellingLine(whole.text()) < 0) {
      return xml(bytes, null, utf8);
    }
    return new Input(Format.SDP, found.bytes(), notes.list(), found == whole ? null : found);
  }

  private Input xml(byte[] bytes, @Nullable Excerpt excerpt, boolean utf8) {
    limits.check(Limit.XML_BYTES, bytes.length);
    int start = Encodings.contentStart(bytes);
    Excerpt document = excerpt;
    // Nothing may stand before a declaration, and a paste often puts a blank line there.
    if (start > 0
        && Words.isSpace(bytes[start - 1])
        && Encodings.head(bytes, start).startsWith("<?xml")) {
      document = (excerpt == null ? Excerpt.whole(bytes) : excerpt).slice(start, bytes.length);
    }
    byte[] own = document == null ? bytes.clone() : document.bytes();
    Encodings.mendDeclaration(own, utf8);
    return new Input(Format.SDPNG, own, notes.list(), document);
  }

  /** Takes off the outermost wrapping. Only what stands before the first line of SDP can be one. */
  private @Nullable Excerpt unwrap(Excerpt outer) {
    Excerpt inner = Indentation.remove(outer, notes);
    if (inner != null) {
      return inner;
    }
    int telling = firstTellingLine(outer.text());
    int before = telling < 0 ? outer.text().length() : telling;
    inner = EscapedText.take(outer, before, notes);
    return inner != null ? inner : Message.take(outer, before, notes);
  }

  /** Returns the offset of the first v=, o= or m= line that can only be SDP, or -1. */
  private static int firstTellingLine(String text) {
    Matcher line = Telling.LINE.matcher(text);
    return line.find() ? line.start() : -1;
  }

  /** Compiled on first use, which plain XML never comes to. */
  private static final class Telling {
    static final Pattern LINE =
        Pattern.compile(
            "(?:\\A(?:"
                + Encodings.MARK
                + ")?|(?<=[\r\n]))[ \t]*+(?:v= *+\\d++[ \t]*+(?![^\r\n])|[om]= *+\\S++[ \t]++\\d)");
  }
}
