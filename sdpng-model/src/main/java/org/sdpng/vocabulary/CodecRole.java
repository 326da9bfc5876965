package org.sdpng.vocabulary;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a payload format does in its stream. */
public enum CodecRole {
  /** It carries the media. */
  MEDIA,
  /** It goes with a codec of the same clock rate (RFC 3389). */
  COMFORT_NOISE("cn"),
  /** As comfort noise, but it may also have a stream to itself (RFC 4733). */
  EVENTS("telephone-event"),
  /** It repeats the format that {@code apt} names (RFC 4588). */
  RETRANSMISSION("rtx"),
  /** It holds copies of the formats that it lists, as in {@code 111/111} (RFC 2198). */
  REDUNDANCY("red"),
  /** It protects the whole stream (RFC 5109, RFC 6015, RFC 8627). */
  ERROR_CORRECTION("ulpfec", "flexfec", "flexfec-03", "parityfec", "1d-interleaved-parityfec");

  private static final Map<String, CodecRole> BY_ENCODING = new HashMap<>();

  static {
    for (CodecRole role : values()) {
      for (String encoding : role.encodings) {
        BY_ENCODING.put(encoding, role);
      }
    }
  }

  private final List<String> encodings;

  CodecRole(String... encodings) {
    this.encodings = List.of(encodings);
  }

  /** Returns the role of an encoding name, in any case. */
  public static CodecRole of(@Nullable String encoding) {
    return encoding == null
        ? MEDIA
        : BY_ENCODING.getOrDefault(encoding.toLowerCase(Locale.ROOT), MEDIA);
  }

  /** Returns the encoding names that have this role, in lower case; none for media. */
  public List<String> encodings() {
    return encodings;
  }

  /** Returns whether such a format protects others, and goes when they go. */
  public boolean isRepair() {
    return this == RETRANSMISSION || this == REDUNDANCY || this == ERROR_CORRECTION;
  }

  /**
   * Returns the format parameter that names payload types: "" for the one without a name, or null
   * for none.
   */
  public @Nullable String referenceParameter() {
    return this == RETRANSMISSION ? "apt" : this == REDUNDANCY ? "" : null;
  }
}
