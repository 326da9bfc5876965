package org.sdpng.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.sdp.syntax.SdpText;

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

  /** Moves diagnostics from the bytes to the input; null when they are the input. */
  private final @Nullable UnaryOperator<List<Diagnostic>> locator;

  /** The excerpt says where the bytes stood in the input; it is null when they are the input. */
  Input(Format format, byte[] bytes, List<Diagnostic> diagnostics, @Nullable Excerpt excerpt) {
    this(excerpt == null ? null : excerpt::locate, format, bytes, diagnostics);
  }

  private Input(
      @Nullable UnaryOperator<List<Diagnostic>> locator,
      Format format,
      byte[] bytes,
      List<Diagnostic> diagnostics) {
    this.format = format;
    this.bytes = bytes;
    this.diagnostics = diagnostics;
    this.locator = locator;
  }

  /**
   * Finds the description in some bytes. Of several, it takes the first, with a warning. Text in
   * which nothing is found is passed on as SDP, for the parser to judge.
   *
   * @throws SdpngException if the input is a message with no description, or is over a limit
   */
  public static Input of(byte[] bytes, Limits limits) {
    if (SdpText.isBare(bytes)) {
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
    return SdpText.isBare(bytes) ? of(bytes, limits) : new Unwrapping(limits).of(bytes, true);
  }

  /**
   * Returns SDP that the caller took out of something else.
   *
   * @param lines for each line of the SDP, the line that it stood on; or none, to keep its own
   *     numbers
   * @param diagnostics what there is to say about how it was taken out
   */
  public static Input ofExtract(byte[] sdp, int[] lines, List<Diagnostic> diagnostics) {
    int[] origins = lines.clone();
    UnaryOperator<List<Diagnostic>> locator =
        found -> found.stream().map(diagnostic -> moved(diagnostic, origins)).toList();
    return new Input(
        origins.length == 0 ? null : locator, Format.SDP, sdp.clone(), List.copyOf(diagnostics));
  }

  /** Returns this input with other notes and warnings about where it was found. */
  public Input withDiagnostics(List<Diagnostic> others) {
    return new Input(locator, format, bytes, List.copyOf(others));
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
    return locator == null || found.isEmpty() ? found : locator.apply(found);
  }

  private static Diagnostic moved(Diagnostic found, int[] lines) {
    int line = found.line() == 0 ? 0 : lines[Math.min(found.line(), lines.length) - 1];
    return new Diagnostic(found.severity(), found.code(), found.message(), line, found.column());
  }
}
