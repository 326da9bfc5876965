package org.sdpng.vocabulary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A payload type that RFC 3551 section 6 assigns for good.
 *
 * @param number the payload type
 * @param encoding the encoding name
 * @param clockRate the RTP clock rate in hertz
 * @param channels the number of audio channels; 1 for video
 */
public record StaticPayloadType(int number, String encoding, int clockRate, int channels) {
  private static final List<StaticPayloadType> ALL =
      List.of(
          new StaticPayloadType(0, "PCMU", 8000, 1), new StaticPayloadType(3, "GSM", 8000, 1),
          new StaticPayloadType(4, "G723", 8000, 1), new StaticPayloadType(5, "DVI4", 8000, 1),
          new StaticPayloadType(6, "DVI4", 16000, 1), new StaticPayloadType(7, "LPC", 8000, 1),
          new StaticPayloadType(8, "PCMA", 8000, 1), new StaticPayloadType(9, "G722", 8000, 1),
          new StaticPayloadType(10, "L16", 44100, 2), new StaticPayloadType(11, "L16", 44100, 1),
          new StaticPayloadType(12, "QCELP", 8000, 1), new StaticPayloadType(13, "CN", 8000, 1),
          new StaticPayloadType(14, "MPA", 90000, 1), new StaticPayloadType(15, "G728", 8000, 1),
          new StaticPayloadType(16, "DVI4", 11025, 1), new StaticPayloadType(17, "DVI4", 22050, 1),
          new StaticPayloadType(18, "G729", 8000, 1), new StaticPayloadType(25, "CelB", 90000, 1),
          new StaticPayloadType(26, "JPEG", 90000, 1), new StaticPayloadType(28, "nv", 90000, 1),
          new StaticPayloadType(31, "H261", 90000, 1), new StaticPayloadType(32, "MPV", 90000, 1),
          new StaticPayloadType(33, "MP2T", 90000, 1), new StaticPayloadType(34, "H263", 90000, 1));

  private static final Map<String, List<StaticPayloadType>> BY_NAME = new HashMap<>();
  private static final @Nullable StaticPayloadType[] BY_NUMBER = new StaticPayloadType[35];

  static {
    for (StaticPayloadType type : ALL) {
      List<StaticPayloadType> namesakes = new ArrayList<>(named(type.encoding));
      namesakes.add(type);
      BY_NAME.put(type.encoding.toLowerCase(Locale.ROOT), List.copyOf(namesakes));
      BY_NUMBER[type.number] = type;
    }
  }

  /** Returns the assignment of a payload type, if it has one. */
  public static Optional<StaticPayloadType> of(int number) {
    return Optional.ofNullable(number >= 0 && number < BY_NUMBER.length ? BY_NUMBER[number] : null);
  }

  /** Returns the assignments of an encoding name, in any case. */
  public static List<StaticPayloadType> named(String encoding) {
    return BY_NAME.getOrDefault(encoding.toLowerCase(Locale.ROOT), List.of());
  }

  /**
   * Returns an encoding under its registered name. Devices name G.729 after its annexes A and B,
   * which share its payload format (RFC 3551 section 4.5.6).
   */
  public static String usualName(String encoding) {
    boolean annex =
        encoding.length() > 4
            && encoding.regionMatches(true, 0, "G729", 0, 4)
            && List.of("a", "b", "ab").contains(encoding.substring(4).toLowerCase(Locale.ROOT));
    return annex ? "G729" : encoding;
  }

  /** Returns whether a format, as an {@code m=} line has it, is this payload type. */
  public boolean isNamedBy(@Nullable String format) {
    return format != null && Integer.toString(number).equals(format);
  }
}
