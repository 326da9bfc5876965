package org.sdpng.vocabulary;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@code profile-level-id} of H.264 (RFC 6184 section 8.1).
 *
 * @param spelling profile_idc and profile-iop, without the flag that marks level 1b
 * @param level twice level_idc, so that level 1b has a place between 1 and 1.1
 */
public record ProfileLevelId(int spelling, int level) {
  /** The name of the format parameter. */
  public static final String PARAMETER = "profile-level-id";

  private static final int CONSTRAINED_BASELINE = 0x42e0;
  private static final int BASELINE = 0x4200;
  private static final int MAIN = 0x4d00;
  private static final int EXTENDED = 0x5800;
  private static final int HIGH = 0x6400;
  private static final int CONSTRAINED_HIGH = 0x640c;
  private static final int LEVEL_1B = 21;

  /** It marks level 1b in the first three profiles, and the intra profiles among the later ones. */
  private static final int CONSTRAINT_SET_3 = 0x10;

  /** Returns whether an encoding's parameter of this name is one; MPEG-4 has a namesake. */
  public static boolean isUsedBy(String encoding) {
    return KnownParameters.all()
            .getOrDefault(encoding.toLowerCase(Locale.ROOT), Map.of())
            .get(PARAMETER)
        == ParameterType.HEX;
  }

  /** Returns null unless the text is six hexadecimal digits. */
  public static @Nullable ProfileLevelId parse(String text) {
    int bits = text.length() == 6 ? 0 : -1;
    for (int i = 0; bits >= 0 && i < text.length(); i++) {
      char digit = text.charAt(i);
      bits = HexFormat.isHexDigit(digit) ? bits << 4 | HexFormat.fromHexDigit(digit) : -1;
    }
    return bits < 0 ? null : of(bits);
  }

  /** Reads the three bytes that a sequence parameter set has after its header. */
  public static ProfileLevelId of(int bits) {
    int spelling = bits >> 8;
    int levelIdc = bits & 0xff;
    int flag = flagsLevel1b(spelling) ? spelling & CONSTRAINT_SET_3 : 0;
    boolean oneB = levelIdc == 9 || (levelIdc == 11 && flag != 0);
    return new ProfileLevelId(spelling & ~flag, oneB ? LEVEL_1B : 2 * levelIdc);
  }

  /** Returns whether a profile marks level 1b with a flag, and not with a level_idc of 9. */
  private static boolean flagsLevel1b(int spelling) {
    int family = spelling & 0xff00;
    return family == BASELINE || family == MAIN || family == EXTENDED;
  }

  /** Returns the one spelling that stands for all those of the same profile (table 5). */
  public int profile() {
    boolean obeysBaseline = (spelling & 0x80) != 0;
    boolean obeysMain = (spelling & 0x40) != 0;
    return switch (spelling & 0xff00) {
      case BASELINE -> obeysMain ? CONSTRAINED_BASELINE : BASELINE;
      case MAIN -> obeysBaseline ? CONSTRAINED_BASELINE : MAIN;
      case EXTENDED -> !obeysBaseline ? EXTENDED : obeysMain ? CONSTRAINED_BASELINE : BASELINE;
      default -> spelling;
    };
  }

  /** Returns the profile's name, such as {@code Constrained Baseline}; or null if it has none. */
  public @Nullable String profileName() {
    int profile = profile();
    String intra = (profile & CONSTRAINT_SET_3) != 0 ? " Intra" : "";
    return switch (profile & 0xff00) {
      case BASELINE -> profile == BASELINE ? "Baseline" : "Constrained Baseline";
      case MAIN -> "Main";
      case EXTENDED -> "Extended";
      case HIGH ->
          (profile & CONSTRAINED_HIGH) == CONSTRAINED_HIGH
              ? "Constrained High"
              : (profile & 0x08) != 0 ? "Progressive High" : "High";
      case 0x6e00 -> "High 10" + intra;
      case 0x7a00 -> "High 4:2:2" + intra;
      case 0xf400 -> "High 4:4:4" + (intra.isEmpty() ? " Predictive" : intra);
      case 0x2c00 -> "CAVLC 4:4:4 Intra";
      case 0x5300 -> "Scalable Baseline";
      case 0x5600 -> "Scalable High" + intra;
      default -> null;
    };
  }

  /** Returns the level's name, such as {@code 3.1} or {@code 1b}. */
  public String levelName() {
    return level == LEVEL_1B ? "1b" : level / 20 + (level % 20 == 0 ? "" : "." + level % 20 / 2);
  }

  /** Returns the profile and level in words, such as {@code Main 3.1}; null if it has no name. */
  public @Nullable String words() {
    String profile = profileName();
    return profile == null ? null : profile + " " + levelName();
  }

  /** Returns whether a decoder of this profile and level can decode a stream (H.264 annex A). */
  public boolean decodes(ProfileLevelId stream) {
    int own = profile();
    int sent = stream.profile();
    boolean included =
        sent == own
            || (sent == CONSTRAINED_BASELINE
                && (flagsLevel1b(own) || own == HIGH || own == CONSTRAINED_HIGH))
            || (own == HIGH && (sent == MAIN || sent == CONSTRAINED_HIGH));
    return included && stream.level <= level;
  }

  /** Returns the six hexadecimal digits. */
  public String text() {
    int bits = spelling << 8 | level / 2;
    if (level == LEVEL_1B) {
      bits = flagsLevel1b(spelling) ? (spelling | CONSTRAINT_SET_3) << 8 | 11 : spelling << 8 | 9;
    }
    return HexFormat.of().toHexDigits(bits, 6);
  }
}
