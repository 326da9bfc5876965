package org.sdpng.calls.message;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.sdpng.Diagnostic;
import org.sdpng.Limit;
import org.sdpng.Limits;

/** Finds the descriptions in the body of a message: plain, compressed or multipart (RFC 2046). */
public final class MimeParts {
  private static final int DEEPEST = 4;

  private final Limits limits;
  private final List<Body> bodies = new ArrayList<>(1);
  private boolean sessionFound;
  private boolean unreadable;

  /**
   * Searches a body.
   *
   * @param cut whether the capture lacks its end
   * @param missing how many bytes fewer it has than Content-Length promises
   */
  public MimeParts(HeaderFields fields, byte[] content, boolean cut, long missing, Limits limits) {
    this.limits = limits;
    search(fields, content, cut, missing, 0);
  }

  /** Returns whether a message's type leaves it open that it holds a description. */
  public static boolean mayHoldDescription(HeaderFields fields) {
    return fields.get("content-type").isEmpty()
        || fields.begins("content-type", "application/sdp")
        || fields.begins("content-type", "multipart/");
  }

  /** Returns the descriptions, that of the session first. */
  public List<Body> bodies() {
    return bodies;
  }

  /** Returns whether some of the body could not be decoded. */
  public boolean isUnreadable() {
    return unreadable;
  }

  private void search(HeaderFields fields, byte[] encoded, boolean cut, long missing, int depth) {
    if (encoded.length == 0 || !mayHoldDescription(fields)) {
      return;
    }
    byte[] content;
    try {
      content = decoded(fields, encoded);
    } catch (IOException | IllegalArgumentException damaged) {
      unreadable = true;
      return;
    }
    String text = new String(content, ISO_8859_1);
    if (fields.begins("content-type", "multipart/")) {
      if (depth < DEEPEST) {
        searchParts(
            text,
            "--" + HeaderFields.parameter(fields.get("content-type"), "boundary"),
            cut,
            depth);
      }
    } else if (!text.isBlank()
        && (text.startsWith("v=") || !fields.get("content-type").isEmpty())) {
      add(fields, cut ? Arrays.copyOf(content, text.lastIndexOf('\n') + 1) : content, cut, missing);
    }
  }

  private void add(HeaderFields fields, byte[] content, boolean cut, long missing) {
    if (content.length == 0) {
      return;
    }
    Body.Wholeness wholeness = Body.Wholeness.WHOLE;
    List<Diagnostic> notes = List.of();
    if (cut) {
      wholeness = Body.Wholeness.CUT;
      notes =
          List.of(Diagnostic.warning("cut-short", "the capture lacks the end of this description"));
    } else if (missing > 0) {
      wholeness = Body.Wholeness.DOUBTFUL;
      notes =
          List.of(
              Diagnostic.warning(
                  "cut-short",
                  "Content-Length is "
                      + missing
                      + " more than the length of the body that was sent"));
    }
    // RFC 3959: a description of early media may stand before that of the session.
    boolean session = !sessionFound && !fields.begins("content-disposition", "early-session");
    bodies.add(session ? 0 : bodies.size(), new Body(content, new int[0], wholeness, notes));
    sessionFound |= session;
  }

  private void searchParts(String text, String delimiter, boolean cut, int depth) {
    int at = text.startsWith(delimiter) ? 0 : next(text, delimiter, 0);
    while (at >= 0 && !text.startsWith("--", at + delimiter.length())) {
      int head = text.indexOf('\n', at) + 1;
      if (head == 0) {
        return;
      }
      at = next(text, delimiter, head - 1);
      String part = text.substring(head, at < 0 ? text.length() : at);
      // The line end before a delimiter belongs to it, but some senders leave SDP's own one out.
      if (at >= 0 && (part.endsWith("\n\r\n") || part.endsWith("\n\n"))) {
        part = part.substring(0, part.length() - (part.endsWith("\r\n") ? 2 : 1));
      }
      byte[] bytes = part.getBytes(ISO_8859_1);
      int start = bodyStart(bytes, 0, bytes.length);
      if (start >= 0) {
        search(
            HeaderFields.read(bytes, 0, start),
            Arrays.copyOfRange(bytes, start, bytes.length),
            cut && at < 0,
            0,
            depth + 1);
      }
    }
  }

  /**
   * Returns the offset after the first empty line, or -1. The search starts at the start of a line.
   */
  public static int bodyStart(byte[] bytes, int from, int end) {
    boolean empty = true;
    for (int at = from; at < end; at++) {
      if (bytes[at] == '\n' && empty) {
        return at + 1;
      }
      empty = bytes[at] == '\n' || (empty && bytes[at] == '\r');
    }
    return -1;
  }

  private static int next(String text, String delimiter, int from) {
    int found = text.indexOf("\n" + delimiter, from);
    return found < 0 ? -1 : found + 1;
  }

  private byte[] decoded(HeaderFields fields, byte[] content) throws IOException {
    if (fields.begins("content-transfer-encoding", "base64")) {
      return Base64.getMimeDecoder().decode(content);
    }
    boolean gzip = fields.begins("content-encoding", "gzip");
    if (!gzip && !fields.begins("content-encoding", "deflate")) {
      return content;
    }
    InputStream packed = new ByteArrayInputStream(content);
    try (InputStream in = gzip ? new GZIPInputStream(packed) : new InflaterInputStream(packed)) {
      byte[] plain = in.readNBytes(limits.get(Limit.SDP_BYTES));
      if (in.read() >= 0) {
        throw new IOException("over the limit");
      }
      return plain;
    }
  }
}
