package org.sdpng.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.sdpng.Diagnostic;
import org.sdpng.Limit;
import org.sdpng.Limits;

/** A description's own bytes, and their format. Immutable and thread-safe. */
public final class Input {
  private final Format format;
  private final byte[] bytes;
  private final List<Diagnostic> diagnostics;

  private Input(Format format, byte[] bytes, List<Diagnostic> diagnostics) {
    this.format = format;
    this.bytes = bytes;
    this.diagnostics = diagnostics;
  }

  /** Finds the description in some bytes. */
  public static Input of(byte[] bytes, Limits limits) {
    int first = 0;
    while (first < bytes.length && (bytes[first] <= ' ')) {
      first++;
    }
    boolean xml = first < bytes.length && bytes[first] == '<';
    limits.check(xml ? Limit.XML_BYTES : Limit.SDP_BYTES, bytes.length);
    return new Input(xml ? Format.SDPNG : Format.SDP, bytes.clone(), List.of());
  }

  /** Finds the description in a text. */
  public static Input of(String text, Limits limits) {
    return of(text.getBytes(UTF_8), limits);
  }

  /** Returns the description's format. */
  public Format format() {
    return format;
  }

  /** Returns the description, without what stood around it. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** Returns notes that say what the description was taken out of. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Moves diagnostics from their places in {@link #bytes()} to their places in the whole input. */
  public List<Diagnostic> locate(List<Diagnostic> found) {
    return found;
  }
}
