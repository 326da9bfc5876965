package org.sdpng.negotiation.format;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.parameters.ParameterRule;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.ProfileLevelId;

/**
 * H.264: one profile and packetization mode for both sides, and a level each (RFC 6184 section
 * 8.2.2).
 */
final class H264Rule implements FormatRule, ParameterRule {
  /** What tells of a receiver, and so may not stand where nothing is received (table 6). */
  private static final Set<String> RECEIVING =
      Set.of(
          "max-recv-level",
          "max-mbps",
          "max-smbps",
          "max-fs",
          "max-cpb",
          "max-dpb",
          "max-br",
          "redundant-pic-cap",
          "deint-buf-cap",
          "max-rcmd-nalu-size",
          "sar-understood",
          "sar-supported",
          "in-band-parameter-sets",
          "use-level-src-parameter-sets");

  private static final String SETS = "sprop-parameter-sets";
  private static final String LEVEL_SETS = "sprop-level-parameter-sets";
  private static final int SEQUENCE_PARAMETER_SET = 7;

  /** The characters of base 64 that hold a unit's first four bytes. */
  private static final int HEAD = 6;

  private static final String PROFILE = ProfileLevelId.PARAMETER;
  private static final String MODE = "packetization-mode";
  private static final String ASYMMETRY = "level-asymmetry-allowed";

  @Override
  public Set<String> encodings() {
    return Set.of("H264");
  }

  @Override
  public Map<String, String> defaults() {
    return Map.of(PROFILE, "42000a", MODE, "0", ASYMMETRY, "0");
  }

  @Override
  public @Nullable String combine(String parameter, String first, String second) {
    if (parameter.equals(ASYMMETRY)) {
      return first.equals("1") && second.equals("1") ? "1" : "0";
    }
    if (parameter.equals(MODE)) {
      return first.equals(second) ? first : null;
    }
    ProfileLevelId one = ProfileLevelId.parse(first);
    ProfileLevelId other = ProfileLevelId.parse(second);
    if (one == null || other == null || one.profile() != other.profile()) {
      return null;
    }
    int spelling = one.spelling() == other.spelling() ? one.spelling() : one.profile();
    return new ProfileLevelId(spelling, Math.min(one.level(), other.level())).text();
  }

  @Override
  public @Nullable String answer(
      String parameter, Map<String, String> offered, Map<String, String> local) {
    if (!parameter.equals(PROFILE)) {
      return FormatRule.super.answer(parameter, offered, local);
    }
    ProfileLevelId theirs = ProfileLevelId.parse(offered.getOrDefault(PROFILE, ""));
    ProfileLevelId ours = ProfileLevelId.parse(local.getOrDefault(PROFILE, ""));
    if (theirs == null || ours == null || theirs.profile() != ours.profile()) {
      return null;
    }
    int level = asymmetric(offered, local) ? ours.level() : Math.min(theirs.level(), ours.level());
    return new ProfileLevelId(theirs.spelling(), level).text();
  }

  @Override
  public boolean allows(
      String parameter, Map<String, String> offered, Map<String, String> answered) {
    if (!parameter.equals(PROFILE)) {
      return FormatRule.super.allows(parameter, offered, answered);
    }
    ProfileLevelId offer = ProfileLevelId.parse(offered.getOrDefault(PROFILE, ""));
    ProfileLevelId answer = ProfileLevelId.parse(answered.getOrDefault(PROFILE, ""));
    return offer != null
        && answer != null
        && offer.profile() == answer.profile()
        && (answer.level() <= offer.level() || asymmetric(offered, answered));
  }

  @Override
  public boolean plays(String parameter, String sent, String local) {
    if (parameter.equals(PROFILE)) {
      ProfileLevelId stream = ProfileLevelId.parse(sent);
      ProfileLevelId decoder = ProfileLevelId.parse(local);
      return stream != null && decoder != null && decoder.decodes(stream);
    }
    // Every receiver takes single NAL units (section 6.2).
    return parameter.equals(ASYMMETRY) || sent.equals("0") || sent.equals(local);
  }

  /** Many endpoints answer with a level of their own, and then send no more than the offer's. */
  @Override
  public boolean tolerates(
      String parameter, Map<String, String> offered, Map<String, String> answered) {
    return parameter.equals(PROFILE) && answer(PROFILE, offered, answered) != null;
  }

  @Override
  public boolean restrictsOwnParameters() {
    return true;
  }

  @Override
  public boolean mayState(
      String parameter, Parameters ours, @Nullable Parameters offered, MediaDirection direction) {
    if (!parameter.startsWith("sprop-")) {
      return direction != MediaDirection.SENDONLY || !RECEIVING.contains(parameter);
    }
    if (direction == MediaDirection.RECVONLY) {
      return false;
    }
    if (offered == null || !(parameter.equals(SETS) || parameter.equals(LEVEL_SETS))) {
      return true;
    }
    // Section 8.2.2: an answer has at most one of the two, and neither after
    // in-band-parameter-sets=1.
    return !"1".equals(offered.get("in-band-parameter-sets"))
        && hasSetsForItsLevel(ours) == parameter.equals(SETS);
  }

  /**
   * Section 8.1: the parameter sets are for the level in {@code profile-level-id}, which an answer
   * may have lowered.
   */
  private static boolean hasSetsForItsLevel(Parameters ours) {
    ProfileLevelId stated = ProfileLevelId.parse(ours.text(PROFILE));
    String sets = ours.get(SETS);
    for (int start = 0; sets != null && stated != null && start < sets.length(); ) {
      int end = Words.next(sets, ',', start);
      ProfileLevelId own = profileOf(sets.substring(start, Math.min(end, start + HEAD)));
      if (own != null && own.level() > stated.level()) {
        return false;
      }
      start = end + 1;
    }
    return sets != null;
  }

  /**
   * Returns the profile and level in the first bytes of a sequence parameter set, or null for any
   * other unit.
   */
  private static @Nullable ProfileLevelId profileOf(String unit) {
    try {
      byte[] head = Base64.getDecoder().decode(unit);
      return head.length == 4 && (head[0] & 0x1F) == SEQUENCE_PARAMETER_SET
          ? ProfileLevelId.of(ByteBuffer.wrap(head).getInt() & 0xffffff)
          : null;
    } catch (IllegalArgumentException malformed) {
      return null;
    }
  }

  private static boolean asymmetric(Map<String, String> first, Map<String, String> second) {
    return "1".equals(first.get(ASYMMETRY)) && "1".equals(second.get(ASYMMETRY));
  }
}
