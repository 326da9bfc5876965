package org.sdpng.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.SdpngException;

/**
 * A description's own bytes, and their format. Immutable and thread-safe.
 *
 * <p>Bare SDP, however damaged, is kept byte for byte. Otherwise the description is taken out of a
 * SIP, RTSP or HTTP message, a multipart body, JSON, a log line with its line ends spelt out, an
 * indented paste, or UTF-16 or UTF-32 text, and a note says so.
 */
public final class Input {
  private final Format format;
  private final byte[] bytes;
  private final List<Diagnostic> diagnostics;

  /** Where the bytes stood in the input; null when they are the input. */
  private final @Nullable Excerpt excerpt;

  Input(Format format, byte[] bytes, List<Diagnostic> diagnostics, @Nullable Excerpt excerpt) {
    this.format = format;
    this.bytes = bytes;
    this.diagnostics = diagnostics;
    this.excerpt = excerpt;
  }

  /**
   * Finds the description in some bytes. Of several, it takes the first, with a warning. Text in
   * which nothing is found is passed on as SDP, for the parser to judge.
   *
   * @throws SdpngException if the input is a message with no description, or is over a limit
   */
  public static Input of(byte[] bytes, Limits limits) {
    if (isBareSdp(bytes)) {
      limits.check(Limit.SDP_BYTES, bytes.length);
      return new Input(Format.SDP, bytes.clone(), List.of(), null);
    }
    return new Unwrapping(limits).of(bytes, false);
  }

  /**
   * Finds the description in a text. An encoding that an XML declaration names is ignored.
   *
   * @throws SdpngException if the input is a message with no description, or is over a limit
   */
  public static Input of(String text, Limits limits) {
    byte[] bytes = text.getBytes(UTF_8);
    return isBareSdp(bytes) ? of(bytes, limits) : new Unwrapping(limits).of(bytes, true);
  }

  /** Returns the description's format. */
  public Format format() {
    return format;
  }

  /** Returns the description, without what stood around it. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** Returns notes that say what the description was taken out of, and any warnings about that. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Moves diagnostics from their places in {@link #bytes()} to their places in the whole input. */
  public List<Diagnostic> locate(List<Diagnostic> found) {
    return excerpt == null || found.isEmpty() ? found : excerpt.locate(found);
  }

  private static boolean isBareSdp(byte[] bytes) {
    return bytes.length > 3
        && bytes[0] == 'v'
        && bytes[1] == '='
        && bytes[2] == '0'
        && (bytes[3] == '\r' || bytes[3] == '\n');
  }
}
