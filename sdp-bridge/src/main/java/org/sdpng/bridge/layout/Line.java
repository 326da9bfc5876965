package org.sdpng.bridge.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.sdpng.SdpngException;
import org.sdpng.internal.Findings;
import org.sdpng.sdp.syntax.Decoding;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Vocabulary;

/** One canonical SDP line. Immutable. */
public final class Line {
  public enum Kind {
    /** Always written. */
    STATED,
    /** Its absence means the same, so a layout may leave it out. */
    IMPLIED,
    /** Not allowed by RFC 8866, so written only with a layout. */
    IRREGULAR
  }

  private final String key;
  private final String text;
  private final Kind kind;
  private final Charset charset;
  private final @Nullable String note;
  private final char type;

  private Line(String key, String text, Kind kind, Charset charset, @Nullable String note) {
    this.key = key;
    this.text = text;
    this.kind = kind;
    this.charset = charset;
    this.note = note;

    int lower = text.length() < 2 || text.charAt(1) != '=' ? 0 : text.charAt(0) | 0x20;
    this.type = lower >= 'a' && lower <= 'z' ? text.charAt(0) : SdpText.JUNK;
  }

  public static Line of(String key, String text) {
    return of(key, text, Kind.STATED);
  }

  public static Line of(String key, String text, Kind kind) {
    return new Line(key, text, kind, UTF_8, null);
  }

  /** Returns an {@code s=} or {@code i=} line, which {@code a=charset} applies to. */
  public static Line ofFreeText(String text, Kind kind, Charset charset) {
    return ofFreeText(LineKeys.ofField(text.charAt(0)), text, kind, charset);
  }

  /** Returns any line that {@code a=charset} applies to. */
  public static Line ofFreeText(String key, String text, Kind kind, Charset charset) {
    boolean fits =
        charset.equals(UTF_8)
            || charset.newEncoder().canEncode(text.replace(Decoding.REPLACEMENT, '?'));
    String note =
        fits
            ? null
            : "the "
                + text.substring(0, 2)
                + " line has characters that "
                + charset.name()
                + " lacks, and they are written as '?'; remove sdp:charset";
    return new Line(key, text, kind, charset, note);
  }

  /** Returns what a layout knows it by. */
  public String key() {
    return key;
  }

  /** Returns the whole line, without its end. */
  public String text() {
    return text;
  }

  public Kind kind() {
    return kind;
  }

  /** Warns of any value that was made up, now that the line is written as it is. */
  public void report(Findings findings) {
    if (note != null) {
      findings.irregular("missing-value", note, 0, 0);
    }
  }

  /** Returns the type letter, or {@link SdpText#JUNK}. */
  public char type() {
    return type;
  }

  boolean isUtf8() {
    return charset.equals(UTF_8);
  }

  /**
   * Returns the line in its character set.
   *
   * @throws SdpngException if the text is not one line
   */
  byte[] bytes() {
    if (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0 || text.indexOf(0) >= 0) {
      throw new SdpngException(
          "invalid-value",
          "a value for the SDP line "
              + Printable.quote(Vocabulary.is(key, Trait.PER_FORMAT) ? Words.first(text) : key)
              + " has a line end or NUL in it; remove that");
    }
    return text.getBytes(charset);
  }

  public Line withKey(String other) {
    return new Line(other, text, kind, charset, note);
  }

  public Line withNote(@Nullable String other) {
    return other == null && note == null ? this : new Line(key, text, kind, charset, other);
  }
}
