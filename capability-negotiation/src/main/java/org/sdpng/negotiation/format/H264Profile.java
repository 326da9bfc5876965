package org.sdpng.negotiation.format;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A {@code profile-level-id} (RFC 6184 section 8.1).
 *
 * @param spelling profile_idc and profile-iop, without the flag that marks level 1b
 * @param level twice level_idc, so that level 1b has a place between 1 and 1.1
 */
record H264Profile(int spelling, int level) {
  static final int CONSTRAINED_BASELINE = 0x42e0;
  private static final int BASELINE = 0x4200;
  private static final int MAIN = 0x4d00;
  private static final int EXTENDED = 0x5800;
  private static final int HIGH = 0x6400;
  private static final int CONSTRAINED_HIGH = 0x640c;
  private static final int LEVEL_1B = 21;
  private static final int LEVEL_1B_FLAG = 0x10;

  /** Returns null unless the text is six hexadecimal digits. */
  static @Nullable H264Profile parse(String text) {
    if (text.length() != 6) {
      return null;
    }
    for (int i = 0; i < text.length(); i++) {
      if (!HexFormat.isHexDigit(text.charAt(i))) {
        return null;
      }
    }
    int bits = HexFormat.fromHexDigits(text);
    int spelling = bits >> 8;
    int levelIdc = bits & 0xff;
    if (flagsLevel1b(spelling)) {
      boolean flagged = levelIdc == 11 && (spelling & LEVEL_1B_FLAG) != 0;
      return new H264Profile(
          spelling & ~LEVEL_1B_FLAG, flagged || levelIdc == 9 ? LEVEL_1B : 2 * levelIdc);
    }
    return new H264Profile(spelling, levelIdc == 9 ? LEVEL_1B : 2 * levelIdc);
  }

  /** Returns the one spelling that stands for all those of the same profile (table 5). */
  int profile() {
    boolean obeysBaseline = (spelling & 0x80) != 0;
    boolean obeysMain = (spelling & 0x40) != 0;
    return switch (spelling & 0xff00) {
      case BASELINE -> obeysMain ? CONSTRAINED_BASELINE : BASELINE;
      case MAIN -> obeysBaseline ? CONSTRAINED_BASELINE : MAIN;
      case EXTENDED -> !obeysBaseline ? EXTENDED : obeysMain ? CONSTRAINED_BASELINE : BASELINE;
      default -> spelling;
    };
  }

  /** Returns whether a decoder of this profile and level can decode a stream (H.264 annex A). */
  boolean decodes(H264Profile stream) {
    int own = profile();
    int sent = stream.profile();
    boolean included =
        sent == own
            || (sent == CONSTRAINED_BASELINE
                && (flagsLevel1b(own) || own == HIGH || own == CONSTRAINED_HIGH))
            || (own == HIGH && (sent == MAIN || sent == CONSTRAINED_HIGH));
    return included && stream.level <= level;
  }

  String text() {
    int bits = spelling << 8 | level / 2;
    if (level == LEVEL_1B) {
      bits = flagsLevel1b(spelling) ? (spelling | LEVEL_1B_FLAG) << 8 | 11 : spelling << 8 | 9;
    }
    return HexFormat.of().toHexDigits(bits, 6);
  }

  private static boolean flagsLevel1b(int spelling) {
    int family = spelling & 0xff00;
    return family == BASELINE || family == MAIN || family == EXTENDED;
  }
}
