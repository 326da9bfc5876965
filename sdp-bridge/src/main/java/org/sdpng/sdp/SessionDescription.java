package org.sdpng.sdp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.sdp.syntax.SdpText;

/**
 * An SDP session description, however irregular, with the bytes that it was read from. Immutable
 * and thread-safe.
 */
public final class SessionDescription {
  final SdpText text;
  final Limits limits;
  private final @Nullable Origin origin;
  private final List<Connection> connections;
  private final List<Timing> timings;
  private final List<MediaDescription> media;
  private final List<Diagnostic> diagnostics;

  SessionDescription(
      SdpText text,
      Limits limits,
      @Nullable Origin origin,
      List<Connection> connections,
      List<Timing> timings,
      List<MediaDescription> media,
      List<Diagnostic> diagnostics) {
    this.text = text;
    this.limits = limits;
    this.origin = origin;
    this.connections = connections;
    this.timings = timings;
    this.media = media;
    this.diagnostics = diagnostics;
  }

  /**
   * Reads a description under the default limits.
   *
   * @throws SdpngException if the text is no description at all, or is over a limit
   */
  public static SessionDescription parse(String text) {
    return new SdpParser(text.getBytes(UTF_8), Limits.standard()).parse();
  }

  /**
   * Reads a description under the default limits.
   *
   * @throws SdpngException if the bytes are no description at all, or are over a limit
   */
  public static SessionDescription parse(byte[] bytes) {
    return parse(bytes, Limits.standard());
  }

  /**
   * Reads a description. Whatever is irregular is kept, and is named in {@link #diagnostics()}.
   *
   * @throws SdpngException if the bytes are no description at all, or are over a limit
   */
  public static SessionDescription parse(byte[] bytes, Limits limits) {
    limits.check(Limit.SDP_BYTES, bytes.length);
    return new SdpParser(bytes.clone(), limits).parse();
  }

  /** Returns a warning for each irregular line. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Returns the origin, unless it is missing or malformed. */
  public Optional<Origin> origin() {
    return Optional.ofNullable(origin);
  }

  /** Returns the session-level connection, if there is a well-formed one. */
  public Optional<Connection> connection() {
    return connections.isEmpty() ? Optional.empty() : Optional.of(connections.get(0));
  }

  /** Returns the well-formed {@code t=} lines. */
  public List<Timing> timings() {
    return timings;
  }

  /** Returns the media sections, in order. */
  public List<MediaDescription> media() {
    return media;
  }

  /** Returns the description's bytes: those it was read from, but for any edits. */
  public byte[] toBytes() {
    return text.bytes().clone();
  }

  /** Returns the description's bytes read as UTF-8. */
  @Override
  public String toString() {
    return new String(text.bytes(), UTF_8);
  }

  /** Two descriptions are equal when their bytes are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SessionDescription that
        && Arrays.equals(text.bytes(), that.text.bytes());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(text.bytes());
  }
}
