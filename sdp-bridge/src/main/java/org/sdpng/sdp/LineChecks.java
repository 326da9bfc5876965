package org.sdpng.sdp;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.Limits;
import org.sdpng.internal.Findings;
import org.sdpng.sdp.syntax.Decoding;
import org.sdpng.sdp.syntax.LineEnd;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.sdp.syntax.WordReader;
import org.sdpng.text.Words;

/**
 * The warnings of one parse: what can be told from a line's bytes and its place. Rules that depend
 * on the edition, or on other lines' values, are left to validation.
 */
final class LineChecks {
  private static final String SESSION_ORDER = "vosiuepcbtka";
  private static final String MEDIA_ORDER = "micbka";
  private static final byte[] SESSION_RANKS = ranks(SESSION_ORDER);
  private static final byte[] MEDIA_RANKS = ranks(MEDIA_ORDER);
  private static final int ONCE_IN_SESSION = bits("vosiuck");
  private static final int ONCE_IN_MEDIA = bits("ik");
  private static final int REQUIRED = bits("vost");

  static {
    // These three interleave; where exactly z= may stand depends on the edition.
    SESSION_RANKS['r'] = SESSION_RANKS['t'];
    SESSION_RANKS['z'] = SESSION_RANKS['t'];
  }

  private final SdpText text;
  private final byte[] bytes;
  private final Limits limits;
  private @Nullable Findings findings;
  private int seenAnywhere;
  private boolean lineEndsReported;

  LineChecks(SdpText text, Limits limits) {
    this.text = text;
    this.bytes = text.bytes();
    this.limits = limits;
  }

  void section(int first, int end, boolean session) {
    byte[] ranks = session ? SESSION_RANKS : MEDIA_RANKS;
    int once = session ? ONCE_IN_SESSION : ONCE_IN_MEDIA;
    int seen = 0;
    int reached = 0;
    for (int line = first; line < end; line++) {
      char type = text.type(line);
      int rank = ranks[type];
      if (type == 'a' && text.isTidy(line)) {
        // Most lines are these, which may repeat and stand last.
        reached = rank;
        continue;
      }
      if (rank == 0) {
        stranger(line, type);
      } else {
        if ((seen & once & bit(type)) != 0) {
          warn(
              "repeated-line",
              "only one " + type + "= line may stand here; remove this one",
              line,
              1);
        } else if (rank < reached || (type == 'r' && (seen & bit('t')) == 0)) {
          String order = session ? "v o s i u e p c b t r z k a" : "m i c b k a";
          warn(
              "misplaced-line",
              "this " + type + "= line is out of order; the order is " + order,
              line,
              1);
        }
        seen |= bit(type);
        reached = Math.max(reached, rank);
        if (type != 'v' && text.isTidy(line)) {
          continue;
        }
        value(line, type);
      }
      if (!text.isPlain(line)) {
        characters(line);
      }
      if (text.lineEnd(line) != LineEnd.CRLF) {
        lineEnd(line);
      }
    }
    seenAnywhere |= seen;
  }

  void fields(int line, WordReader words, boolean wellFormed, String form) {
    if (!wellFormed) {
      warn("malformed-line", "this line is malformed; write " + form, line, 3);
    } else if (!words.evenlySpaced()) {
      warn("stray-space", "put exactly one space between the fields", line, 3);
    }
  }

  List<Diagnostic> finish() {
    if (text.hasByteOrderMark()) {
      warn("byte-order-mark", "SDP has no byte-order mark; save the file without one", 0, 1);
    }
    if ((seenAnywhere & REQUIRED) != REQUIRED) {
      for (String example : List.of("v=0", "o=- 0 0 IN IP4 127.0.0.1", "s=-", "t=0 0")) {
        if ((seenAnywhere & bit(example.charAt(0))) == 0) {
          warn(
              "missing-line",
              "there is no " + example.substring(0, 2) + " line; add one, such as " + example,
              0,
              1);
        }
      }
    }
    return findings == null ? List.of() : findings.list();
  }

  private void stranger(int line, char type) {
    if (type == SdpText.BLANK) {
      warn("blank-line", "SDP has no blank lines; remove this one", line, 1);
    } else if (type == SdpText.JUNK) {
      warn(
          "malformed-line",
          "this line does not begin with a letter and '='; remove it, or join it to the line above",
          line,
          1);
    } else if (SESSION_RANKS[type] == 0) {
      warn(
          "unknown-line",
          "SDP has no " + type + "= line; write an attribute (a=) instead",
          line,
          1);
    } else if (type == 'v') {
      warn(
          "several-descriptions",
          "several descriptions seem to stand in this input, and are read as one; split it at this"
              + " line, or let sdpng calls list them and name one as FILE#N",
          line,
          1);
    } else {
      seenAnywhere |= bit(type);
      warn(
          "misplaced-line",
          "this " + type + "= line belongs to the session; move it above the first m= line",
          line,
          1);
    }
  }

  private void value(int line, char type) {
    int start = text.start(line);
    int end = text.end(line);
    if (bytes[start] != type) {
      warn("stray-space", "remove the white space before this line", line, 1);
    } else if (end == start + 2) {
      warn(
          "empty-value",
          "this "
              + type
              + "= line has no value; give it one"
              + (type == 's' ? ", such as s=-" : " or remove it"),
          line,
          3);
    } else if (type == 'v' && (end != start + 3 || bytes[start + 2] != '0')) {
      warn("malformed-line", "this line is malformed; write v=0", line, 3);
    } else if (type != 's' && type != 'i') {
      // In the two lines of free text, spaces are part of the text.
      if (Words.isSpace(bytes[start + 2])) {
        warn("stray-space", "remove the white space after '='", line, 3);
      } else if (Words.isSpace(bytes[end - 1])) {
        warn("stray-space", "remove the white space at the end of this line", line, end - start);
      }
    }
  }

  private void characters(int line) {
    Charset used = text.charset(line);
    int at = text.value(line, used).indexOf(Decoding.REPLACEMENT);
    if (at >= 0) {
      String message =
          "this line has control characters or bytes that are not "
              + used.name()
              + "; save it as UTF-8, or name the encoding of s= and i= in a=charset";
      warn("bad-bytes", message, line, text.valueStart(line) - text.start(line) + at + 1);
    }
  }

  private void lineEnd(int line) {
    int column = text.end(line) - text.start(line) + 1;
    if (text.lineEnd(line) == LineEnd.NONE) {
      warn("no-final-line-end", "the last line has no line end; add CRLF", line, column);
    } else if (!lineEndsReported) {
      lineEndsReported = true;
      warn(
          "line-end",
          "this line, and perhaps others, ends with "
              + text.lineEnd(line)
              + "; SDP lines end with CRLF",
          line,
          column);
    }
  }

  private void warn(String code, String message, int line, int column) {
    if (findings == null) {
      findings = new Findings(limits, false);
    }
    findings.warning(code, message, line + 1, column);
  }

  private static byte[] ranks(String order) {
    byte[] ranks = new byte[128];
    for (int i = 0; i < order.length(); i++) {
      ranks[order.charAt(i)] = (byte) (i + 1);
    }
    return ranks;
  }

  private static int bits(String types) {
    int bits = 0;
    for (int i = 0; i < types.length(); i++) {
      bits |= bit(types.charAt(i));
    }
    return bits;
  }

  private static int bit(char type) {
    return 1 << (type - 'a');
  }
}
