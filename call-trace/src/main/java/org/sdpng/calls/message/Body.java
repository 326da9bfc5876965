package org.sdpng.calls.message;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.input.Input;
import org.sdpng.sdp.SessionDescription;

/** The text of one description, and how far it can be trusted. */
public final class Body {
  /** How sure it is that the text is what was sent. */
  public enum Wholeness {
    WHOLE,
    /** There are signs of damage, so a fault in it may not be the sender's. */
    DOUBTFUL,
    /** Its end is missing. */
    CUT
  }

  private final byte[] bytes;
  private final int[] lines;
  private final Wholeness wholeness;
  private final List<Diagnostic> diagnostics;
  private @Nullable SessionDescription parsed;
  private boolean tried;

  /**
   * Makes a body.
   *
   * @param lines for each of its lines, the line of the log; none in a capture
   * @param diagnostics what has to be said about how it was found
   */
  public Body(byte[] bytes, int[] lines, Wholeness wholeness, List<Diagnostic> diagnostics) {
    this.bytes = bytes;
    this.lines = lines;
    this.wholeness = wholeness;
    this.diagnostics = diagnostics;
  }

  public Wholeness wholeness() {
    return wholeness;
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  public Input input() {
    return Input.ofExtract(bytes, lines, diagnostics);
  }

  /** Returns the line of the log at which it starts, or 0 in a capture. */
  public int firstLine() {
    return lines.length == 0 ? 0 : lines[0];
  }

  /** Returns the description, or null if it cannot be read. */
  public @Nullable SessionDescription sdp(Limits limits) {
    if (!tried) {
      tried = true;
      try {
        parsed = SessionDescription.parse(bytes, limits);
      } catch (SdpngException refused) {
        // The check of its exchange meets the same refusal, and reports it.
        parsed = null;
      }
    }
    return parsed;
  }

  /** Returns the text, the same for any line ends and trailing space. */
  public String content() {
    return joined(true);
  }

  /** Returns whether two bodies say the same apart from their o= lines. */
  public boolean saysTheSameAs(Body other) {
    return this == other || joined(false).equals(other.joined(false));
  }

  private String joined(boolean withOrigin) {
    return new String(bytes, ISO_8859_1)
        .lines()
        .map(String::stripTrailing)
        .filter(line -> !line.isEmpty() && (withOrigin || !line.startsWith("o=")))
        .collect(Collectors.joining("\n"));
  }
}
